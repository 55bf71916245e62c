package dev.shunter.views.internal;

import dev.shunter.model.Plan;
import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import dev.shunter.model.Steps;
import dev.shunter.views.Axis;
import dev.shunter.views.Span;
import dev.shunter.views.Step;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/** A plan's copies, deletes and cleanup under one numbering, in the order of the rounds. */
final class StepIndex {
  private final Problem problem;
  private final int rounds;
  private final boolean timed;
  private final double seconds;
  private final int[] round;
  private final int[] item;
  private final int[] sender;
  private final int[] disk;
  private final double[] start;
  private final double[] end;
  private final int[] byTime;
  private int count;

  StepIndex(Plan plan) {
    Schedule schedule = plan.schedule();
    problem = plan.problem();
    rounds = schedule.rounds();
    timed = plan.timed();
    seconds = timed ? schedule.seconds(problem) : 0;
    int steps = schedule.copies().count() + schedule.deletes().count() + schedule.cleanup().count();
    round = new int[steps];
    item = new int[steps];
    sender = new int[steps];
    disk = new int[steps];
    start = new double[steps];
    end = new double[steps];
    for (int number = 0; number < rounds; number++) {
      append(schedule, schedule.deletes(), number, number);
      append(schedule, schedule.copies(), number, number);
    }
    append(schedule, schedule.cleanup(), 0, rounds);
    byTime =
        IntStream.range(0, timed ? steps : 0)
            .boxed()
            .sorted(Comparator.comparingDouble(step -> start[step]))
            .mapToInt(Integer::intValue)
            .toArray();
  }

  private void append(Schedule schedule, Steps steps, int ownRound, int planRound) {
    for (int at = steps.first(ownRound); at < steps.first(ownRound + 1); at++, count++) {
      round[count] = planRound;
      item[count] = steps.item(at);
      sender[count] = steps.sender(at);
      disk[count] = steps.disk(at);
      start[count] = planRound == rounds ? seconds : steps.start(at);
      end[count] = isCopy(count) ? schedule.end(problem, at) : start[count];
    }
  }

  boolean timed() {
    return timed;
  }

  /** Returns where the last copy ends. */
  double length(Axis axis) {
    return axis == Axis.ROUNDS ? rounds : seconds;
  }

  /** Returns all steps in the order in which they start. */
  IntStream inOrder(Axis axis) {
    return axis == Axis.ROUNDS ? IntStream.range(0, count) : Arrays.stream(byTime);
  }

  boolean isCopy(int step) {
    return sender[step] >= 0;
  }

  int item(int step) {
    return item[step];
  }

  int sender(int step) {
    return sender[step];
  }

  /** Returns the receiver of a copy, or the disk of a delete. */
  int disk(int step) {
    return disk[step];
  }

  double start(int step, Axis axis) {
    return axis == Axis.ROUNDS ? round[step] : start[step];
  }

  double end(int step, Axis axis) {
    if (!isCopy(step)) {
      return start(step, axis);
    }
    return axis == Axis.ROUNDS ? round[step] + 1 : end[step];
  }

  /** Tells whether a step falls in a span. The cleanup belongs to any span that reaches the end. */
  boolean within(int step, Span span) {
    double begins = start(step, span.axis());
    if (isCopy(step)) {
      return begins < span.to() && end(step, span.axis()) > span.from();
    }
    return begins >= span.from() && (begins < span.to() || span.to() >= length(span.axis()));
  }

  Step describe(int step) {
    boolean copy = isCopy(step);
    boolean cleanup = round[step] == rounds;
    String changed = problem.diskId(disk[step]);
    return new Step(
        copy ? "copy" : "delete",
        problem.itemId(item[step]),
        problem.size(item[step]),
        copy ? problem.diskId(sender[step]) : null,
        copy ? changed : null,
        copy ? null : changed,
        cleanup ? null : round[step] + 1,
        timed && !cleanup ? start[step] : null,
        timed && copy ? end(step, Axis.TIME) : null);
  }
}
