package dev.shunter.retarget.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.api.goal.Finding;
import dev.shunter.api.goal.Goal;
import dev.shunter.api.goal.Measure;
import dev.shunter.api.retarget.RetargetResult;
import dev.shunter.model.Disk;
import dev.shunter.model.InputException;
import dev.shunter.model.Layout;
import dev.shunter.model.ShunterException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.function.ToDoubleBiFunction;
import org.junit.jupiter.api.Test;

/** Goals are distrusted, and hard ones are obeyed. */
class AddOnGoalTest extends Fixture {
  private final Layout current =
      Layout.builder("now")
          .disk(Disk.of("a"), "w", "x", "y", "z")
          .disk(Disk.of("b"))
          .disk(disk("c").capacity(1).build())
          .build();

  /** A goal that has a cost, and keeps everything off disk b. */
  private static Goal costing(ToDoubleBiFunction<Integer, Integer> cost) {
    return placement ->
        new Measure() {
          @Override
          public double cost(int copy, int disk) {
            return cost.applyAsDouble(copy, disk);
          }

          @Override
          public boolean allows(int copy, int disk) {
            return disk != 1;
          }

          @Override
          public String objection(int copy, int disk) {
            return "b is cursed";
          }

          @Override
          public Finding finding() {
            return Finding.of("curses", 0, 0);
          }
        };
  }

  @Test
  void aGoalThatFailsIsNamedAndSparesRequestsThatLeaveItOut() {
    Map<String, Goal> faults =
        Map.of(
            "it returned nothing", placement -> null,
            "it gave the cost NaN", costing((copy, disk) -> Double.NaN),
            "java.lang.ArithmeticException", costing((copy, disk) -> Math.floorDiv(1, disk - 1)));
    faults.forEach(
        (message, goal) -> {
          Map<String, Object> service = install("bad", 1, false, goal);
          assertRefused(
              ShunterException.class,
              "goal bad (some.bundle 1.2.3) failed: " + message,
              request(current));
          assertEquals(2, retarget(request(current).goals(List.of("fill"))).after().copies());
          retargeter.removeGoal(service);
        });
    assertRefused(
        InputException.class,
        "unknown goal 'fil'; did you mean fill?",
        request(current).goals(List.of("fil")));
  }

  @Test
  void aGoalThatLiesEndsAndOverfillsNothing() {
    Random random = new Random(0);
    install("liar", 1, false, costing((copy, disk) -> -1e9 * disk * random.nextDouble()));
    Layout target = retarget(request(current)).target();
    assertAsSafe(current, target);
    assertTrue(used(target, 2) <= 1);
  }

  @Test
  void withdrawingAGoalThatBlocksEndsTheRequest() {
    CompletableFuture<Map<String, Object>> service = new CompletableFuture<>();
    Semaphore never = new Semaphore(0);
    service.complete(
        install(
            "stuck",
            1,
            false,
            costing(
                (copy, disk) -> {
                  retargeter.removeGoal(service.join());
                  never.acquireUninterruptibly();
                  return 0;
                })));
    assertRefused(
        ShunterException.class, "goal stuck (some.bundle 1.2.3) was withdrawn", request(current));
    never.release(Integer.MAX_VALUE);
  }

  @Test
  void aHardGoalHoldsInEveryKindOfRequestAndSaysWhy() {
    install("curse", 1, true, costing((copy, disk) -> 0));
    RetargetResult result = retarget(request(current).goals(List.of("fill")));
    assertEquals(List.of(), items(result.target(), "b"));
    assertObstacle(result, "fill", "goal curse objects: b is cursed");

    assertRefused(ShunterException.class, "b is cursed", request(current).replace("a", "b"));
    assertRefused(ShunterException.class, "b is cursed", request(current).drain("a").drain("c"));
    assertRefused(
        ShunterException.class,
        "b is cursed",
        request(current).demand(Map.of("x", 30L)).diskDefaults(Disk.builder().load(10).build()));
  }
}
