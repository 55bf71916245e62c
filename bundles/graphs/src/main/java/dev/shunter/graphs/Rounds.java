package dev.shunter.graphs;

import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import java.util.BitSet;
import java.util.List;

/** Turns rounds of any size into a schedule that keeps {@code --max-parallel}. */
public final class Rounds {
  private Rounds() {}

  /**
   * Returns the schedule of some rounds, none of them empty, with every delete in the cleanup.
   *
   * <p>Rounds that all keep the limit on parallel copies stay as they are. Otherwise they are
   * simulated as in section 1 of the paper: each disk makes its copies in the same order, each in
   * the first round with room. With a limit of k, that adds at most copies / k rounds.
   */
  public static Schedule schedule(Problem problem, List<List<Copy>> rounds) {
    int limit = problem.limits().maxParallel().orElse(Integer.MAX_VALUE);
    Schedule.Builder schedule = Schedule.builder();
    if (rounds.stream().anyMatch(round -> round.size() > limit)) {
      simulate(problem, rounds, limit, schedule);
    } else {
      for (int round = 0; round < rounds.size(); round++) {
        for (Copy copy : rounds.get(round)) {
          schedule.copy(round, copy.item(), copy.from(), copy.to());
        }
      }
    }
    return schedule.buildWithCleanup(problem);
  }

  private static void simulate(
      Problem problem, List<List<Copy>> rounds, int limit, Schedule.Builder schedule) {
    int[] freeFrom = new int[problem.diskCount()];
    int[] size = new int[rounds.stream().mapToInt(List::size).sum()];
    BitSet full = new BitSet();
    for (List<Copy> copies : rounds) {
      for (Copy copy : copies) {
        int round = full.nextClearBit(Math.max(freeFrom[copy.from()], freeFrom[copy.to()]));
        schedule.copy(round, copy.item(), copy.from(), copy.to());
        freeFrom[copy.from()] = round + 1;
        freeFrom[copy.to()] = round + 1;
        if (++size[round] == limit) {
          full.set(round);
        }
      }
    }
  }
}
