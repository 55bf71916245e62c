package dev.shunter.mover.files.internal;

import dev.shunter.api.Monitor;
import java.util.Arrays;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Holds each disk to a number of bytes per second sent, and as many received. */
final class Throttle {
  private static final int CHUNKS_PER_SECOND = 20;
  private static final long LONGEST_PAUSE = TimeUnit.MILLISECONDS.toNanos(100);

  /** Unused allowance is kept this long, so that the time spent on I/O is not waited again. */
  private static final long CREDIT = TimeUnit.MILLISECONDS.toNanos(50);

  /** Each disk's bytes per second, which may be infinite. */
  private final double[] rates;

  private final double slowest;
  private final Monitor monitor;
  private final long origin = System.nanoTime();

  /** When each disk will have paid for what it has sent, and received, since the origin. */
  private final long[] sentUntil;

  private final long[] receivedUntil;

  Throttle(IntFunction<OptionalLong> rate, int disks, Monitor monitor) {
    rates =
        IntStream.range(0, disks)
            .mapToObj(rate)
            .mapToDouble(
                own -> own.isPresent() ? (double) own.getAsLong() : Double.POSITIVE_INFINITY)
            .toArray();
    slowest = Arrays.stream(rates).min().orElse(Double.POSITIVE_INFINITY);
    this.monitor = monitor;
    sentUntil = new long[disks];
    receivedUntil = new long[disks];
  }

  /** Returns how many bytes to move at a time, so that a slow copy flows evenly. */
  int chunk() {
    double even = slowest / CHUNKS_PER_SECOND;
    return (int) Math.max(1, Math.min(Workshop.CHUNK, even));
  }

  /** Waits until bytes may go from one disk to another. */
  void pass(int from, int to, int bytes) {
    if (Double.isInfinite(slowest)) {
      return;
    }
    long due = book(from, to, bytes);
    for (long wait = due - now(); wait > 0; wait = due - now()) {
      monitor.checkCancelled();
      LockSupport.parkNanos(Math.min(wait, LONGEST_PAUSE));
    }
  }

  private synchronized long book(int from, int to, int bytes) {
    long earliest = now() - CREDIT;
    sentUntil[from] = Math.max(sentUntil[from], earliest) + nanos(bytes, from);
    receivedUntil[to] = Math.max(receivedUntil[to], earliest) + nanos(bytes, to);
    return Math.max(sentUntil[from], receivedUntil[to]);
  }

  private long nanos(int bytes, int disk) {
    return (long) Math.ceil(bytes * 1e9 / rates[disk]);
  }

  private long now() {
    return System.nanoTime() - origin;
  }
}
