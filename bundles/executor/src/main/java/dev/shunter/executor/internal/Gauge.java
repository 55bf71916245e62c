package dev.shunter.executor.internal;

import dev.shunter.api.Monitor;
import dev.shunter.api.apply.Step.Kind;
import dev.shunter.api.format.Display;
import dev.shunter.api.format.SpaceUnit;
import dev.shunter.model.Problem;
import java.util.BitSet;
import java.util.List;

/**
 * Words the progress of a run. The time left follows the busiest disk, which decides when the run
 * ends: its remaining work, at the pace at which the most work left on any disk has been falling.
 */
final class Gauge {
  /** What a copy costs apart from its bytes, so that many small ones count for something. */
  private static final double OVERHEAD = 64 << 10;

  private static final double SECONDS_BEFORE_ESTIMATE = 1;

  private final Agenda agenda;
  private final Problem problem;
  private final boolean sized;
  private final int[] total = new int[Kind.values().length];
  private final int[] done = new int[Kind.values().length];
  private final double[] sendingLeft;
  private final double[] receivingLeft;
  private final double busiestAtStart;
  private final double sizeAtStart;
  private double totalSize;
  private double doneSize;

  Gauge(Agenda agenda, BitSet pending) {
    this.agenda = agenda;
    problem = agenda.problem();
    sized = SpaceUnit.of(problem) != SpaceUnit.ITEMS;
    sendingLeft = new double[problem.diskCount()];
    receivingLeft = problem.limits().duplex() ? new double[problem.diskCount()] : sendingLeft;
    for (int step = 0; step < agenda.count(); step++) {
      Kind kind = agenda.kind(step);
      if (kind != Kind.SETTLE || pending.get(step)) {
        total[slot(kind)]++;
        done[slot(kind)] += pending.get(step) ? 0 : 1;
      }
      if (kind == Kind.COPY) {
        totalSize += agenda.size(step);
        if (pending.get(step)) {
          sendingLeft[agenda.sender(step)] += agenda.size(step) + OVERHEAD;
          receivingLeft[agenda.disk(step)] += agenda.size(step) + OVERHEAD;
        } else {
          doneSize += agenda.size(step);
        }
      }
    }
    sizeAtStart = doneSize;
    busiestAtStart = busiest(sendingLeft, receivingLeft);
  }

  private static int slot(Kind kind) {
    return switch (kind) {
      case COPY -> 0;
      case DELETE -> 1;
      case SETTLE -> 2;
    };
  }

  void done(Task task) {
    done[slot(task.kind())]++;
    if (task.kind() == Kind.COPY) {
      doneSize += task.size();
      sendingLeft[task.sender()] -= task.size() + OVERHEAD;
      receivingLeft[task.disk()] -= task.size() + OVERHEAD;
    }
  }

  /** Reports the state some seconds into the run, given the steps that are in progress. */
  void report(List<Task> running, double seconds, Monitor monitor) {
    if (left(Kind.COPY)) {
      reportCopies(running, seconds, monitor);
    } else if (left(Kind.DELETE)) {
      monitor.progress("Deleting: " + count(Kind.DELETE), fraction(Kind.DELETE));
    } else if (left(Kind.SETTLE)) {
      monitor.progress("Settling: " + count(Kind.SETTLE), fraction(Kind.SETTLE));
    }
  }

  private void reportCopies(List<Task> running, double seconds, Monitor monitor) {
    double[] sending = sendingLeft.clone();
    double[] receiving = problem.limits().duplex() ? receivingLeft.clone() : sending;
    double size = doneSize;
    double work = doneSize + OVERHEAD * done[slot(Kind.COPY)];
    for (Task task : running) {
      if (task.kind() == Kind.COPY && task.arrived() > 0) {
        double part = task.arrived() * (1 + OVERHEAD / task.size());
        sending[task.sender()] -= part;
        receiving[task.disk()] -= part;
        size += task.arrived();
        work += part;
      }
    }
    double left = busiest(sending, receiving);
    boolean paced = seconds >= SECONDS_BEFORE_ESTIMATE && left < busiestAtStart;
    StringBuilder stage = new StringBuilder("Copying");
    if (paced) {
      double secondsLeft = Math.max(1, Math.ceil(seconds * left / (busiestAtStart - left)));
      stage.append(", ").append(Display.duration(secondsLeft)).append(" left");
    }
    stage.append(": ").append(count(Kind.COPY));
    if (sized) {
      stage.append(", ").append(Display.bytes(size));
      if (paced) {
        stage.append(" at ").append(Display.bytes((size - sizeAtStart) / seconds)).append("/s");
      }
    }
    monitor.progress(stage.toString(), work / (totalSize + OVERHEAD * total[slot(Kind.COPY)]));
  }

  private double busiest(double[] sending, double[] receiving) {
    double most = 0;
    for (int disk = 0; disk < sending.length; disk++) {
      most = Math.max(most, Math.max(sending[disk], receiving[disk]) / agenda.streams(disk));
    }
    return most;
  }

  private boolean left(Kind kind) {
    return done[slot(kind)] < total[slot(kind)];
  }

  private String count(Kind kind) {
    return Display.number(done[slot(kind)]) + " of " + Display.number(total[slot(kind)]);
  }

  private double fraction(Kind kind) {
    return (double) done[slot(kind)] / total[slot(kind)];
  }
}
