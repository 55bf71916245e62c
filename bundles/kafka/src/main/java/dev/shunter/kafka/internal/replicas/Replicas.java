package dev.shunter.kafka.internal.replicas;

import dev.shunter.model.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A partition's replica list.
 *
 * @param brokers the brokers, the preferred leader first
 * @param logDirs the directory on each broker, or nothing if none is named
 */
public record Replicas(List<Integer> brokers, List<String> logDirs) {
  /** The log directory that leaves the choice to the broker. */
  public static final String ANY = Field.ANY;

  /** Copies the lists. */
  public Replicas {
    brokers = List.copyOf(brokers);
    logDirs = List.copyOf(logDirs);
  }

  /** Returns a list that names no directories. */
  public static Replicas of(List<Integer> brokers) {
    return new Replicas(brokers, List.of());
  }

  /** Returns brokers as Kafka's tools print them: "1,2,3". */
  public static String text(Collection<Integer> brokers) {
    return brokers.stream().map(String::valueOf).collect(Collectors.joining(","));
  }

  /** Returns the directory on a broker, or {@link #ANY}. */
  public String logDir(int broker) {
    int at = brokers.indexOf(broker);
    return at < 0 || logDirs.isEmpty() ? ANY : logDirs.get(at);
  }

  /** Returns the brokers on which a directory is named. */
  public List<Integer> withLogDir() {
    return brokers.stream().filter(broker -> !logDir(broker).equals(ANY)).toList();
  }

  /**
   * Returns this list changed as little as possible so that it has just the given brokers: those
   * that stay keep their places and directories, and new ones take the places that are vacated.
   */
  public Replicas on(List<Integer> members) {
    if (members.size() == brokers.size() && brokers.containsAll(members)) {
      return this;
    }
    Iterator<Integer> fresh =
        members.stream().filter(broker -> !brokers.contains(broker)).iterator();
    List<Integer> order = new ArrayList<>();
    for (int broker : brokers) {
      if (members.contains(broker)) {
        order.add(broker);
      } else if (fresh.hasNext()) {
        order.add(fresh.next());
      }
    }
    fresh.forEachRemaining(order::add);
    return new Replicas(
        order, logDirs.isEmpty() ? List.of() : order.stream().map(this::logDir).toList());
  }
}
