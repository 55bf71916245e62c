package dev.shunter.retarget.internal.search;

import dev.shunter.api.goal.Finding;
import dev.shunter.api.goal.Measure;
import dev.shunter.api.goal.Placement;
import dev.shunter.model.ShunterException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A goal's measure, which is blamed by name if it throws or talks nonsense. */
final class GuardedMeasure {
  private static final double MOST_COST = 1e100;

  final NamedGoal goal;
  final boolean aboutOrder;
  private final Measure measure;

  GuardedMeasure(NamedGoal goal, Placement placement) {
    this.goal = goal;
    measure = ask(() -> goal.goal().measure(placement));
    aboutOrder = ask(measure::aboutOrder);
  }

  private <T> T ask(Supplier<@Nullable T> question) {
    try {
      T answer = question.get();
      if (answer == null) {
        throw new ShunterException("it returned nothing");
      }
      return answer;
    } catch (Throwable thrown) {
      throw goal.blame().apply(thrown);
    }
  }

  double cost(int copy, int disk) {
    try {
      double cost = measure.cost(copy, disk);
      if (Math.abs(cost) < MOST_COST) {
        return cost;
      }
      throw new ShunterException("it gave the cost " + cost);
    } catch (Throwable thrown) {
      throw goal.blame().apply(thrown);
    }
  }

  void changed(int copy, int disk, int change) {
    try {
      measure.changed(copy, disk, change);
    } catch (Throwable thrown) {
      throw goal.blame().apply(thrown);
    }
  }

  boolean allows(int copy, int disk) {
    return ask(() -> measure.allows(copy, disk));
  }

  String objection(int copy, int disk) {
    return ask(() -> measure.objection(copy, disk));
  }

  Finding finding() {
    return ask(measure::finding);
  }
}
