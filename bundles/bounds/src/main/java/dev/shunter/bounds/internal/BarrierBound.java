package dev.shunter.bounds.internal;

import dev.shunter.collections.IndexedMaxHeap;
import dev.shunter.model.IntLists;
import dev.shunter.model.Problem;
import java.util.stream.IntStream;

/**
 * Bounds the time of rounds that wait for each other. If the copies that last at least d need k
 * rounds on their own, then the kth longest round lasts at least d. The copies are counted from the
 * longest down, against the streams of their receivers, of senders that have no stand-in, and of
 * the system. The ports are those of {@link LoadBound}.
 */
final class BarrierBound {
  private BarrierBound() {}

  static void offer(Problem problem, LoadBound.Cost cost, TimeBound.Claims claims) {
    IntLists receivers = problem.receivers();
    IndexedMaxHeap longest = new IndexedMaxHeap(problem.itemCount());
    for (int item = 0; item < problem.itemCount(); item++) {
      double least = Double.POSITIVE_INFINITY;
      for (int at = receivers.start(item); at < receivers.end(item); at++) {
        least = Math.min(least, cost.of(item, receivers.at(at)));
        longest.put(item, least);
      }
    }
    int receiving = problem.limits().duplex() ? problem.diskCount() : 0;
    int[] copiesAt = new int[receiving + problem.diskCount()];
    double atOnce =
        (double) ThroughputBound.atOnce(problem, IntStream.range(0, problem.diskCount()).toArray());
    DoublingBound doubling = DoublingBound.of(problem);
    double seconds = 0;
    int copies = 0;
    int rounds = 0;
    while (!longest.isEmpty()) {
      double duration = longest.topKey();
      int item = longest.pop();
      copies += receivers.count(item);
      double needed =
          Math.max(copies / atOnce, receivers.count(item) > rounds ? doubling.rounds(item) : 0);
      for (int at = receivers.start(item); at < receivers.end(item); at++) {
        int disk = receivers.at(at);
        needed = Math.max(needed, ++copiesAt[receiving + disk] / (double) problem.streams(disk));
      }
      int source = problem.source(item);
      if (source >= 0 || problem.holders().count(item) == 1) {
        int sender = source >= 0 ? source : problem.holders().at(problem.holders().start(item));
        copiesAt[sender] += source >= 0 ? receivers.count(item) : 1;
        needed = Math.max(needed, copiesAt[sender] / (double) problem.streams(sender));
      }
      for (; rounds < needed; rounds++) {
        seconds += duration;
      }
    }
    claims.offer(
        seconds,
        "a round waits for its largest copy, and the streams allow only so many large ones in it");
  }
}
