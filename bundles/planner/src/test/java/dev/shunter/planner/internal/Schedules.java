package dev.shunter.planner.internal;

import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Makes valid schedules by a random walk that deletes early and makes needless detours. */
final class Schedules {
  private static final int PATIENCE = 60;

  private final Problem problem;
  private final SplittableRandom random;
  private final boolean[][] held;
  private final long[] used;
  private final Schedule.Builder schedule = Schedule.builder();
  private int detours;
  private int round;

  private Schedules(Problem problem, long seed, int detours) {
    this.problem = problem;
    this.detours = detours;
    random = new SplittableRandom(seed);
    held = new boolean[problem.itemCount()][problem.diskCount()];
    for (int item = 0; item < held.length; item++) {
      for (int disk : problem.holders().row(item)) {
        held[item][disk] = true;
      }
    }
    used = IntStream.range(0, problem.diskCount()).mapToLong(problem::used).toArray();
  }

  /** Returns one copy per round, each from the first holder, which ignores capacity. */
  static Schedule oneByOne(Problem problem) {
    Schedule.Builder schedule = Schedule.builder();
    int round = 0;
    for (int item = 0; item < problem.itemCount(); item++) {
      for (int to : problem.receivers().row(item)) {
        schedule.copy(round++, item, problem.holders().row(item)[0], to);
      }
    }
    return schedule.buildWithCleanup(problem);
  }

  /** Returns a schedule with up to so many unwanted copies, unless the walk gets stuck. */
  static Optional<Schedule> random(Problem problem, long seed, int detours) {
    Schedules walk = new Schedules(problem, seed, detours);
    for (int idle = 0; idle < PATIENCE && !walk.done(); ) {
      walk.deleteSome();
      idle = walk.copySome() ? 0 : idle + 1;
    }
    return Optional.of(walk.schedule.buildWithCleanup(problem))
        .filter(made -> walk.done() && made.rounds() == walk.round);
  }

  private boolean wanted(int item, int disk) {
    return problem.receivers().find(item, disk) >= 0
        || (problem.holders().find(item, disk) >= 0 && problem.leavers().find(item, disk) < 0);
  }

  private int[] holders(int item) {
    return IntStream.range(0, used.length).filter(disk -> held[item][disk]).toArray();
  }

  private boolean complete(int item) {
    return IntStream.range(0, used.length)
        .allMatch(disk -> held[item][disk] || !wanted(item, disk));
  }

  private boolean done() {
    return IntStream.range(0, held.length).allMatch(this::complete);
  }

  private void deleteSome() {
    for (int item = 0; item < held.length; item++) {
      for (int disk : holders(item)) {
        boolean detour = detours > 0 && problem.source(item) < 0 && random.nextInt(20) == 0;
        if ((detour || (!wanted(item, disk) && random.nextInt(3) == 0))
            && (disk != problem.source(item) || complete(item))
            && holders(item).length > problem.safeCopies(item)) {
          detours -= detour ? 1 : 0;
          held[item][disk] = false;
          used[disk] -= problem.size(item);
          schedule.delete(round, item, disk);
        }
      }
    }
  }

  private boolean copySome() {
    boolean[][] before = Arrays.stream(held).map(boolean[]::clone).toArray(boolean[][]::new);
    int[] sending = new int[used.length];
    int[] receiving = problem.limits().duplex() ? new int[used.length] : sending;
    int most = problem.limits().maxParallel().orElse(Integer.MAX_VALUE);
    int made = 0;
    for (int tries = held.length * used.length * 3; tries > 0 && made < most; tries--) {
      int item = random.nextInt(held.length);
      int from = problem.source(item) >= 0 ? problem.source(item) : random.nextInt(used.length);
      int to = random.nextInt(used.length);
      if (before[item][from]
          && !held[item][to]
          && sending[from] < problem.streams(from)
          && receiving[to] < problem.streams(to)
          && problem.size(item) <= problem.capacity(to) - used[to]
          && (wanted(item, to) || detours-- > 0)) {
        sending[from]++;
        receiving[to]++;
        held[item][to] = true;
        used[to] += problem.size(item);
        schedule.copy(round, item, from, to);
        made++;
      }
    }
    round += made > 0 ? 1 : 0;
    return made > 0;
  }
}
