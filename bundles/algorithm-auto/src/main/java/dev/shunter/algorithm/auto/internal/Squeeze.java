package dev.shunter.algorithm.auto.internal;

import dev.shunter.model.IntLists;
import dev.shunter.model.Problem;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Takes a round out of a draft and finds its copies a place in the others.
 *
 * <p>A homeless copy takes the round and sender that displace the least weight, and those that it
 * displaces become homeless in turn. A copy gains weight each time, so the search moves away from
 * what it has tried, and hard copies end up being placed around. A copy whose sender got the item
 * from another copy must stay in a later round than that one, and the {@link Ledger} displaces what
 * no longer has room. It serves drafts without temporary copies.
 */
final class Squeeze {
  private static final int HOMELESS = -1;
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
  private final Grid grid;
  private final Ledger ledger;
  private final int[] round;
  private final int[] from;

  /** The copy that brings the item to each copy's sender. */
  private final int[] parent;

  private final int[] weight;
  private final int[] homeless;
  private final long[] costOfRound;
  private final long[] costWithSender;
  private int firstHomeless;
  private int homelessCount;
  private int rounds;
  private long work;

  private long bestCost;

  private int bestRound;
  private int bestSender;
  private int bestParent;

  private Squeeze(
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
    homeless = new int[round.length];
    costOfRound = new long[rounds];
    costWithSender = new long[rounds];
    grid = new Grid(problem, ports, rounds, weight);
    ledger = new Ledger(problem, draft, round, from, weight);
  }

  /** Returns the draft with as few rounds as could be reached, down to {@code goal}. */
  static Draft apply(
      Problem problem,
      Ports ports,
      Draft draft,
      int goal,
      boolean keepSenders,
      Effort effort,
      SplittableRandom random) {
    if (draft.rounds <= goal
        || !draft.plain(problem)
        || !Grid.affordable(problem, ports, draft.rounds)) {
      return draft;
    }
    Squeeze squeeze = new Squeeze(problem, ports, draft, keepSenders, random);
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
    grid.clear();
    Arrays.fill(weight, 1);
    for (int copy = 0; copy < round.length; copy++) {
      if (round[copy] == smallest) {
        makeHomeless(copy);
      } else {
        round[copy] -= round[copy] > smallest ? 1 : 0;
        grid.add(copy, round[copy], from[copy], receivingPort(copy));
      }
    }
    ledger.reset(rounds);
    work = 20L * round.length;
    while (homelessCount > 0 && effort.spend(work + ledger.work)) {
      work = 0;
      ledger.work = 0;
      int copy = homeless[firstHomeless];
      firstHomeless = (firstHomeless + 1) % homeless.length;
      homelessCount--;
      choose(copy);
      place(copy);
    }
    return homelessCount == 0;
  }

  private void choose(int copy) {
    int item = draft.item[copy];
    int first = receivers.start(item);
    int siblings = receivers.count(item);
    Arrays.fill(costOfRound, 0);
    for (int child = first; child < first + siblings; child++) {
      if (parent[child] == copy && round[child] != HOMELESS) {
        costOfRound[round[child]] += weight[child];
      }
    }
    long orphans = 0;
    int receiver = grid.row(receivingPort(copy));
    int system = grid.row(grid.system);
    for (int each = 0; each < rounds; each++) {
      orphans += costOfRound[each];
      costOfRound[each] = orphans + grid.costs[receiver + each] + grid.costs[system + each];
    }
    ledger.addArrivalCosts(copy, costOfRound, grid, receivingPort(copy));
    ledger.addTieCosts(copy, costOfRound);
    work += STEP + siblings + rounds + grid.work(receivingPort(copy));
    bestCost = Long.MAX_VALUE;
    if (keepSenders || problem.source(item) >= 0) {
      consider(copy, from[copy], parent[copy], 0);
      return;
    }
    IntLists holders = problem.holders();
    int count = holders.count(item);
    for (int k = 0, offset = random.nextInt(count); k < Math.min(count, SENDERS); k++) {
      consider(copy, holders.at(holders.start(item) + (offset + k) % count), ORIGINAL, 0);
    }
    for (int k = 0, offset = random.nextInt(siblings); k < Math.min(siblings, SENDERS); k++) {
      int other = first + (offset + k) % siblings;
      if (round[other] != HOMELESS) {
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
    if (ledger.delays(copy, sender)) {
      costs = costWithSender;
      System.arraycopy(costOfRound, 0, costs, 0, rounds);
      ledger.addSenderCosts(copy, sender, costs);
    }
    int receiver = receivingPort(copy);
    int sending = grid.row(sender);
    int receiving = grid.row(receiver);
    // The first of equal choices wins, so start at a random round.
    int each = earliest + random.nextInt(rounds - earliest);
    for (int unseen = rounds - earliest; unseen > 0; unseen--) {
      each = each + 1 == rounds ? earliest : each + 1;
      long cost = costs[each];
      if (cost >= bestCost) {
        continue;
      }
      // One copy between the same two disks stands in the way of both, but goes only once.
      int blocking = grid.costs[sending + each];
      if (blocking != grid.costs[receiving + each]
          || grid.lightest(sender, each) != grid.lightest(receiver, each)) {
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
    displace(grid.lightest(receivingPort(copy), bestRound));
    displace(grid.lightest(bestSender, bestRound));
    displace(grid.lightest(grid.system, bestRound));

    int item = draft.item[copy];
    for (int child = receivers.start(item); child < receivers.end(item); child++) {
      if (parent[child] == copy && round[child] != HOMELESS && round[child] <= bestRound) {
        displace(child);
      }
    }
    round[copy] = bestRound;
    from[copy] = bestSender;
    parent[copy] = bestParent;
    grid.add(copy, bestRound, bestSender, receivingPort(copy));
    ledger.changed(copy);
    for (int victim = ledger.overflow(copy);
        victim != Ledger.NONE;
        victim = ledger.overflow(copy)) {
      displace(victim);
    }
  }

  private void displace(int copy) {
    if (copy != Grid.FREE) {
      grid.remove(copy, round[copy], from[copy], receivingPort(copy));
      makeHomeless(copy);
      ledger.changed(copy);
    }
  }

  private void makeHomeless(int copy) {
    round[copy] = HOMELESS;
    weight[copy]++;
    homeless[(firstHomeless + homelessCount++) % homeless.length] = copy;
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
    return draft.with(from.clone(), renumbered, ledger.releases(number));
  }
}
