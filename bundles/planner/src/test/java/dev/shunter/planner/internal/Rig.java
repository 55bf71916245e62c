package dev.shunter.planner.internal;

import static dev.shunter.testkit.Sketch.on;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.api.Context;
import dev.shunter.api.Correspondence;
import dev.shunter.api.LowerBounds;
import dev.shunter.api.MigrationAlgorithm;
import dev.shunter.api.Monitor;
import dev.shunter.api.PlanRequest;
import dev.shunter.calls.Listing;
import dev.shunter.calls.Registry;
import dev.shunter.model.LowerBound;
import dev.shunter.model.Migration;
import dev.shunter.model.Plan;
import dev.shunter.model.Problem;
import dev.shunter.testkit.Sketch;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.function.Executable;

/** A planner without a container, with stand-ins for the bounds and the stock services. */
final class Rig implements LowerBounds {
  static final MigrationAlgorithm ONE_BY_ONE = (problem, context) -> Schedules.oneByOne(problem);

  final PlannerComponent planner = new PlannerComponent(this, Map.of());
  final List<Integer> tightenedTo = new CopyOnWriteArrayList<>();
  volatile Function<Problem, LowerBound> quick = problem -> LowerBound.of(0, "quick");
  private long nextId;

  Rig() {
    correspondence(
        "direct", (migration, context) -> IntStream.range(0, migration.groups().rows()).toArray());
  }

  /** Two moves that share no disk, so one round is enough. No disk is drained. */
  static Sketch twoMoves() {
    return new Sketch(4).move(0, 1).move(2, 3).item(on(0, 1, 2, 3), on(0, 1, 2, 3));
  }

  static PlanRequest.Builder request(Sketch sketch) {
    Migration migration = sketch.migration();
    return PlanRequest.builder(migration.current(), migration.target()).limits(migration.limits());
  }

  static <T extends Throwable> T assertFails(Class<T> type, String text, Executable work) {
    T failure = assertThrows(type, work);
    assertTrue(failure.getMessage().contains(text), failure.getMessage());
    return failure;
  }

  long algorithm(String name, MigrationAlgorithm algorithm) {
    return algorithm(Map.of(Listing.NAME, name), algorithm);
  }

  long algorithm(Map<String, ?> properties, MigrationAlgorithm algorithm) {
    put(planner.algorithms, properties, () -> algorithm);
    return nextId;
  }

  <T> void put(Registry<T> registry, Map<String, ?> properties, Supplier<T> loader) {
    Map<String, Object> all = new HashMap<>(properties);
    all.put("service.id", ++nextId);
    registry.put(all, Listing.of(all, "add.on", "1.2.3"), loader);
  }

  void correspondence(String name, Correspondence correspondence) {
    put(planner.correspondences, Map.of(Listing.NAME, name), () -> correspondence);
  }

  Plan plan(PlanRequest.Builder request) {
    return planner.plan(request.build(), Monitor.NONE);
  }

  Plan plan(String algorithm) {
    return plan(request(twoMoves()).algorithm(algorithm));
  }

  @Override
  public LowerBound quick(Problem problem, Context context) {
    return quick.apply(problem);
  }

  @Override
  public LowerBound tighten(Problem problem, LowerBound known, int rounds, Context context) {
    tightenedTo.add(rounds);
    return known.withRounds(Math.max(1, known.rounds()), "tight");
  }
}
