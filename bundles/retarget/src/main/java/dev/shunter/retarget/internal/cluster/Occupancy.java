package dev.shunter.retarget.internal.cluster;

import dev.shunter.collections.IntArrayList;
import java.util.Optional;
import java.util.stream.IntStream;

/** Counts a unit's copies in each value of one level, and compares that with the level's rule. */
final class Occupancy {
  private final Spread spread;
  private final int[] counts;
  private final IntArrayList used = new IntArrayList();
  private Spread.Rule rule = new Spread.Rule(0, 1, 1, 0, 0, 0);
  private int[] valueOf = {};
  private int share;
  private int placed;
  private int excess;
  private int most;

  Occupancy(Spread spread) {
    this.spread = spread;
    counts = new int[spread.diskCount()];
  }

  /** Counts the first few of some disks anew. */
  Occupancy of(Spread.Rule asked, int[] disks, int count) {
    while (!used.isEmpty()) {
      counts[used.pop()] = 0;
    }
    rule = asked;
    valueOf = spread.level(rule.level()).valueOf;
    share = rule.share();
    placed = 0;
    excess = 0;
    most = 0;
    for (int at = 0; at < count; at++) {
      int value = valueOf[disks[at]];
      if (value != Spread.UNKNOWN) {
        if (counts[value]++ == 0) {
          used.add(value);
        }
        placed++;
        excess += counts[value] > share ? 1 : 0;
        most = Math.max(most, counts[value]);
      }
    }
    return this;
  }

  Spread.Rule rule() {
    return rule;
  }

  int valueOf(int disk) {
    return valueOf[disk];
  }

  int placed() {
    return placed;
  }

  int distinct() {
    return used.size();
  }

  int excess() {
    return excess;
  }

  int most() {
    return most;
  }

  /** Tells whether one more copy in a value breaks the rule, wherever those still missing go. */
  boolean breaks(int value) {
    int there = value == Spread.UNKNOWN ? 0 : counts[value] + 1;
    return repeats() + (there > 1 ? 1 : 0) > rule.copies() - rule.needed()
        || excess + (there > share ? 1 : 0) > rule.excess()
        || Math.max(most, there) > rule.most();
  }

  /** Returns how many more faults there are with one more copy in a value. */
  int faultsAdded(int value) {
    int there = value == Spread.UNKNOWN ? 0 : counts[value] + 1;
    return (there > 1 && repeats() >= rule.copies() - rule.ideal() ? 1 : 0)
        + Math.max(0, there - share);
  }

  /** Says why the copies are not spread, if they are not. */
  Optional<String> fault() {
    if (excess == 0 && repeats() <= rule.copies() - rule.ideal()) {
      return Optional.empty();
    }
    int fullest =
        IntStream.of(used.toArray())
            .filter(value -> counts[value] == most)
            .findFirst()
            .orElseThrow();
    Spread.Level level = spread.level(rule.level());
    String name = level.names.get(fullest);
    return Optional.of(
        "has %s of its %s copies %s, and could use %s values of %s"
            .formatted(
                most,
                rule.copies(),
                name.isEmpty()
                    ? "on disks without a " + level.label
                    : "in " + level.label + " " + name,
                rule.ideal(),
                level.label));
  }

  /** Counts the copies in a value that has one already. */
  private int repeats() {
    return placed - used.size();
  }
}
