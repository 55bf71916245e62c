package dev.shunter.kafka.internal.replicas;

import dev.shunter.api.format.Display;
import java.util.Collection;
import java.util.List;

/** How a partition is read while it is being reassigned, from a file and from a cluster alike. */
public final class Reassigning {
  private Reassigning() {}

  /**
   * Returns the replicas that count as copies. Kafka lists a replica from the moment it is being
   * added, but it has all the data only once it is in sync.
   */
  public static List<Integer> holders(
      List<Integer> replicas, Collection<Integer> adding, Collection<Integer> inSync) {
    return replicas.stream()
        .filter(broker -> !adding.contains(broker) || inSync.contains(broker))
        .toList();
  }

  /** Returns the warning about partitions that are being reassigned. */
  public static String warning(List<Partition> partitions) {
    return "a reassignment is in progress for "
        + Display.some(partitions)
        + "; replicas that are being added count only once they are in sync, and the layout will"
        + " be out of date when it ends";
  }
}
