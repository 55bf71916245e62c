package dev.shunter.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Finds the items that a target puts in fewer failure domains than they have now. Items that keep
 * {@linkplain Field#APART apart} count as one. A disk without the label adds no domain to what an
 * item has, and is given the benefit of the doubt in what it will have.
 */
final class SpreadLoss {
  private final Problem problem;
  private final Migration migration;
  private final Map<String, List<Integer>> shards = new HashMap<>();

  private SpreadLoss(Problem problem) {
    this.problem = problem;
    migration = problem.migration();
    for (int item = 0; item < migration.current().itemCount(); item++) {
      String name = migration.current().get(item, Field.APART).orElse(null);
      if (name != null) {
        shards.computeIfAbsent(name, none -> new ArrayList<>()).add(item);
      }
    }
  }

  /** Returns the items that lose a value of each label, in the order of the labels' names. */
  static Map<String, List<Integer>> of(Problem problem) {
    Migration migration = problem.migration();
    Map<String, List<Integer>> losers = new TreeMap<>();
    if (migration.levels().stream()
        .noneMatch(level -> migration.disks().stream().anyMatch(d -> d.label(level).isPresent()))) {
      return losers;
    }
    SpreadLoss loss = new SpreadLoss(problem);
    for (int item = 0; item < migration.current().itemCount(); item++) {
      for (String level :
          problem.leavers().count(item) > 0 ? migration.spread(item) : List.<String>of()) {
        if (loss.loses(item, level)) {
          losers.computeIfAbsent(level, none -> new ArrayList<>()).add(item);
        }
      }
    }
    return losers;
  }

  private boolean loses(int item, String level) {
    Set<String> before = new HashSet<>();
    Set<Object> after = new HashSet<>();
    int copies = 0;
    for (int part :
        migration.current().get(item, Field.APART).map(shards::get).orElse(List.of(item))) {
      for (int disk : problem.holders().row(part)) {
        migration.disks().get(disk).label(level).ifPresent(before::add);
      }
      for (int disk : problem.atEnd(part)) {
        after.add(migration.disks().get(disk).label(level).<Object>map(v -> v).orElse(disk));
        copies++;
      }
    }
    return after.size() < Math.min(before.size(), copies);
  }
}
