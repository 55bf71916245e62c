package dev.shunter.experiments.internal;

import dev.shunter.model.IntLists;
import dev.shunter.model.LowerBound;
import dev.shunter.model.Plan;
import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import dev.shunter.model.Steps;
import dev.shunter.model.Usage;
import java.time.Duration;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * What one algorithm made of one instance.
 *
 * @param peak the most items on any disk, if each old copy goes as soon as it is no longer sent
 * @param peakAsPlanned the same, with the deletes where the plan has them
 */
record Run(
    Cell cell,
    long seed,
    String algorithm,
    int rounds,
    int bound,
    LowerBound.Scope scope,
    int copies,
    long peak,
    long peakAsPlanned,
    Duration elapsed) {

  static Run of(Cell cell, Plan plan, Duration elapsed) {
    Usage usage = Usage.of(plan);
    return new Run(
        cell,
        plan.seed(),
        plan.algorithm(),
        plan.schedule().rounds(),
        plan.lowerBound().rounds(),
        plan.lowerBound().scope(),
        plan.schedule().copies().count(),
        peak(plan.problem(), plan.schedule()),
        IntStream.range(0, plan.problem().diskCount()).mapToLong(usage::peak).max().orElse(0),
        elapsed);
  }

  /** The paper's maximum temporary space (section 4.4), which ignores the safe number of copies. */
  static long peak(Problem problem, Schedule schedule) {
    IntLists leavers = problem.leavers();
    Steps copies = schedule.copies();
    int[] sendsLeft = new int[leavers.total()];
    for (int copy = 0; copy < copies.count(); copy++) {
      int leaver = leavers.find(copies.item(copy), copies.sender(copy));
      if (leaver >= 0) {
        sendsLeft[leaver]++;
      }
    }
    long[] used = IntStream.range(0, problem.diskCount()).mapToLong(problem::used).toArray();
    long peak = Arrays.stream(used).max().orElse(0);
    for (int leaver = 0; leaver < sendsLeft.length; leaver++) {
      used[leavers.at(leaver)] -= sendsLeft[leaver] == 0 ? 1 : 0;
    }
    // A disk makes one copy per round, so the order within a round does not matter.
    for (int copy = 0; copy < copies.count(); copy++) {
      peak = Math.max(peak, ++used[copies.disk(copy)]);
      int leaver = leavers.find(copies.item(copy), copies.sender(copy));
      if (leaver >= 0 && --sendsLeft[leaver] == 0) {
        used[copies.sender(copy)]--;
      }
    }
    return peak;
  }
}
