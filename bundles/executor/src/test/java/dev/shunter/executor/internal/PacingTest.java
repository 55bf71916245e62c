package dev.shunter.executor.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.api.Monitor;
import dev.shunter.api.PlanRequest;
import dev.shunter.api.apply.ApplyRequest;
import dev.shunter.api.apply.Storage;
import dev.shunter.model.Migration;
import dev.shunter.model.Plan;
import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import dev.shunter.testkit.Sketch;
import java.nio.file.Path;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PacingTest {
  private static final long GB = 1_000_000_000;

  private final FakeStorage storage = new FakeStorage();
  private double now;

  /** Although it has two streams, d0 sends one copy after the other, each for so many seconds. */
  private static Plan plan(long size) {
    Problem problem =
        new Sketch(3)
            .move(0, 1)
            .size(size)
            .move(0, 2)
            .size(size)
            .disk(2, disk -> disk.bandwidth(GB))
            .limits(limits -> limits.withStreams(2).withBandwidth(GB))
            .problem();
    double each = problem.duration(0, 0, 1);
    return Plan.verify(
            problem,
            Schedule.builder()
                .copy(0, 0, 0, 1, 0, each)
                .copy(0, 1, 0, 2, each, 2 * each)
                .buildWithCleanup(problem))
        .build();
  }

  private Dispatcher dispatcher(long size) {
    Agenda agenda = new Agenda(plan(size));
    BitSet pending = new BitSet();
    agenda.inOrder().forEach(pending::set);
    Dispatcher dispatcher =
        new Dispatcher(
            agenda, pending, pending, new BitSet(), agenda.room(step -> false), storage, () -> now);
    assertEquals(List.of(0), dispatcher.next());
    return dispatcher;
  }

  @Test
  void aStreamThatThePlanLeavesIdleStaysIdleUntilTheCopyEnds() {
    Dispatcher dispatcher = dispatcher(10 * GB);

    assertEquals(List.of(), dispatcher.next());
    dispatcher.ended(List.of(0), step -> true);
    assertEquals(List.of(1), dispatcher.next());
  }

  @Test
  void anOverdueCopyHoldsNothingBack() {
    Dispatcher dispatcher = dispatcher(10 * GB);

    now = 14;
    assertEquals(List.of(), dispatcher.next());
    now = 16;
    assertEquals(List.of(1), dispatcher.next());
  }

  @Test
  void shortCopiesOverlap() {
    assertEquals(List.of(1), dispatcher(GB / 100).next());
  }

  @Test
  void aJournalKeepsTheSpeedsAndTheEndsOfItsPlan(@TempDir Path journal) {
    Problem problem =
        new Sketch(2)
            .move(0, 1)
            .size(10)
            .disk(1, disk -> disk.rack("b"))
            .limits(all -> all.withBandwidth(5).withLink("rack", 2).withBarriers(true))
            .problem();
    Plan plan =
        Plan.verify(problem, Schedule.builder().copy(0, 0, 0, 1, 0, 5).buildWithCleanup(problem))
            .build();
    ApplyRequest request = request(plan).journal(journal).confirmed(true).build();
    new Run(request, null, storage, Monitor.NONE).execute();

    Plan kept = new Run(request, null, storage, Monitor.NONE).execute().plan();

    assertNotSame(plan, kept);
    assertEquals(5, kept.schedule().copies().end(0));
    assertEquals(OptionalDouble.of(5), kept.problem().limits().bandwidth());
    assertEquals(Map.of("rack", 2.0), kept.problem().limits().links());
    assertTrue(kept.problem().limits().barriers());
  }

  private static ApplyRequest.Builder request(Plan plan) {
    Migration migration = plan.problem().migration();
    PlanRequest planning =
        PlanRequest.builder(migration.current(), migration.target()).prune(true).build();
    return ApplyRequest.builder(planning, Storage.of("fake")).plan(plan);
  }

  @Test
  void aDryRunForecastsItsOwnThrottleWhichADisksBandwidthOverrides() {
    ApplyRequest.Builder request = request(plan(10 * GB));
    Supplier<Optional<Duration>> forecast =
        () -> new Run(request.build(), null, storage, Monitor.NONE).execute().forecast();

    assertEquals(Optional.empty(), forecast.get());
    request.throttle(GB / 1_000);
    // The forecast includes the time of the check, which is short beside this.
    assertEquals(20_000, (double) forecast.get().orElseThrow().toSeconds(), 100);
    assertEquals(OptionalLong.of(GB / 1_000), storage.job.throttle(1));
    assertEquals(OptionalLong.of(GB), storage.job.throttle(2));
  }
}
