package dev.shunter.retarget.internal.cluster;

import dev.shunter.api.goal.Placement;
import dev.shunter.collections.IntArrayList;
import dev.shunter.model.Field;
import dev.shunter.model.Layout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Follows how spread each item of a placement is, against where it started. What it works out for a
 * unit holds until it hears of a change, so asking about many disks in a row is cheap.
 */
public final class SpreadWatch {
  /** A fault at one level counts this many times one at the next. */
  private static final int WIDER = 4;

  private final Cluster cluster;
  private final Spread spread;
  private final Placement placement;
  private final List<@Nullable List<Spread.Rule>> rules;
  private final Occupancy[] levels;
  private int levelCount;
  private int[] disks = new int[0];
  private int diskCount;
  private int counted = -1;

  /** Starts to follow a placement of a cluster's items. */
  public SpreadWatch(Cluster cluster, Placement placement) {
    this.cluster = cluster;
    this.placement = placement;
    spread = cluster.spread();
    rules = new ArrayList<>(Collections.nCopies(cluster.itemCount(), null));
    levels = new Occupancy[spread.levelCount()];
    Arrays.setAll(levels, level -> new Occupancy(spread));
  }

  /** Hears that a copy was lifted or put down. */
  public void changed() {
    counted = -1;
  }

  private List<Spread.Rule> rules(int item) {
    List<Spread.Rule> known = levels.length == 0 ? List.of() : rules.get(item);
    if (known == null) {
      IntArrayList before = new IntArrayList();
      int copies = 0;
      List<Integer> unit = spread.unit(item);
      for (int part : unit) {
        for (int at = cluster.holders().start(part); at < cluster.holders().end(part); at++) {
          before.add(cluster.holders().at(at));
        }
        copies += placement.start(part + 1) - placement.start(part);
      }
      known = spread.rules(unit.get(0), before.toArray(), copies);
      rules.set(item, known);
    }
    return known;
  }

  private void count(int item) {
    if (counted == item) {
      return;
    }
    counted = item;
    diskCount = 0;
    if (spread.anyShards()) {
      spread.unit(item).forEach(this::addDisks);
    } else {
      addDisks(item);
    }
    List<Spread.Rule> own = rules(item);
    levelCount = own.size();
    for (int level = 0; level < levelCount; level++) {
      levels[level].of(own.get(level), disks, diskCount);
    }
  }

  private void addDisks(int item) {
    for (int copy = placement.start(item), end = placement.start(item + 1); copy < end; copy++) {
      if (placement.disk(copy) != Placement.NONE) {
        disks = diskCount < disks.length ? disks : Arrays.copyOf(disks, 2 * diskCount + 4);
        disks[diskCount++] = placement.disk(copy);
      }
    }
  }

  /** Tells whether a disk has a copy of an item, or of one that keeps apart from it. */
  public boolean holds(int item, int disk) {
    count(item);
    for (int at = 0; at < diskCount; at++) {
      if (disks[at] == disk) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether an item can stay as spread as it was with one more copy on a disk. */
  public boolean keeps(int item, int disk) {
    return brokenLevel(item, disk) < 0;
  }

  /** Returns the widest label at which {@link #keeps} does not hold. */
  public String brokenLabel(int item, int disk) {
    return spread.level(levels[brokenLevel(item, disk)].rule().level()).label;
  }

  private int brokenLevel(int item, int disk) {
    count(item);
    for (int level = 0; level < levelCount; level++) {
      if (levels[level].breaks(levels[level].valueOf(disk))) {
        return level;
      }
    }
    return -1;
  }

  /** See {@link Placement#unspread}. */
  public int faultsAdded(int item, int disk) {
    count(item);
    int faults = 0;
    for (int level = 0; level < levelCount; level++) {
      faults = WIDER * faults + levels[level].faultsAdded(levels[level].valueOf(disk));
    }
    return faults;
  }

  /** See {@link Placement#whyNotSpread}. Of a unit, only the first item is blamed. */
  public Optional<String> fault(int item) {
    if (levels.length == 0 || spread.unit(item).get(0) != item) {
      return Optional.empty();
    }
    count(item);
    Layout current = cluster.current();
    for (int level = 0; level < levelCount; level++) {
      Optional<String> fault = levels[level].fault();
      if (fault.isPresent()) {
        return Optional.of(
            current.get(item, Field.APART).orElse(current.itemId(item)) + " " + fault.get());
      }
    }
    return Optional.empty();
  }

  /** Says why an item cannot stay as spread, if counting the values that stay shows it. */
  public Optional<String> tooFewValues(int item) {
    return rules(item).stream()
        .filter(rule -> rule.needed() > rule.values())
        .findFirst()
        .map(
            rule -> {
              String label = spread.level(rule.level()).label;
              boolean rack = label.equals(Field.RACK.name());
              return "spans %s %s, and only %s would stay; add a disk with --add ID,%s"
                  .formatted(
                      rule.needed(),
                      rack ? "racks" : "values of " + label,
                      rule.values(),
                      rack ? "rack=RACK" : "label:" + label + "=VALUE");
            });
  }

  /** Tells whether an item, which is in one pool, must keep a copy in each of its domains. */
  public boolean inEveryDomain(int item) {
    Spread.Rule rule = widestRule(item);
    return rule != null && rule.needed() >= rule.values() && spread.unit(item).size() == 1;
  }

  /** See {@link Placement#mostInDomain}. */
  public int mostInDomain(int item) {
    Spread.Rule rule = widestRule(item);
    return rule == null ? Integer.MAX_VALUE : rule.most();
  }

  private Spread.@Nullable Rule widestRule(int item) {
    List<Spread.Rule> own = rules(item);
    return own.isEmpty() || own.get(0).level() != spread.widest() ? null : own.get(0);
  }
}
