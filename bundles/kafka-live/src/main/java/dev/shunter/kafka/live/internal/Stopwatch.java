package dev.shunter.kafka.live.internal;

import java.time.Duration;

/** Measures the time since it was made. */
final class Stopwatch {
  private final long start = System.nanoTime();

  long millis() {
    return Duration.ofNanos(System.nanoTime() - start).toMillis();
  }

  boolean exceeds(Duration limit) {
    return millis() > limit.toMillis();
  }
}
