package dev.shunter.executor.internal;

import java.util.Arrays;
import java.util.Set;

/** Counts the streams that are free on each disk and in the whole system. */
final class FreeStreams {
  private final int[] free;
  private final int disks;
  private int spare;

  FreeStreams(Agenda agenda) {
    disks = agenda.problem().diskCount();
    free = new int[agenda.limits().duplex() ? 2 * disks : disks];
    Arrays.setAll(free, port -> agenda.streams(disk(port)));
    spare = agenda.limits().maxParallel().orElse(Integer.MAX_VALUE);
  }

  /** Returns the port through which a disk receives. It sends through that of its own number. */
  int receiving(int disk) {
    return free.length - disks + disk;
  }

  int disk(int port) {
    return port % disks;
  }

  /** Tells whether the system allows one more call. */
  boolean any() {
    return spare > 0;
  }

  boolean at(int port) {
    return free[port] > 0;
  }

  /** Takes a stream of each port, and one of the system. */
  void take(Set<Integer> ports) {
    ports.forEach(port -> free[port]--);
    spare--;
  }

  void release(Set<Integer> ports) {
    ports.forEach(port -> free[port]++);
    spare++;
  }
}
