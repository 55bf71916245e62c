package dev.shunter.algorithm.auto.internal.barrier;

import dev.shunter.algorithm.auto.internal.draft.Draft;
import dev.shunter.api.Context;
import dev.shunter.collections.IntArrayList;
import dev.shunter.model.IntLists;
import dev.shunter.model.Pipes;
import dev.shunter.model.Problem;
import dev.shunter.timeline.Ports;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Puts copies into rounds, the longest first, each into the first round that it does not lengthen.
 * A copy that has no room yet is put off until a release makes some. An instance packs once.
 */
final class RoundPacker {
  private static final int MOST_SENDERS = 12;

  private final Problem problem;
  private final Ports ports;
  private final Pipes pipes;
  private final Style style;
  private final IntLists receivers;
  private final Vacancies vacancies;
  private final Draft.Recorder recorder;

  /** By round: the copies of each port and then of the system, and the size in each pipe. */
  private final RoundLoads[] streams;

  private final RoundLoads[] carried;

  /** For each port, how many of the copies that are about to be packed cannot do without it. */
  private final int[] duties;

  private final int[] round;
  private final IntArrayList[] putOff;
  private final IntArrayList gainedRoom = new IntArrayList();
  private final double[] lengths;
  private int rounds;
  private int packed;
  long work;

  private double bestGrowth;
  private double bestRank;
  private int bestRound;
  private int bestSender;

  /**
   * How one packing differs from another.
   *
   * @param tries how many rounds with free streams are compared; 1 takes the first
   * @param foresight a sender is spared for its own copies down to this share of the present length
   */
  record Style(int tries, double foresight) {}

  RoundPacker(Problem problem, Ports ports, Style style) {
    this.problem = problem;
    this.ports = ports;
    this.style = style;
    pipes = problem.migration().pipes();
    receivers = problem.receivers();
    vacancies = new Vacancies(problem);
    recorder = new Draft.Recorder(problem);
    streams = RoundLoads.array(ports.count + 1);
    carried = RoundLoads.array(pipes.count());
    duties = new int[ports.count];
    round = new int[receivers.total()];
    Arrays.fill(round, -1);
    putOff = IntArrayList.lists(problem.diskCount());
    lengths = new double[round.length];
  }

  /** Packs the items in the order of falling weights. Full disks may leave it without a draft. */
  Optional<Draft> pack(double[] weights, Context context) {
    int[] order =
        IntStream.range(0, weights.length)
            .filter(item -> receivers.count(item) > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(item -> -weights[item]))
            .mapToInt(Integer::intValue)
            .toArray();
    int foreseen = 0;
    for (int item : order) {
      context.checkCancelled();
      while (foreseen < order.length
          && weights[order[foreseen]] >= style.foresight() * weights[item]) {
        countDuties(order[foreseen++], 1);
      }
      countDuties(item, -1);
      for (int copy = receivers.start(item); copy < receivers.end(item); copy++) {
        if (!place(copy)) {
          putOff[receivers.at(copy)].add(copy);
        }
      }
      vacancies.release(item, gainedRoom::add);
      while (!gainedRoom.isEmpty()) {
        retry(gainedRoom.pop());
      }
    }
    if (packed < round.length) {
      return Optional.empty();
    }
    vacancies.record(rounds, recorder.releases);
    return Optional.of(recorder.finish(List.of()));
  }

  private void countDuties(int item, int change) {
    for (int copy = receivers.start(item); copy < receivers.end(item); copy++) {
      duties[ports.receiving(receivers.at(copy))] += change;
    }
    if (problem.source(item) >= 0) {
      duties[problem.source(item)] += change * receivers.count(item);
    } else if (problem.holders().count(item) == 1) {
      duties[problem.holders().at(problem.holders().start(item))] += change;
    }
  }

  /** Places the copies that were put off last, which are the smallest, for as long as they fit. */
  private void retry(int disk) {
    IntArrayList waiting = putOff[disk];
    while (!waiting.isEmpty() && place(waiting.get(waiting.size() - 1))) {
      vacancies.release(recorder.item(waiting.pop()), gainedRoom::add);
    }
  }

  private boolean place(int copy) {
    int item = recorder.item(copy);
    int to = receivers.at(copy);
    int earliest = vacancies.firstRound(item, to);
    if (earliest == Vacancies.NEVER) {
      return false;
    }
    bestGrowth = Double.POSITIVE_INFINITY;
    if (problem.source(item) >= 0) {
      consider(item, problem.source(item), to, earliest);
    } else {
      considerAll(copy, item, earliest);
    }
    rounds = Math.max(rounds, bestRound + 1);
    lengths[bestRound] += bestGrowth;
    round[copy] = bestRound;
    packed++;
    recorder.copy(copy, bestSender, bestRound);
    vacancies.arrive(item, to, bestRound);
    for (int port : new int[] {bestSender, ports.receiving(to), ports.count}) {
      streams[port].add(bestRound, 1);
    }
    for (int pipe : pipes.route(bestSender, to)) {
      carried[pipe].add(bestRound, problem.size(item));
    }
    return true;
  }

  /** Looks at some of the holders and of the fresh copies, and at others for the next copy. */
  private void considerAll(int copy, int item, int earliest) {
    IntLists holders = problem.holders();
    int to = receivers.at(copy);
    for (int k = 0, seen = 0; k < holders.count(item) && seen < MOST_SENDERS; k++) {
      int holder = holders.at(holders.start(item) + (copy + k) % holders.count(item));
      if (vacancies.holds(item, holder)) {
        consider(item, holder, to, earliest);
        seen++;
      }
    }
    int first = receivers.start(item);
    int count = receivers.count(item);
    int offset = (copy - first) / (ports.streams(to) + 1);
    for (int k = 0, seen = 0; k < count && seen < MOST_SENDERS; k++) {
      int other = first + (offset + k) % count;
      if (round[other] >= 0) {
        consider(item, receivers.at(other), to, Math.max(earliest, round[other] + 1));
        seen++;
      }
    }
  }

  private void consider(int item, int from, int to, int earliest) {
    double duration = problem.duration(item, from, to);
    int[] route = pipes.route(from, to);
    int each = earliest - 1;
    double growth = 1;
    for (int tries = 0; tries < style.tries() && growth > 0 && each < rounds; tries++) {
      each = firstOpen(from, ports.receiving(to), each + 1);
      double length = duration;
      for (int pipe : route) {
        length =
            Math.max(
                length,
                ((double) carried[pipe].in(each) + (double) problem.size(item))
                    / pipes.capacity(pipe));
      }
      growth = Math.max(0, length - lengths[each]);
      double rank =
          each + (duties[from] + (double) streams[from].in(each) / 2) / ports.streams(from);
      if (growth < bestGrowth * (1 - 1e-9)
          || (growth <= bestGrowth * (1 + 1e-9) && rank < bestRank)) {
        bestGrowth = growth;
        bestRank = rank;
        bestRound = each;
        bestSender = from;
      }
    }
  }

  private int firstOpen(int sending, int receiving, int from) {
    int each = from;
    for (int before = -1; each != before; work += 20) {
      before = each;
      each = streams[sending].nextBelow(ports.streams(sending), each);
      each = streams[receiving].nextBelow(ports.streams(receiving), each);
      each = streams[ports.count].nextBelow(ports.maxParallel, each);
    }
    return each;
  }
}
