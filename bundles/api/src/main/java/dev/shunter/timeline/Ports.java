package dev.shunter.timeline;

import dev.shunter.model.Problem;
import java.util.Arrays;

/**
 * The things whose streams a copy occupies. Port {@code d} is disk d. With duplex, that port only
 * sends, and a second one receives.
 */
public final class Ports {
  public final int count;
  public final int maxParallel;
  final int disks;
  private final int[] streams;
  private final boolean singleStream;

  public Ports(Problem problem) {
    disks = problem.diskCount();
    count = problem.limits().duplex() ? 2 * disks : disks;
    maxParallel = problem.limits().maxParallel().orElse(Integer.MAX_VALUE);
    streams = new int[count];
    for (int port = 0; port < count; port++) {
      streams[port] = problem.streams(disk(port));
    }
    singleStream = Arrays.stream(streams).allMatch(each -> each == 1);
  }

  public int receiving(int disk) {
    return count - disks + disk;
  }

  public int disk(int port) {
    return port < disks ? port : port - disks;
  }

  public int streams(int port) {
    return streams[port];
  }

  /** Tells whether every port has one stream. */
  public boolean singleStream() {
    return singleStream;
  }

  public boolean duplex() {
    return count > disks;
  }
}
