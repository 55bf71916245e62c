package dev.shunter.bounds.internal;

import dev.shunter.api.Context;
import dev.shunter.bounds.internal.Balancer.Bottleneck;
import dev.shunter.model.IntLists;
import dev.shunter.model.LowerBound;
import dev.shunter.model.Problem;
import java.util.Arrays;

/**
 * Every copy occupies a stream of its receiver and one of some sender, and an item's first copy
 * comes from an original holder. However senders are chosen, some disks have this much to do.
 *
 * <p>Port {@code d} is disk d. With duplex, that port only sends, and port {@code disks + d}
 * receives.
 */
final class LoadBound {
  private LoadBound() {}

  /** The least that a copy occupies each of its two streams. */
  interface Cost {
    double of(int item, int receiver);
  }

  static LowerBound rounds(Problem problem, Context context) {
    Bottleneck worst = balancer(problem, (item, receiver) -> 1).solve(Math::ceil, context);
    return LowerBound.of((int) Math.ceil(worst.perStream()), explain(problem, worst));
  }

  static Balancer balancer(Problem problem, Cost cost) {
    int disks = problem.diskCount();
    int receiving = problem.limits().duplex() ? disks : 0;
    double[] streams = new double[disks + receiving];
    Arrays.setAll(streams, port -> problem.streams(port % disks));
    Balancer balancer = new Balancer(streams);
    IntLists receivers = problem.receivers();
    IntLists[] original = {problem.holders()};
    IntLists[] any = {problem.holders(), receivers};
    for (int item = 0; item < problem.itemCount(); item++) {
      double all = 0;
      double least = Double.POSITIVE_INFINITY;
      for (int at = receivers.start(item); at < receivers.end(item); at++) {
        double work = cost.of(item, receivers.at(at));
        balancer.addFixed(receiving + receivers.at(at), work);
        all += work;
        least = Math.min(least, work);
      }
      if (problem.source(item) >= 0) {
        balancer.addFixed(problem.source(item), all);
      } else if (receivers.count(item) > 0) {
        balancer.addJob(least, item, original);
        if (receivers.count(item) > 1) {
          balancer.addJob(all - least, item, any);
        }
      }
    }
    return balancer;
  }

  /** Returns the disks of a bottleneck. */
  static int[] disks(Problem problem, Bottleneck worst) {
    return Arrays.stream(worst.ports).map(p -> p % problem.diskCount()).distinct().toArray();
  }

  private static String explain(Problem problem, Bottleneck worst) {
    int receiving = problem.limits().duplex() ? problem.diskCount() : 0;
    long received = 0;
    for (int at = 0; at < problem.receivers().total(); at++) {
      int port = receiving + problem.receivers().at(at);
      received += Arrays.binarySearch(worst.ports, port) >= 0 ? 1 : 0;
    }
    long sent = (long) worst.work - received;
    String duty =
        received == 0
            ? "send " + Wording.items(sent)
            : "receive " + Wording.items(received) + (sent == 0 ? "" : " and send " + sent);
    return Wording.disks(problem, disks(problem, worst))
        + " must "
        + duty
        + (worst.ports.length > 1 ? " between them" : "")
        + (worst.streams > worst.ports.length ? " on " + (long) worst.streams + " streams" : "");
  }
}
