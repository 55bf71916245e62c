package dev.shunter.algorithm.auto.internal.dispatch;

import dev.shunter.algorithm.auto.internal.draft.Draft;
import dev.shunter.algorithm.auto.internal.draft.Ports;
import dev.shunter.collections.IndexedMaxHeap;
import dev.shunter.model.IntLists;
import java.util.Arrays;

/**
 * Closes the gaps in a timeline by pushing every copy to the end and then back to the start, which
 * project scheduling calls double justification. Each pass puts the copies, in the order of the
 * last, at the first place where they fit, so short ones drop into the gaps between long ones.
 */
final class DoubleJustification {
  private final Ports ports;
  private final Draft draft;
  private final IntLists followers;
  private final IntLists leaders;
  private final double[] durations;
  private final Dispatcher.Clock clock;
  long work;

  DoubleJustification(
      Ports ports,
      Draft draft,
      Precedences precedences,
      double[] durations,
      Dispatcher.Clock clock) {
    this.ports = ports;
    this.draft = draft;
    this.durations = durations;
    this.clock = clock;
    followers = precedences.followers;
    leaders = followers.transpose(followers.rows());
  }

  /** Returns the starts after one pass each way. */
  double[] justify(double[] starts) {
    return pass(pass(starts, leaders, followers), followers, leaders);
  }

  /** Lays out the mirror image of a timeline: what ended last there is placed first. */
  private double[] pass(double[] mirrored, IntLists after, IntLists before) {
    StreamOccupancy[] occupancy = new StreamOccupancy[ports.count + 1];
    Arrays.setAll(
        occupancy,
        port -> new StreamOccupancy(port < ports.count ? ports.streams(port) : ports.maxParallel));
    boolean capped = ports.maxParallel < durations.length;
    double[] starts = new double[after.rows()];
    int[] awaited = new int[starts.length];
    IndexedMaxHeap ready = new IndexedMaxHeap(starts.length);
    for (int node = 0; node < starts.length; node++) {
      awaited[node] = before.count(node);
      if (awaited[node] == 0) {
        ready.put(node, endIn(mirrored, node));
      }
    }
    while (!ready.isEmpty()) {
      int node = ready.pop();
      double end = starts[node];
      if (node < durations.length) {
        StreamOccupancy sending = occupancy[draft.from[node]];
        StreamOccupancy receiving = occupancy[ports.receiving(draft.to[node])];
        end =
            capped
                ? place(node, starts, sending, receiving, occupancy[ports.count])
                : place(node, starts, sending, receiving);
      }
      for (int at = after.start(node); at < after.end(node); at++) {
        int next = after.at(at);
        starts[next] = Math.max(starts[next], end);
        if (--awaited[next] == 0) {
          ready.put(next, endIn(mirrored, next));
        }
      }
    }
    work += 30L * starts.length + Arrays.stream(occupancy).mapToLong(each -> each.work / 4).sum();
    return Arrays.copyOf(starts, durations.length);
  }

  /** Milestones take no time and go first. */
  private double endIn(double[] starts, int node) {
    return node < durations.length ? starts[node] + durations[node] : Double.POSITIVE_INFINITY;
  }

  private double place(int copy, double[] starts, StreamOccupancy... needed) {
    double start = starts[copy];
    for (int k = 0, agreed = 0; agreed < needed.length; k = (k + 1) % needed.length) {
      double earliest = needed[k].earliest(start, durations[copy]);
      agreed = earliest == start ? agreed + 1 : 1;
      start = earliest;
    }
    double end = clock.end(copy, start);
    for (StreamOccupancy each : needed) {
      each.occupy(start, end);
    }
    starts[copy] = start;
    return end;
  }
}
