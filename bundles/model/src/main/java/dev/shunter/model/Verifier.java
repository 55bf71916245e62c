package dev.shunter.model;

import dev.shunter.model.Replay.Broken;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Replays a schedule, round by round and then along its timeline, against five rules.
 *
 * <ol>
 *   <li>A copy goes from a disk that has a good copy and may send it, to one that is up and does
 *       not have the item. A copy is good unless it is stale or on a disk that is down.
 *   <li>No disk exceeds its streams, nor the system its parallel copies, and no round is empty. A
 *       timeline keeps its barriers, and its copies end when the bandwidth lets them.
 *   <li>No copy takes a disk past its capacity.
 *   <li>No item ever has fewer than its {@linkplain Problem#safeCopies safe number} of good copies.
 *   <li>After the cleanup, every disk holds its target and nothing else.
 * </ol>
 *
 * <p>It trusts nothing in the schedule, and takes time close to linear in its length.
 */
public final class Verifier {
  /** A copy may end this many seconds after the next starts, so that rounding is no breach. */
  static final double SLACK = 1e-6;

  private Verifier() {}

  /** Returns the first rule that the schedule breaks, or nothing if it is valid. */
  public static Optional<Violation> check(Problem problem, Schedule schedule) {
    if (!known(problem, schedule.copies(), true)
        || !known(problem, schedule.deletes(), false)
        || !known(problem, schedule.cleanup(), false)) {
      return violation(1, "a step names an item or a disk that does not exist");
    }
    Slots slots = new Slots(problem);
    int[] destinations = slots.enter(schedule.copies());
    int[] origins = slots.origins(schedule.copies());
    Supplier<Replay> replays =
        () -> new Replay(problem, schedule.copies(), slots, origins, destinations);
    Optional<Violation> violation = checkRounds(schedule, replays.get());
    if (violation.isEmpty() && schedule.timed()) {
      violation =
          checkTimeline(problem, schedule, replays.get())
              .or(() -> Pace.check(problem, schedule).map(cause -> new Violation(2, cause)));
    }
    return violation.isEmpty() && !problem.healthy()
        ? new UsableProblem(problem).objection()
        : violation;
  }

  private static boolean known(Problem problem, Steps steps, boolean copies) {
    for (int step = 0; step < steps.count(); step++) {
      if (outside(steps.item(step), problem.itemCount())
          || outside(steps.disk(step), problem.diskCount())
          || (copies && outside(steps.sender(step), problem.diskCount()))) {
        return false;
      }
    }
    return true;
  }

  private static boolean outside(int number, int count) {
    return number < 0 || number >= count;
  }

  private static Optional<Violation> checkRounds(Schedule schedule, Replay replay) {
    Steps copies = schedule.copies();
    Steps deletes = schedule.deletes();
    for (int round = 0; round < schedule.rounds(); round++) {
      if (copies.first(round) == copies.first(round + 1)) {
        return violation(2, "round " + (round + 1) + " has no copy");
      }
      try {
        for (int delete = deletes.first(round); delete < deletes.first(round + 1); delete++) {
          replay.delete(deletes.item(delete), deletes.disk(delete));
        }
        for (int copy = copies.first(round); copy < copies.first(round + 1); copy++) {
          replay.start(copy);
        }
      } catch (Broken broken) {
        return violation(broken.rule, "round " + (round + 1) + ": " + broken.getMessage());
      }
      for (int copy = copies.first(round); copy < copies.first(round + 1); copy++) {
        replay.finish(copy);
      }
    }
    return checkEnd(replay, schedule.cleanup());
  }

  private static Optional<Violation> checkTimeline(
      Problem problem, Schedule schedule, Replay replay) {
    if (!problem.limits().timed()) {
      return violation(2, "the plan has a timeline but no rate or bandwidth");
    }
    Steps copies = schedule.copies();
    Steps deletes = schedule.deletes();
    // At one instant, ends come first, then deletes, then starts.
    int firstDelete = copies.count();
    int firstStart = firstDelete + deletes.count();
    double[] times = new double[firstStart + copies.count()];
    for (int copy = 0; copy < copies.count(); copy++) {
      double start = copies.start(copy);
      times[copy] = Math.max(Math.nextUp(start), schedule.end(problem, copy) - SLACK);
      times[firstStart + copy] = start;
    }
    for (int delete = 0; delete < deletes.count(); delete++) {
      times[firstDelete + delete] = deletes.start(delete);
    }
    for (double time : times) {
      if (!(time >= 0 && Double.isFinite(time))) {
        return violation(
            2,
            "on a timeline, each copy and delete in a round needs a start from 0"
                + (problem.limits().shared()
                    ? ", and with shared bandwidth each copy needs an end"
                    : ""));
      }
    }
    for (int event : TimeOrder.of(times)) {
      try {
        if (event < firstDelete) {
          replay.finish(event);
        } else if (event < firstStart) {
          replay.delete(deletes.item(event - firstDelete), deletes.disk(event - firstDelete));
        } else {
          replay.start(event - firstStart);
        }
      } catch (Broken broken) {
        return violation(
            broken.rule,
            String.format(Locale.ROOT, "at %.3f s: %s", times[event], broken.getMessage()));
      }
    }
    return checkEnd(replay, schedule.cleanup());
  }

  private static Optional<Violation> checkEnd(Replay replay, Steps cleanup) {
    String place = "cleanup: ";
    try {
      for (int delete = 0; delete < cleanup.count(); delete++) {
        replay.delete(cleanup.item(delete), cleanup.disk(delete));
      }
      place = "at the end: ";
      replay.end();
      return Optional.empty();
    } catch (Broken broken) {
      return violation(broken.rule, place + broken.getMessage());
    }
  }

  private static Optional<Violation> violation(int rule, String message) {
    return Optional.of(new Violation(rule, message));
  }
}
