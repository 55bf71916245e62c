package dev.shunter.kafka.internal;

import dev.shunter.api.format.Document;
import dev.shunter.kafka.internal.replicas.Assignment;
import dev.shunter.kafka.internal.replicas.Partition;
import dev.shunter.kafka.internal.replicas.Replicas;
import dev.shunter.model.InputException;
import dev.shunter.model.Layout;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** What kcat -L has said, in either of its forms. */
final class KcatListing {
  final Set<Integer> running = new HashSet<>();
  final Completeness completeness = new Completeness();
  private final Assignment assignment = new Assignment();

  void add(Partition partition, String leader, List<Integer> replicas, List<Integer> inSync) {
    Optional<Integer> known = Values.leader(leader);
    assignment.add(partition, Replicas.of(replicas), known);
    assignment.inSync(partition, Stream.concat(inSync.stream(), known.stream()).toList());
    if (known.isEmpty()) {
      assignment.leaderless(partition);
    }
    completeness.list(partition);
  }

  Layout toLayout(Document document) {
    if (assignment.isEmpty()) {
      throw new InputException(document.name(), "it lists no partition; save kcat's whole output");
    }
    completeness.warn(document);
    // An excerpt may lack the list of brokers.
    if (!running.isEmpty()) {
      assignment.running(running);
    }
    return assignment.toLayout(document.name(), document::warn);
  }
}
