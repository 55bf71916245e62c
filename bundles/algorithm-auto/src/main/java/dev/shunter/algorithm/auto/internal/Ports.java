package dev.shunter.algorithm.auto.internal;

import dev.shunter.model.Problem;
import java.util.Arrays;

/**
 * The things whose streams a copy occupies. Port {@code d} is disk d. With duplex, that port only
 * sends, and a second one receives.
 */
final class Ports {
  final int count;
  final int maxParallel;
  private final int disks;
  private final int[] streams;
  private final boolean simple;

  Ports(Problem problem) {
    disks = problem.diskCount();
    count = problem.limits().duplex() ? 2 * disks : disks;
    maxParallel = problem.limits().maxParallel().orElse(Integer.MAX_VALUE);
    streams = new int[count];
    for (int port = 0; port < count; port++) {
      streams[port] = problem.streams(disk(port));
    }
    simple = Arrays.stream(streams).allMatch(each -> each == 1);
  }

  int receiving(int disk) {
    return count - disks + disk;
  }

  int disk(int port) {
    return port < disks ? port : port - disks;
  }

  int streams(int port) {
    return streams[port];
  }

  /** Tells whether every port has one stream. */
  boolean simple() {
    return simple;
  }

  boolean duplex() {
    return count > disks;
  }
}
