package dev.shunter.kafka.live.internal;

import dev.shunter.api.Monitor;
import dev.shunter.api.format.Display;
import dev.shunter.kafka.internal.replicas.Directories;
import dev.shunter.kafka.internal.replicas.Partition;
import dev.shunter.kafka.internal.replicas.Replicas;
import dev.shunter.model.ShunterException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.LogDirDescription;

/**
 * Finds each arriving replica a log directory with room for it, going by what the broker reports
 * just then. A dropped replica keeps its space for log.segment.delete.delay.ms, so a lack of room
 * is waited out for a while.
 */
final class Rooms {
  private static final int PATIENCES = 2;

  /** A replica on its way into a directory of a broker, or into {@link Replicas#ANY}. */
  record Arrival(Partition partition, int broker, String dir, long size) {}

  private final Connection connection;
  private final Monitor monitor;
  private final List<Arrival> underWay = new ArrayList<>();

  Rooms(Connection connection, Monitor monitor) {
    this.connection = connection;
    this.monitor = monitor;
  }

  /** Returns the arrivals with their directories, whose room is theirs until they are released. */
  List<Arrival> reserve(List<Arrival> wanted) {
    Set<Integer> brokers = wanted.stream().map(Arrival::broker).collect(Collectors.toSet());
    Stopwatch waited = new Stopwatch();
    for (boolean first = true; ; first = false) {
      List<Arrival> placed = new ArrayList<>();
      Optional<String> lack = place(wanted, LogDirs.describe(connection, brokers), placed);
      if (lack.isEmpty()) {
        return placed;
      }
      if (waited.exceeds(connection.patience().multipliedBy(PATIENCES))) {
        throw new ShunterException(lack.get() + "; make room, or scan and plan again");
      }
      if (first) {
        monitor.warn(lack.get() + "; waiting");
      }
      connection.pause(waited);
    }
  }

  synchronized void release(List<Arrival> placed) {
    underWay.removeAll(new HashSet<>(placed));
  }

  /** Places all arrivals, or returns why one has no room. */
  private synchronized Optional<String> place(
      List<Arrival> wanted,
      Map<Integer, Map<String, LogDirDescription>> dirs,
      List<Arrival> placed) {
    for (Map.Entry<Integer, Map<String, LogDirDescription>> broker : dirs.entrySet()) {
      Map<String, Long> free = free(broker.getKey(), broker.getValue());
      List<Arrival> own = wanted.stream().filter(it -> it.broker() == broker.getKey()).toList();
      long arriving = own.stream().mapToLong(Arrival::size).sum();
      for (Arrival arrival : own) {
        String dir = arrival.dir();
        long size = missing(arrival, broker.getValue());
        if (dir.equals(Replicas.ANY)) {
          dir = Directories.take(free, size, arriving);
        } else {
          free.computeIfPresent(dir, (same, bytes) -> bytes - size);
        }
        if (size > 0 && free.getOrDefault(dir, 0L) < 0) {
          return Optional.of(
              "%s needs %s, and %s on broker %s has %s free"
                  .formatted(
                      arrival.partition(),
                      Display.bytes((double) size),
                      dir,
                      arrival.broker(),
                      Display.bytes((double) Math.max(0, free.getOrDefault(dir, 0L) + size))));
        }
        placed.add(new Arrival(arrival.partition(), arrival.broker(), dir, arrival.size()));
        arriving -= arrival.size();
      }
    }
    underWay.addAll(placed);
    return Optional.empty();
  }

  private Map<String, Long> free(int broker, Map<String, LogDirDescription> dirs) {
    Map<String, Long> free = Brokers.free(dirs);
    for (Arrival other : underWay) {
      if (other.broker() == broker) {
        long size = missing(other, dirs);
        free.replaceAll((dir, bytes) -> bytes - (mayEnter(other, dir) ? size : 0));
      }
    }
    return free;
  }

  /** Returns the bytes of an arrival that are not in its directory yet. */
  private static long missing(Arrival arrival, Map<String, LogDirDescription> dirs) {
    long arrived = 0;
    for (Map.Entry<String, LogDirDescription> dir : dirs.entrySet()) {
      var log = dir.getValue().replicaInfos().get(Cluster.key(arrival.partition()));
      arrived += log != null && mayEnter(arrival, dir.getKey()) ? log.size() : 0;
    }
    return Math.max(0, arrival.size() - arrived);
  }

  private static boolean mayEnter(Arrival arrival, String dir) {
    return arrival.dir().equals(Replicas.ANY) || arrival.dir().equals(dir);
  }
}
