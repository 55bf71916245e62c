package dev.shunter.kafka.live.internal;

import dev.shunter.api.Monitor;
import dev.shunter.api.format.Display;
import dev.shunter.kafka.internal.replicas.Partition;
import dev.shunter.kafka.internal.replicas.Replicas;
import dev.shunter.model.ShunterException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * Notices a copy that makes no headway. A new leader or a restarted broker only delays a copy, so
 * it warns first, and gives up only if a broker or the leader stays away ten times as long.
 */
final class CopyWatch {
  private static final int PATIENCES = 10;

  private final Partition partition;
  private final int receiver;
  private final Duration patience;
  private final Monitor monitor;
  private Stopwatch still = new Stopwatch();
  private Stopwatch blocked = new Stopwatch();
  private Stopwatch complete = new Stopwatch();
  private long arrived;
  private boolean warned;

  CopyWatch(Partition partition, int receiver, Duration patience, Monitor monitor) {
    this.partition = partition;
    this.receiver = receiver;
    this.patience = patience;
    this.monitor = monitor;
  }

  /** Takes the latest look at the copy, and throws a ShunterException to give up. */
  void observe(PartitionState state, List<Integer> goal, long bytes) {
    complete = state.inSync().contains(receiver) ? complete : new Stopwatch();
    if (complete.exceeds(patience)) {
      throw new ShunterException(
          "broker %s has %s, but Kafka does not finish the reassignment while only %s of the replicas %s are in sync; run this again when they are, or drain the others too"
              .formatted(receiver, partition, Replicas.text(state.inSync()), Replicas.text(goal)));
    }
    if (bytes != arrived) {
      arrived = bytes;
      still = new Stopwatch();
    }
    Optional<String> obstacle = obstacle(state);
    if (obstacle.isEmpty()) {
      blocked = new Stopwatch();
    } else if (blocked.exceeds(patience.multipliedBy(PATIENCES))) {
      throw new ShunterException(stuck(obstacle.get()) + "; run this again when that is mended");
    }
    if (!warned && still.exceeds(patience)) {
      warned = true;
      monitor.warn(stuck(obstacle.orElse("the throttle may be too low")) + "; still waiting");
    }
  }

  private Optional<String> obstacle(PartitionState state) {
    if (state.down().contains(receiver)) {
      return Optional.of("broker " + receiver + " is not running");
    }
    return state.leader().isEmpty() ? Optional.of("the partition has no leader") : Optional.empty();
  }

  private String stuck(String reason) {
    return "the copy of %s to broker %s has not grown for %s: %s"
        .formatted(partition, receiver, Display.duration(still.millis() / 1000.0), reason);
  }
}
