package dev.shunter.test.felix;

import dev.shunter.api.MigrationAlgorithm;
import dev.shunter.api.PlanningContext;
import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;

/** The algorithm inside each {@link AddOn}. A component property says how it behaves. */
public final class Probe implements MigrationAlgorithm {
  private final String behaviour;

  public Probe(Map<String, Object> properties) {
    behaviour = (String) properties.get("behaviour");
  }

  @Override
  public Schedule schedule(Problem problem, PlanningContext context) {
    switch (behaviour) {
      case "THROWS" -> throw new IllegalStateException("the probe broke");
      case "INVALID" -> {
        return Schedule.builder().build();
      }
      case "WAITS", "HANGS" -> {
        System.out.println("probe is running");
        while (true) {
          context.progress("probing", 0.5);
          if (behaviour.equals("WAITS")) {
            context.checkCancelled();
          }
          LockSupport.parkNanos(1_000_000);
        }
      }
      default -> {
        return oneCopyPerRound(problem);
      }
    }
  }

  private static Schedule oneCopyPerRound(Problem problem) {
    Schedule.Builder schedule = Schedule.builder();
    int round = 0;
    for (int item = 0; item < problem.itemCount(); item++) {
      for (int to : problem.receivers().row(item)) {
        schedule.copy(round++, item, problem.holders().row(item)[0], to);
      }
    }
    return schedule.buildWithCleanup(problem);
  }
}
