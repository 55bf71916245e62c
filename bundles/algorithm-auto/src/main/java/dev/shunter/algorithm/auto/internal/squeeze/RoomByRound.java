package dev.shunter.algorithm.auto.internal.squeeze;

import dev.shunter.algorithm.auto.internal.draft.Draft;
import dev.shunter.collections.Grouping;
import dev.shunter.model.IntLists;
import dev.shunter.model.Problem;
import dev.shunter.timeline.RoundPlan.Releases;
import java.util.Arrays;

/**
 * The room on each disk that could overflow, round by round, while a squeeze moves copies about.
 *
 * <p>Each unwanted copy on such a disk is tied to one new copy of its item, unless the item has
 * copies to spare from the start. It is released after that copy and after its own last send. An
 * unplaced copy holds nothing up, so placing it can overfill three disks: its receiver, the disk
 * whose delete is tied to it, and its sender.
 */
final class RoomByRound {
  static final int NONE = -1;

  private static final int UNPLACED = -1;
  private static final int HEAVY = Integer.MAX_VALUE / 4;

  private final Problem problem;
  private final IntLists leavers;
  private final IntLists receivers;
  private final int[] item;
  private final int[] round;
  private final int[] from;
  private final int[] weight;
  private final boolean[] tight;

  /** The copies that arrive on each tight disk, and the entries of {@code leavers} on it. */
  private final IntLists arrivals;

  private final IntLists departures;

  /** For each copy, the entry of {@code leavers} that is tied to it. */
  private final int[] frees;

  /** For each entry of {@code leavers}: its item, and the placed copy that holds it up longest. */
  private final int[] leavingItem;

  private final int[] heldBy;

  /** What {@link #survey} found on one disk, by round. */
  private final long[] room;

  private final int[] lightestArrival;
  private final int[] lightestHolder;
  private int rounds;
  long work;

  /** The three arrays are the squeeze's own, and live. */
  RoomByRound(Problem problem, Draft draft, int[] round, int[] from, int[] weight) {
    this.problem = problem;
    this.round = round;
    this.from = from;
    this.weight = weight;
    item = draft.item;
    leavers = problem.leavers();
    receivers = problem.receivers();
    tight = new boolean[problem.diskCount()];
    IntLists.Builder arriving = IntLists.builder();
    for (int copy = 0; copy < item.length; copy++) {
      int disk = receivers.at(copy);
      if (problem.used(disk) + problem.incoming(disk) > problem.capacity(disk)) {
        tight[disk] = true;
        arriving.add(disk, copy);
      }
    }
    arrivals = arriving.build(tight.length);
    int tracked = arrivals.total() == 0 ? 0 : leavers.total();
    frees = new int[tracked == 0 ? 0 : item.length];
    leavingItem = new int[tracked];
    heldBy = new int[tracked];
    room = new long[draft.rounds + 1];
    lightestArrival = new int[draft.rounds + 1];
    lightestHolder = new int[draft.rounds + 1];
    departures = tie(draft);
  }

  /** Ties an item's releases to its copies, both in the draft's order, so the draft still fits. */
  private IntLists tie(Draft draft) {
    IntLists.Builder departing = IntLists.builder();
    if (inUse()) {
      Arrays.fill(frees, NONE);
      IntLists copiesOf = draft.inRoundOrder(item, problem.itemCount());
      int[] next = new int[problem.itemCount()];
      Arrays.setAll(next, each -> problem.safeCopies(each) - problem.holders().count(each));
      for (int release = 0; release < draft.releases.item.size(); release++) {
        int leaving = draft.releases.item.get(release);
        int disk = draft.releases.disk.get(release);
        if (tight[disk]) {
          int entry = leavers.find(leaving, disk);
          departing.add(disk, entry);
          leavingItem[entry] = leaving;
          int turn = next[leaving]++;
          if (turn >= 0) {
            frees[copiesOf.at(copiesOf.start(leaving) + turn)] = entry;
          }
        }
      }
    }
    return departing.build(tight.length);
  }

  boolean inUse() {
    return frees.length > 0;
  }

  /** Takes note of all copies, for a number of rounds. */
  void reset(int newRounds) {
    rounds = newRounds;
    for (int at = 0; at < departures.total(); at++) {
      refresh(departures.at(at), leavingItem[departures.at(at)]);
    }
  }

  /** Takes note that a copy has been placed or displaced. */
  void changed(int copy) {
    if (inUse()) {
      refresh(frees[copy], item[copy]);
      refresh(entryOfSender(copy, from[copy]), item[copy]);
    }
  }

  private void refresh(int entry, int leaving) {
    if (entry == NONE) {
      return;
    }
    int last = NONE;
    for (int copy = receivers.start(leaving); copy < receivers.end(leaving); copy++) {
      boolean holds = frees[copy] == entry || from[copy] == leavers.at(entry);
      if (holds && round[copy] > (last == NONE ? UNPLACED : round[last])) {
        last = copy;
      }
    }
    heldBy[entry] = last;
    work += receivers.count(leaving);
  }

  private int entryOfSender(int copy, int sender) {
    return tight[sender] ? leavers.find(item[copy], sender) : NONE;
  }

  private int release(int entry) {
    return heldBy[entry] == NONE ? 0 : round[heldBy[entry]] + 1;
  }

