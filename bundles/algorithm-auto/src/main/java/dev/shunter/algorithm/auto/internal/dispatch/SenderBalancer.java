package dev.shunter.algorithm.auto.internal.dispatch;

import dev.shunter.algorithm.auto.internal.draft.Draft;
import dev.shunter.collections.IndexedMaxHeap;
import dev.shunter.model.IntLists;
import dev.shunter.model.Pipes;
import dev.shunter.model.Problem;
import dev.shunter.timeline.DeferredDeletes;
import dev.shunter.timeline.Ports;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses a draft's senders again so that the work of ports and pipes is even in seconds, not in
 * copies. Each copy in turn moves to the sender that lowers a steep sum over their loads the most.
 *
 * <p>A copy may come from any disk that has the item in the copy's round of the draft, so deletes
 * stay safe. Fresh copies serve as senders as long as the chain of copies stays short.
 */
final class SenderBalancer {
  private static final int MOST_SENDERS = 12;
  private static final int PLACES = 100;

  private final Problem problem;
  private final Ports ports;
  private final Pipes pipes;
  private final Draft draft;
  private final IntLists copiesOf;

  /** For each entry of the problem's holders, the round from which it may be deleted. */
  private final int[] goneFrom;

  /**
   * Without the deletes, any holder may send, and whoever lays the copies out must make the room.
   */
  SenderBalancer(Problem problem, Ports ports, Draft draft, @Nullable DeferredDeletes deletes) {
    this.problem = problem;
    this.ports = ports;
    this.draft = draft;
    pipes = problem.migration().pipes();
    copiesOf = draft.inRoundOrder(draft.item, problem.itemCount());
    goneFrom = new int[problem.holders().total()];
    Arrays.fill(goneFrom, Integer.MAX_VALUE);
    for (int delete = 0; deletes != null && delete < deletes.count(); delete++) {
      int at = problem.holders().find(deletes.item(delete), deletes.disk(delete));
      if (at >= 0) {
        goneFrom[at] = deletes.safeFrom(delete);
      }
    }
  }

  /**
   * Returns a draft to start from, whose rounds only put each item's copies in a random order. Each
   * holder sends one copy, and each further copy comes from the one before.
   */
  static Draft outline(Problem problem, SplittableRandom random) {
    Draft.Recorder recorder = new Draft.Recorder(problem);
    for (int copy = 0; copy < problem.receivers().total(); copy++) {
      recorder.copy(copy, 0, random.nextInt(PLACES));
    }
    Draft ordered = recorder.finish(List.of());
    IntLists copiesOf = ordered.inRoundOrder(ordered.item, problem.itemCount());
    int[] from = new int[ordered.copies()];
    for (int item = 0; item < problem.itemCount(); item++) {
      for (int k = 0, at = copiesOf.start(item); at < copiesOf.end(item); k++, at++) {
        int holders = problem.holders().count(item);
        int free =
            k < holders
                ? problem.holders().at(problem.holders().start(item) + (item + k) % holders)
                : ordered.to[copiesOf.at(at - 1)];
        from[copiesOf.at(at)] = problem.source(item) >= 0 ? problem.source(item) : free;
      }
    }
    return ordered.with(from, ordered.round);
  }

  /** Returns about how long the busiest port or the longest copy needs, whoever sends. */
  double leastLoad() {
    double[] received = new double[ports.count];
    double longest = 0;
    for (int copy = 0; copy < draft.copies(); copy++) {
      double duration = draft.duration(problem, copy);
      received[ports.receiving(draft.to[copy])] += duration;
      longest = Math.max(longest, duration);
    }
    double streams = IntStream.range(0, ports.count).mapToDouble(ports::streams).sum();
    return IntStream.range(0, ports.count)
        .mapToDouble(port -> received[port] / ports.streams(port))
        .reduce(Math.max(longest, 2 * Arrays.stream(received).sum() / streams), Math::max);
  }

  /**
   * Returns the draft with new senders.
   *
   * @param horizon about how long the timeline will be
   * @param longestChain for each item, the seconds that a chain of its copies should stay within
   * @param bias seconds added to each port's load, and then to each pipe's
   */
  Draft run(
      int passes,
      double horizon,
      IntToDoubleFunction longestChain,
      double[] bias,
      SplittableRandom random) {
    Search search = new Search(horizon, longestChain, bias, random);
    for (int pass = 0; pass < passes; pass++) {
      // Early passes accept some moves that are worse, to get out of the first even state.
      search.temperature = pass < passes - 2 ? 0.5 * (passes - 2 - pass) / passes : 0;
      for (int item = 0; item < problem.itemCount(); item++) {
        if (problem.source(item) < 0 && copiesOf.count(item) == problem.receivers().count(item)) {
          search.revisit(item);
        }
      }
    }
    return draft.with(search.from, draft.round);
  }

