package dev.shunter.executor.internal;

import dev.shunter.api.apply.MoverSession;
import dev.shunter.api.apply.Step;
import dev.shunter.api.format.SpaceUnit;
import dev.shunter.timeline.RunningCopies;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Predicts how long a run takes, by having its own {@link Dispatcher} start the steps on a
 * simulated clock. So it holds for any plan at any throttle, and for the rest of a run that was
 * stopped.
 */
final class Forecast {
  private final Agenda agenda;
  private final MoverSession mover;
  private final RunningCopies running;

  /** The batches that are starting up, by their first steps. */
  private final Map<Integer, List<Integer>> starting = new HashMap<>();

  /** The batch of each copy that is flowing, and how many flows each batch has. */
  private final Map<Integer, List<Integer>> flowing = new HashMap<>();

  private final Map<Integer, Integer> flows = new HashMap<>();

  private Forecast(Agenda agenda, MoverSession mover) {
    this.agenda = agenda;
    this.mover = mover;
    running = new RunningCopies(agenda.pipes(), agenda.count());
  }

  /** Returns nothing unless all copies have a throttle, and sizes. */
  static Optional<Duration> of(Assignment job, MoverSession mover) {
    Agenda agenda = job.agenda();
    int[] copies =
        job.runnableSteps().stream().filter(step -> agenda.kind(step) == Step.Kind.COPY).toArray();
    boolean throttled =
        IntStream.of(copies)
            .allMatch(
                copy ->
                    job.throttle(agenda.sender(copy)).isPresent()
                        || job.throttle(agenda.disk(copy)).isPresent());
    return copies.length > 0 && throttled && SpaceUnit.of(agenda.problem()) != SpaceUnit.ITEMS
        ? Optional.of(
            Duration.ofMillis(Math.round(1000 * new Forecast(agenda, mover).seconds(job))))
        : Optional.empty();
  }

  private double seconds(Assignment job) {
    Dispatcher dispatcher =
        new Dispatcher(
            agenda,
            job.pendingSteps(),
            job.runnableSteps(),
            job.interruptedSteps(),
            job.room(),
            mover,
            running::now);
    do {
      job.monitor().checkCancelled();
      for (int step = running.poll(); step != RunningCopies.NONE; step = running.poll()) {
        List<Integer> started = starting.remove(step);
        List<Integer> batch =
            started == null ? Objects.requireNonNull(flowing.remove(step)) : started;
        if (started != null && agenda.kind(step) == Step.Kind.COPY) {
          flow(batch);
        } else if (started != null || flows.merge(batch.get(0), -1, Integer::sum) == 0) {
          dispatcher.ended(batch, each -> true);
        }
      }
      for (List<Integer> batch = dispatcher.next(); !batch.isEmpty(); batch = dispatcher.next()) {
        starting.put(batch.get(0), batch);
        running.pause(
            batch.get(0), agenda.kind(batch.get(0)) == Step.Kind.COPY ? mover.startUp() : 0);
      }
    } while (running.advance());
    return running.now();
  }

  /** A batch's copies between the same two disks flow as one. */
  private void flow(List<Integer> batch) {
    Collection<List<Integer>> lanes =
        batch.stream()
            .collect(Collectors.groupingBy(copy -> List.of(agenda.sender(copy), agenda.disk(copy))))
            .values();
    flows.put(batch.get(0), lanes.size());
    for (List<Integer> lane : lanes) {
      int first = lane.get(0);
      flowing.put(first, batch);
      running.start(
          first,
          lane.stream().mapToDouble(agenda::size).sum(),
          agenda.sender(first),
          agenda.disk(first));
    }
  }
}
