package dev.shunter.mover.files.internal;

import dev.shunter.api.Monitor;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

/** Holds each disk to a number of bytes per second sent, and as many received. */
final class Throttle {
  private static final int CHUNKS_PER_SECOND = 20;
  private static final long LONGEST_PAUSE = TimeUnit.MILLISECONDS.toNanos(100);

  /** Unused allowance is kept this long, so that the time spent on I/O is not waited again. */
  private static final long CREDIT = TimeUnit.MILLISECONDS.toNanos(50);

  private final OptionalLong rate;
  private final Monitor monitor;
  private final long origin = System.nanoTime();

  /** When each disk will have paid for what it has sent, and received, since the origin. */
  private final long[] sentUntil;

  private final long[] receivedUntil;

  Throttle(OptionalLong rate, int disks, Monitor monitor) {
    this.rate = rate;
    this.monitor = monitor;
    sentUntil = new long[disks];
    receivedUntil = new long[disks];
  }

  /** Returns how many bytes to move at a time, so that a slow copy flows evenly. */
  int chunk() {
    long even = rate.orElse(Long.MAX_VALUE) / CHUNKS_PER_SECOND;
    return (int) Math.max(1, Math.min(Workshop.CHUNK, even));
  }

  /** Waits until bytes may go from one disk to another. */
  void pass(int from, int to, int bytes) {
    if (rate.isEmpty()) {
      return;
    }
    long due = book(from, to, (long) Math.ceil(bytes * 1e9 / (double) rate.getAsLong()));
    for (long wait = due - now(); wait > 0; wait = due - now()) {
      monitor.checkCancelled();
      LockSupport.parkNanos(Math.min(wait, LONGEST_PAUSE));
    }
  }

  private synchronized long book(int from, int to, long nanos) {
    long earliest = now() - CREDIT;
    sentUntil[from] = Math.max(sentUntil[from], earliest) + nanos;
    receivedUntil[to] = Math.max(receivedUntil[to], earliest) + nanos;
    return Math.max(sentUntil[from], receivedUntil[to]);
  }

  private long now() {
    return System.nanoTime() - origin;
  }
}