  private final class Search {
    final int[] from = draft.from.clone();
    double temperature;
    private final double horizon;
    private final IntToDoubleFunction longestChain;
    private final SplittableRandom random;
    private final double[] load;

    /** For the item in hand, the earliest that each of its disks can have it. */
    private final double[] earliestArrival = new double[problem.diskCount()];

    /** How often each disk sends that item, and its fresh copies by how soon they could again. */
    private final int[] sent = new int[problem.diskCount()];

    private final IndexedMaxHeap soonest = new IndexedMaxHeap(problem.diskCount());

    private double bestCost;
    private int best;

    Search(
        double horizon, IntToDoubleFunction longestChain, double[] bias, SplittableRandom random) {
      this.horizon = horizon;
      this.longestChain = longestChain;
      this.random = random;
      load = bias.clone();
      for (int copy = 0; copy < from.length; copy++) {
        charge(copy, 1);
      }
    }

    private void charge(int copy, int sign) {
      double duration = sign * problem.duration(draft.item[copy], from[copy], draft.to[copy]);
      int receiving = ports.receiving(draft.to[copy]);
      load[from[copy]] += duration / ports.streams(from[copy]);
      load[receiving] += duration / ports.streams(receiving);
      for (int pipe : pipes.route(from[copy], draft.to[copy])) {
        load[ports.count + pipe] += sign * problem.size(draft.item[copy]) / pipes.capacity(pipe);
      }
    }

    void revisit(int item) {
      IntLists holders = problem.holders();
      int first = copiesOf.start(item);
      int count = holders.count(item);
      for (int at = holders.start(item); at < holders.end(item); at++) {
        earliestArrival[holders.at(at)] = 0;
        sent[holders.at(at)] = 0;
      }
      soonest.clear();
      for (int at = first; at < copiesOf.end(item); at++) {
        int copy = copiesOf.at(at);
        charge(copy, -1);
        bestCost = Double.POSITIVE_INFINITY;
        best = from[copy];
        consider(copy, from[copy]);
        int offset = count > MOST_SENDERS ? random.nextInt(count) : 0;
        for (int k = 0; k < Math.min(count, MOST_SENDERS); k++) {
          int entry = holders.start(item) + (offset + k) % count;
          if (goneFrom[entry] > draft.round[copy] && holders.at(entry) != from[copy]) {
            consider(copy, holders.at(entry));
          }
        }
        offset = at - first > MOST_SENDERS ? random.nextInt(at - first) : 0;
        for (int k = 0; k < Math.min(at - first, MOST_SENDERS); k++) {
          int earlier = copiesOf.at(first + (offset + k) % (at - first));
          if (draft.to[earlier] != from[copy]) {
            consider(copy, draft.to[earlier]);
          }
        }
        if (at - first > MOST_SENDERS) {
          consider(copy, soonest.top());
        }
        from[copy] = best;
        charge(copy, 1);
        int to = draft.to[copy];
        double duration = problem.duration(item, best, to);
        earliestArrival[to] = nextStart(best, duration) + duration;
        sent[to] = 0;
        sent[best]++;
        if (copiesOf.count(item) > MOST_SENDERS) {
          soonest.put(to, -earliestArrival[to]);
          if (earliestArrival[best] > 0) {
            soonest.put(best, -nextStart(best, duration));
          }
        }
      }
    }

    private void consider(int copy, int sender) {
      double duration = problem.duration(draft.item[copy], sender, draft.to[copy]);
      double cost =
          addedPenalty(sender, duration) + addedPenalty(ports.receiving(draft.to[copy]), duration);
      for (int pipe : pipes.route(sender, draft.to[copy])) {
        double seconds = problem.size(draft.item[copy]) / pipes.capacity(pipe);
        cost +=
            loadPenalty(load[ports.count + pipe] + seconds) - loadPenalty(load[ports.count + pipe]);
      }
      double start = nextStart(sender, duration);
      if (start > 0) {
        double excess = start + duration - longestChain.applyAsDouble(draft.item[copy]);
        cost += excess > 0 ? loadPenalty(horizon + excess) - loadPenalty(horizon) : 0;
      }
      cost *= 1 + temperature * random.nextDouble();
      if (cost < bestCost) {
        bestCost = cost;
        best = sender;
      }
    }

    /** Returns the earliest that a disk could start one more copy of the item in hand. */
    private double nextStart(int sender, double duration) {
      double unslowed = pipes.capacity(pipes.sending(sender)) / problem.rate(sender);
      int turns = sent[sender] / (int) Math.min(ports.streams(sender), unslowed);
      return earliestArrival[sender] + turns * duration;
    }

    private double addedPenalty(int port, double duration) {
      return ports.streams(port)
          * (loadPenalty(load[port] + duration / ports.streams(port)) - loadPenalty(load[port]));
    }

    /** The eighth power of a load, as a share of the horizon. */
    private double loadPenalty(double seconds) {
      double power = seconds / horizon;
      power *= power;
      power *= power;
      return power * power;
    }
  }
}
