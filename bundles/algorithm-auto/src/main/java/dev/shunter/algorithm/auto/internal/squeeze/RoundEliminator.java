package dev.shunter.algorithm.auto.internal.squeeze;

import dev.shunter.algorithm.auto.internal.draft.Draft;
import dev.shunter.algorithm.auto.internal.effort.Effort;
import dev.shunter.model.IntLists;
import dev.shunter.model.Problem;
import dev.shunter.timeline.Ports;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Takes the smallest round out of a draft and finds its copies a place in the others.
 *
 * <p>An unplaced copy takes the round and sender that displace the least weight, and those that it
 * displaces are unplaced in turn. A copy gains weight each time, so the search moves away from what
 * it has tried, and hard copies end up being placed around.
 *
 * <p>A copy whose sender got the item from another copy stays in a later round than that one, and
 * {@link RoomByRound} names what no longer has room. So the draft is valid whenever no copy is
 * unplaced, and the last such draft is the result. A draft with detours or overdrafts, or too large
 * for a {@link StreamTable}, comes back unchanged.
 *
 * <p>Taking a round out costs a pass over all copies and the table. Placing a copy costs a pass
 * over the rounds for each sender tried, a pass over its item's copies, and passes over the
 * arrivals and departures of each disk involved that could overflow.
 */
public final class RoundEliminator {
  private static final int UNPLACED = -1;
  private static final int ORIGINAL = -1;

  /** The work of a step, besides the rounds that it looks at. */
  private static final int STEP = 100;

  /** The most senders tried for a copy in one step. */
  private static final int SENDERS = 24;

  private final Problem problem;
  private final Ports ports;
  private final boolean keepSenders;
  private final SplittableRandom random;
  private final Draft draft;
  private final IntLists receivers;
  private final StreamTable streams;
  private final RoomByRound room;
  private final int[] round;
  private final int[] from;

  /** The copy that brings the item to each copy's sender. */
  private final int[] parent;

  private final int[] weight;
  private final int[] unplaced;
  private final long[] costOfRound;
  private final long[] costWithSender;
  private int firstUnplaced;
  private int unplacedCount;
  private int rounds;
  private long work;

  private long bestCost;

  private int bestRound;
  private int bestSender;
  private int bestParent;

  private RoundEliminator(
      Problem problem, Ports ports, Draft draft, boolean keepSenders, SplittableRandom random) {
    this.problem = problem;
    this.ports = ports;
    this.draft = draft;
    this.keepSenders = keepSenders;
    this.random = random;
    receivers = problem.receivers();
    round = draft.round.clone();
    from = draft.from.clone();
    rounds = draft.rounds;
    parent = new int[round.length];
    Arrays.setAll(parent, copy -> receivers.find(draft.item[copy], from[copy]));
    weight = new int[round.length];
    unplaced = new int[round.length];
    costOfRound = new long[rounds];
    costWithSender = new long[rounds];
    streams = new StreamTable(problem, ports, rounds, weight);
    room = new RoomByRound(problem, draft, round, from, weight);
  }

  /** Returns the draft with as few rounds as could be reached, down to {@code goal}. */
  public static Draft apply(
      Problem problem,
      Ports ports,
      Draft draft,
      int goal,
      boolean keepSenders,
      Effort effort,
      SplittableRandom random) {
    if (draft.rounds <= goal
        || !draft.fitsWithoutDetours(problem)
        || !StreamTable.affordable(problem, ports, draft.rounds)) {
      return draft;
    }
    RoundEliminator squeeze = new RoundEliminator(problem, ports, draft, keepSenders, random);
    Draft best = draft;
    while (best.rounds > Math.max(1, goal) && squeeze.dropOneRound(effort)) {
      best = squeeze.result();
    }
    return best;
  }

  private boolean dropOneRound(Effort effort) {
    int[] sizes = new int[rounds];
    Arrays.stream(round).forEach(each -> sizes[each]++);
    int smallest = 0;
    for (int each = 0; each < rounds; each++) {
      smallest = sizes[each] <= sizes[smallest] ? each : smallest;
    }
    rounds--;
    streams.clear();
    Arrays.fill(weight, 1);
    for (int copy = 0; copy < round.length; copy++) {
      if (round[copy] == smallest) {
        unplace(copy);
      } else {
        round[copy] -= round[copy] > smallest ? 1 : 0;
        streams.add(copy, round[copy], from[copy], receivingPort(copy));
      }
    }
    room.reset(rounds);
    work = 20L * round.length;
    while (unplacedCount > 0 && effort.spend(work + room.work)) {
      work = 0;
      room.work = 0;
      int copy = unplaced[firstUnplaced];
      firstUnplaced = (firstUnplaced + 1) % unplaced.length;
      unplacedCount--;
      if (keepSenders && parent[copy] != ORIGINAL && round[parent[copy]] == rounds - 1) {
        displace(parent[copy]);
      }
      choose(copy);
      place(copy);
    }
    return unplacedCount == 0;
  }

