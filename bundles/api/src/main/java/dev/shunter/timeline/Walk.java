package dev.shunter.timeline;

import dev.shunter.collections.IntArrayList;
import dev.shunter.model.IntLists;
import java.util.function.IntConsumer;

/**
 * One pass through the {@link Precedences}, or through their mirror image, in linear time. It is
 * told when copies end, and reports each copy once all that it waits for has ended.
 */
final class Walk {
  private final IntLists followers;
  private final int copies;
  private final IntConsumer ready;
  private final int[] awaited;

  /** For a node that has ended, when it did; for any other, the latest end that it has awaited. */
  private final double[] times;

  private final IntArrayList ended = new IntArrayList();

  /** Reports at once the copies that wait for nothing. */
  Walk(IntLists followers, int copies, IntConsumer ready) {
    this.followers = followers;
    this.copies = copies;
    this.ready = ready;
    times = new double[followers.rows()];
    awaited = new int[followers.rows()];
    for (int at = 0; at < followers.total(); at++) {
      awaited[followers.at(at)]++;
    }
    for (int node = 0; node < awaited.length; node++) {
      if (awaited[node] == 0) {
        reach(node);
      }
    }
    advance();
  }

  boolean waits(int copy) {
    return awaited[copy] > 0;
  }

  /** Returns the first time at which a ready copy may start. */
  double readyAt(int copy) {
    return times[copy];
  }

  void end(int copy, double time) {
    times[copy] = time;
    ended.add(copy);
  }

  /** Reports the copies that the ends since the last call have made ready. */
  void advance() {
    while (!ended.isEmpty()) {
      int node = ended.pop();
      for (int at = followers.start(node); at < followers.end(node); at++) {
        int next = followers.at(at);
        times[next] = Math.max(times[next], times[node]);
        if (--awaited[next] == 0) {
          reach(next);
        }
      }
    }
  }

  private void reach(int node) {
    if (node < copies) {
      ready.accept(node);
    } else {
      ended.add(node);
    }
  }
}