  /** Adds to each round the weight that must go for the receiver to have room from then on. */
  void addArrivalCosts(int copy, long[] costs, StreamTable streams, int port) {
    int disk = receivers.at(copy);
    if (!tight[disk]) {
      return;
    }
    survey(disk, NONE);
    long size = problem.size(item[copy]);
    for (int each = rounds - 1, first = NONE, last = NONE; each >= 0; each--) {
      first = room[each] < size ? each : first;
      last = Math.max(last, first);
      int displaced = streams.lightest(port, each);
      boolean swapped = displaced != StreamTable.FREE && receivers.at(displaced) == disk;
      costs[each] += first == NONE || swapped ? 0 : weightOf(lightestRelief(first, last));
    }
  }

  /** Adds to each round the weight that must go if the delete tied to a copy waits that long. */
  void addTieCosts(int copy, long[] costs) {
    if (inUse()) {
      addDelayCosts(frees[copy], costs);
    }
  }

  /** Tells whether sending a copy would put off another delete than the one tied to it. */
  boolean delays(int copy, int sender) {
    int entry = inUse() ? entryOfSender(copy, sender) : NONE;
    return entry != NONE && entry != frees[copy];
  }

  void addSenderCosts(int copy, int sender, long[] costs) {
    addDelayCosts(entryOfSender(copy, sender), costs);
  }

  private void addDelayCosts(int entry, long[] costs) {
    if (entry == NONE) {
      return;
    }
    survey(leavers.at(entry), NONE);
    long size = problem.size(leavingItem[entry]);
    for (int each = release(entry), first = NONE, last = NONE; each < rounds; each++) {
      last = room[each] < size && lightestArrival[each] != NONE ? each : last;
      first = first == NONE ? last : first;
      costs[each] += first == NONE ? 0 : weightOf(lightestRelief(first, last));
    }
  }

  /** Returns a copy to displace, if placing this one has overfilled a disk, or {@link #NONE}. */
  int overflow(int copy) {
    if (!inUse() || round[copy] == UNPLACED) {
      return NONE;
    }
    int victim = overflowOn(receivers.at(copy), copy);
    if (victim == NONE && frees[copy] != NONE) {
      victim = overflowOn(leavers.at(frees[copy]), copy);
    }
    return victim == NONE && delays(copy, from[copy]) ? overflowOn(from[copy], copy) : victim;
  }

  private int overflowOn(int disk, int placed) {
    if (!tight[disk]) {
      return NONE;
    }
    int earliest = survey(disk, placed);
    int first = NONE;
    int last = NONE;
    for (int each = earliest; each < rounds; each++) {
      last = room[each] < 0 ? each : last;
      first = first == NONE ? last : first;
    }
    if (first == NONE) {
      return NONE;
    }
    int victim =
        lightestRelief(first, last) != NONE ? lightestRelief(first, last) : lightestHolder[first];
    return victim == NONE ? placed : victim;
  }

  /** Returns the lightest copy whose going gives the surveyed disk room from first to last. */
  private int lightestRelief(int first, int last) {
    return lighter(lightestArrival[first], lightestHolder[last]);
  }

  /**
   * Finds a disk's room in each round, the lightest copy that has arrived by then, and the lightest
   * that still holds up a delete then, leaving one copy aside. Returns the first arrival's round.
   */
  private int survey(int disk, int aside) {
    Arrays.fill(room, 0);
    Arrays.fill(lightestArrival, NONE);
    Arrays.fill(lightestHolder, NONE);
    room[0] = problem.capacity(disk) - problem.used(disk);
    int earliest = rounds;
    for (int at = arrivals.start(disk); at < arrivals.end(disk); at++) {
      int copy = arrivals.at(at);
      int when = round[copy];
      if (when != UNPLACED) {
        room[when] -= problem.size(item[copy]);
        lightestArrival[when] = lighter(lightestArrival[when], copy == aside ? NONE : copy);
        earliest = Math.min(earliest, when);
      }
    }
    for (int at = departures.start(disk); at < departures.end(disk); at++) {
      int entry = departures.at(at);
      int holder = heldBy[entry];
      room[release(entry)] += problem.size(leavingItem[entry]);
      if (holder != NONE && holder != aside) {
        lightestHolder[round[holder]] = lighter(lightestHolder[round[holder]], holder);
      }
    }
    for (int each = 1; each < rounds; each++) {
      int back = rounds - 1 - each;
      room[each] += room[each - 1];
      lightestArrival[each] = lighter(lightestArrival[each], lightestArrival[each - 1]);
      lightestHolder[back] = lighter(lightestHolder[back], lightestHolder[back + 1]);
    }
    work += 2L * rounds + arrivals.count(disk) + departures.count(disk);
    return earliest;
  }

  private int lighter(int one, int other) {
    return weightOf(other) < weightOf(one) ? other : one;
  }

  private int weightOf(int copy) {
    return copy == NONE ? HEAVY : weight[copy];
  }

  /** Returns the releases, with each round given its new number. */
  Releases releases(int[] number) {
    IntLists ordered = Grouping.of(departures, this::release, rounds + 1);
    Releases releases = new Releases();
    for (int each = 0; each <= rounds; each++) {
      for (int entry : ordered.row(each)) {
        releases.add(leavingItem[entry], leavers.at(entry), number[each]);
      }
    }
    return releases;
  }
}
