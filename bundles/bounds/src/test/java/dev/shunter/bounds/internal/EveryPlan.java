package dev.shunter.bounds.internal;

import dev.shunter.model.Migration;
import dev.shunter.model.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Runs every valid sequence of copies and deletes, of any item on any disk, for a few ticks. A tick
 * is a round, or a second if all copies last whole seconds. It knows the five rules and no bound.
 */
final class EveryPlan {
  /** A state has a letter for each item and disk: one of these, or a copy that is arriving. */
  private static final char ABSENT = 0;

  private static final char HELD = 1;

  /** An arriving copy is this times the ticks that it still needs, plus its sender. */
  private static final int TICK = 16;

  private final Problem problem;
  private final boolean timed;
  private final int disks;
  private final Set<String> reached = new HashSet<>();
  private int ticksLeft;

  EveryPlan(Problem problem, boolean timed, int ticks) {
    this.problem = problem;
    this.timed = timed;
    disks = problem.diskCount();
    char[] start = new char[disks * problem.itemCount()];
    for (int slot = 0; slot < start.length; slot++) {
      start[slot] = problem.holders().find(slot / disks, slot % disks) >= 0 ? HELD : ABSENT;
    }
    Set<String> layer = Set.of(new String(start));
    Set<String> emptied = new HashSet<>();
    reached.addAll(layer);
    for (ticksLeft = ticks; ticksLeft > 0; ticksLeft--) {
      Set<String> next = new HashSet<>();
      layer.forEach(state -> deleteSome(state.toCharArray(), emptied, next));
      next.removeAll(reached);
      reached.addAll(next);
      layer = next;
    }
  }

  /** Tells whether some plan ends in time with the placement of a problem. */
  boolean reaches(Problem placed) {
    Migration migration = placed.migration();
    int[] placement = placed.placement();
    int[] wanted =
        IntStream.range(0, placement.length)
            .flatMap(
                g -> Arrays.stream(migration.groups().row(g)).map(i -> i * disks + placement[g]))
            .toArray();
    return reached.stream()
        .anyMatch(state -> Arrays.stream(wanted).allMatch(slot -> state.charAt(slot) == HELD));
  }

  /** Returns the problem of each placement that {@code verify} accepts. */
  static List<Problem> placements(Migration migration) {
    List<Problem> problems = new ArrayList<>();
    place(migration, new int[migration.groups().rows()], 0, problems);
    return problems;
  }

  private static void place(Migration migration, int[] placement, int group, List<Problem> all) {
    if (group == placement.length) {
      all.add(migration.place(placement));
      return;
    }
    for (int disk = 0; disk < migration.disks().size(); disk++) {
      placement[group] = disk;
      if (migration.allows(group, disk)
          && Arrays.stream(placement, 0, group).noneMatch(taken -> taken == placement[group])) {
        place(migration, placement, group + 1, all);
      }
    }
  }

  /** Where there is no capacity, a delete gains nothing and can wait for the cleanup. */
  private void deleteSome(char[] state, Set<String> emptied, Set<String> next) {
    if (!emptied.add(new String(state))) {
      return;
    }
    startSome(state, 0, next);
    for (int slot = 0; slot < state.length; slot++) {
      if (state[slot] == HELD
          && problem.capacity(slot % disks) != Problem.UNLIMITED
          && canDelete(state, slot / disks, slot % disks)) {
        state[slot] = ABSENT;
        deleteSome(state, emptied, next);
        state[slot] = HELD;
      }
    }
  }

  private boolean canDelete(char[] state, int item, int disk) {
    int intact = 0;
    for (int slot = item * disks; slot < (item + 1) * disks; slot++) {
      if (state[slot] >= TICK && state[slot] % TICK == disk) {
        return false;
      }
      intact += state[slot] == HELD ? 1 : 0;
    }
    return intact > problem.safeCopies(item);
  }

  private void startSome(char[] state, int slot, Set<String> next) {
    if (slot == state.length) {
      next.add(afterATick(state));
      return;
    }
    startSome(state, slot + 1, next);
    int item = slot / disks;
    int to = slot % disks;
    if (state[slot] != ABSENT || to == problem.migration().archive().orElse(-1)) {
      return;
    }
    for (int from = 0; from < disks; from++) {
      int ticks = timed ? (int) problem.duration(item, from, to) : 1;
      if (state[item * disks + from] == HELD
          && ticks <= ticksLeft
          && (problem.source(item) < 0 || problem.source(item) == from)) {
        state[slot] = (char) (TICK * ticks + from);
        if (withinLimits(state, from) && withinLimits(state, to) && fits(state, to)) {
          startSome(state, slot + 1, next);
        }
        state[slot] = ABSENT;
      }
    }
  }

  private boolean withinLimits(char[] state, int disk) {
    int running = 0;
    int in = 0;
    int out = 0;
    for (int slot = 0; slot < state.length; slot++) {
      if (state[slot] >= TICK) {
        running++;
        in += slot % disks == disk ? 1 : 0;
        out += state[slot] % TICK == disk ? 1 : 0;
      }
    }
    return running <= problem.limits().maxParallel().orElse(running)
        && (problem.limits().duplex() ? Math.max(in, out) : in + out) <= problem.streams(disk);
  }

  private boolean fits(char[] state, int disk) {
    long used = 0;
    for (int slot = disk; slot < state.length; slot += disks) {
      used += state[slot] == ABSENT ? 0 : problem.size(slot / disks);
    }
    return used <= problem.capacity(disk);
  }

  private static String afterATick(char[] state) {
    char[] after = state.clone();
    for (int slot = 0; slot < after.length; slot++) {
      if (after[slot] >= TICK) {
        after[slot] = after[slot] < 2 * TICK ? HELD : (char) (after[slot] - TICK);
      }
    }
    return new String(after);
  }
}