  private void choose(int copy) {
    int item = draft.item[copy];
    int first = receivers.start(item);
    int siblings = receivers.count(item);
    Arrays.fill(costOfRound, 0);
    for (int child = first; child < first + siblings; child++) {
      if (parent[child] == copy && round[child] != UNPLACED) {
        costOfRound[round[child]] += weight[child];
      }
    }
    long orphans = 0;
    int receiver = streams.row(receivingPort(copy));
    int system = streams.row(streams.system);
    for (int each = 0; each < rounds; each++) {
      orphans += costOfRound[each];
      costOfRound[each] = orphans + streams.costs[receiver + each] + streams.costs[system + each];
    }
    room.addArrivalCosts(copy, costOfRound, streams, receivingPort(copy));
    room.addTieCosts(copy, costOfRound);
    work += STEP + siblings + rounds + streams.work(receivingPort(copy));
    bestCost = Long.MAX_VALUE;
    if (keepSenders || problem.source(item) >= 0) {
      consider(
          copy, from[copy], parent[copy], parent[copy] == ORIGINAL ? 0 : round[parent[copy]] + 1);
      return;
    }
    IntLists holders = problem.holders();
    int count = holders.count(item);
    for (int k = 0, offset = random.nextInt(count); k < Math.min(count, SENDERS); k++) {
      consider(copy, holders.at(holders.start(item) + (offset + k) % count), ORIGINAL, 0);
    }
    for (int k = 0, offset = random.nextInt(siblings); k < Math.min(siblings, SENDERS); k++) {
      int other = first + (offset + k) % siblings;
      if (round[other] != UNPLACED) {
        consider(copy, receivers.at(other), other, round[other] + 1);
      }
    }
  }

  private void consider(int copy, int sender, int via, int earliest) {
    if (bestCost == 0 || earliest == rounds) {
      return;
    }
    work += 10 + rounds - earliest;
    long[] costs = costOfRound;
    if (room.delays(copy, sender)) {
      costs = costWithSender;
      System.arraycopy(costOfRound, 0, costs, 0, rounds);
      room.addSenderCosts(copy, sender, costs);
    }
    int receiver = receivingPort(copy);
    int sending = streams.row(sender);
    int receiving = streams.row(receiver);
    // The first of equal choices wins, so start at a random round.
    int each = earliest + random.nextInt(rounds - earliest);
    for (int unseen = rounds - earliest; unseen > 0; unseen--) {
      each = each + 1 == rounds ? earliest : each + 1;
      long cost = costs[each];
      if (cost >= bestCost) {
        continue;
      }
      // One copy between the same two disks stands in the way of both, but goes only once.
      int blocking = streams.costs[sending + each];
      if (blocking != streams.costs[receiving + each]
          || streams.lightest(sender, each) != streams.lightest(receiver, each)) {
        cost += blocking;
      }
      if (cost < bestCost) {
        bestCost = cost;
        bestRound = each;
        bestSender = sender;
        bestParent = via;
      }
    }
  }

  private void place(int copy) {
    displace(streams.lightest(receivingPort(copy), bestRound));
    displace(streams.lightest(bestSender, bestRound));
    displace(streams.lightest(streams.system, bestRound));

    int item = draft.item[copy];
    for (int child = receivers.start(item); child < receivers.end(item); child++) {
      if (parent[child] == copy && round[child] != UNPLACED && round[child] <= bestRound) {
        displace(child);
      }
    }
    round[copy] = bestRound;
    from[copy] = bestSender;
    parent[copy] = bestParent;
    streams.add(copy, bestRound, bestSender, receivingPort(copy));
    room.changed(copy);
    for (int victim = room.overflow(copy);
        victim != RoomByRound.NONE;
        victim = room.overflow(copy)) {
      displace(victim);
    }
  }

  private void displace(int copy) {
    if (copy != StreamTable.FREE) {
      streams.remove(copy, round[copy], from[copy], receivingPort(copy));
      unplace(copy);
      room.changed(copy);
    }
  }

  private void unplace(int copy) {
    round[copy] = UNPLACED;
    weight[copy]++;
    unplaced[(firstUnplaced + unplacedCount++) % unplaced.length] = copy;
  }

  private int receivingPort(int copy) {
    return ports.receiving(receivers.at(copy));
  }

  /** Returns the draft, with its rounds renumbered in case the search has emptied one. */
  private Draft result() {
    int[] number = new int[rounds + 1];
    Arrays.stream(round).forEach(each -> number[each + 1] = 1);
    for (int each = 0; each < rounds; each++) {
      number[each + 1] += number[each];
    }
    int[] renumbered = Arrays.stream(round).map(each -> number[each]).toArray();
    return draft.with(from.clone(), renumbered, room.releases(number));
  }
}
