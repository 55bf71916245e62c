package dev.shunter.kafka.live.internal;

import dev.shunter.kafka.internal.replicas.Partition;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.ListTopicsOptions;
import org.apache.kafka.clients.admin.NewPartitionReassignment;
import org.apache.kafka.clients.admin.PartitionReassignment;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.Node;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.TopicPartitionInfo;
import org.apache.kafka.common.errors.NoReassignmentInProgressException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;

/** The brokers, partitions and reassignments of a cluster. */
final class Cluster {
  private final Connection connection;

  Cluster(Connection connection) {
    this.connection = connection;
  }

  Connection connection() {
    return connection;
  }

  String id() {
    return connection.await(
        "read the cluster's id", connection.admin().describeCluster().clusterId());
  }

  /** Returns the brokers that are running. */
  SortedMap<Integer, Node> brokers() {
    SortedMap<Integer, Node> brokers = new TreeMap<>();
    connection
        .await("list the brokers", connection.admin().describeCluster().nodes())
        .forEach(node -> brokers.put(node.id(), node));
    return brokers;
  }

  /** Returns all topics. The internal ones count too: a broker is not empty while it has them. */
  Set<String> topics() {
    ListTopicsOptions all = new ListTopicsOptions().listInternal(true);
    return connection.await("list the topics", connection.admin().listTopics(all).names());
  }

  /** Describes all partitions of the topics that some partitions belong to. */
  Map<Partition, PartitionState> describe(Collection<Partition> partitions) {
    return describeTopics(partitions.stream().map(Partition::topic).collect(Collectors.toSet()));
  }

  /** Describes the partitions of those of the topics that exist. */
  Map<Partition, PartitionState> describeTopics(Set<String> topics) {
    Map<Partition, PartitionState> states = new HashMap<>();
    connection
        .admin()
        .describeTopics(topics)
        .topicNameValues()
        .forEach(
            (topic, answer) ->
                connection
                    .awaitUnless(
                        UnknownTopicOrPartitionException.class, "describe topic " + topic, answer)
                    .map(TopicDescription::partitions)
                    .orElse(List.of())
                    .forEach(
                        info -> states.put(new Partition(topic, info.partition()), state(info))));
    return states;
  }

  private static PartitionState state(TopicPartitionInfo info) {
    return new PartitionState(
        info.replicas().stream().map(Node::id).toList(),
        info.isr().stream().map(Node::id).toList(),
        info.replicas().stream().filter(Node::isEmpty).map(Node::id).toList(),
        Optional.ofNullable(info.leader()).map(Node::id).filter(id -> id >= 0));
  }

  /** Returns all reassignments in progress, as the controller knows them. */
  SortedMap<Partition, PartitionReassignment> reassignments() {
    return reassignments(connection.admin().listPartitionReassignments().reassignments());
  }

  /** Returns the reassignments in progress for some partitions. */
  SortedMap<Partition, PartitionReassignment> reassignments(Collection<Partition> partitions) {
    Set<TopicPartition> asked = partitions.stream().map(Cluster::key).collect(Collectors.toSet());
    return reassignments(connection.admin().listPartitionReassignments(asked).reassignments());
  }

  private SortedMap<Partition, PartitionReassignment> reassignments(
      Future<Map<TopicPartition, PartitionReassignment>> answer) {
    SortedMap<Partition, PartitionReassignment> found = new TreeMap<>();
    connection
        .await("list the reassignments", answer)
        .forEach((key, value) -> found.put(partition(key), value));
    return found;
  }

  /** Returns the replica list that a reassignment will leave. */
  static List<Integer> goal(PartitionReassignment reassignment) {
    return reassignment.replicas().stream()
        .filter(broker -> !reassignment.removingReplicas().contains(broker))
        .toList();
  }

  /** Returns the replicas that cancelling a reassignment would leave. */
  static List<Integer> origin(PartitionReassignment reassignment) {
    return reassignment.replicas().stream()
        .filter(broker -> !reassignment.addingReplicas().contains(broker))
        .toList();
  }

  /** Starts reassignments, except in deleted topics. It returns when the controller has them. */
  void reassign(Map<Partition, List<Integer>> lists) {
    Map<TopicPartition, Optional<NewPartitionReassignment>> request = new HashMap<>();
    lists.forEach(
        (partition, list) ->
            request.put(key(partition), Optional.of(new NewPartitionReassignment(list))));
    connection
        .admin()
        .alterPartitionReassignments(request)
        .values()
        .forEach(
            (partition, answer) ->
                connection.awaitUnless(
                    UnknownTopicOrPartitionException.class, "reassign " + partition, answer));
  }

  /** Cancels reassignments, and returns the partitions whose had not ended in the meantime. */
  List<Partition> cancel(Collection<Partition> partitions) {
    Map<TopicPartition, Optional<NewPartitionReassignment>> request = new HashMap<>();
    partitions.forEach(partition -> request.put(key(partition), Optional.empty()));
    List<Partition> cancelled = new ArrayList<>();
    connection
        .admin()
        .alterPartitionReassignments(request)
        .values()
        .forEach(
            (key, answer) ->
                connection
                    .awaitUnless(
                        NoReassignmentInProgressException.class,
                        "cancel the reassignment of " + key,
                        answer.thenApply(done -> partition(key)))
                    .ifPresent(cancelled::add));
    return cancelled;
  }

  static Partition partition(TopicPartition key) {
    return new Partition(key.topic(), key.partition());
  }

  static TopicPartition key(Partition partition) {
    return new TopicPartition(partition.topic(), partition.number());
  }
}
