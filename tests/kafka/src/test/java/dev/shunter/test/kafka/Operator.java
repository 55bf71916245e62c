package dev.shunter.test.kafka;

import dev.shunter.brokers.Brokers;
import dev.shunter.harness.Await;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.ListTopicsOptions;
import org.apache.kafka.clients.admin.NewPartitionReassignment;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.PartitionReassignment;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.Node;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.TopicPartitionInfo;
import org.apache.kafka.common.TopicPartitionReplica;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.RetriableException;

/** What a test does to the cluster and sees of it, through a client of its own. */
final class Operator implements AutoCloseable {
  static final String LEADER_RATE = "leader.replication.throttled.rate";
  static final String FOLLOWER_RATE = "follower.replication.throttled.rate";
  static final String LEADERS = "leader.replication.throttled.replicas";

  /** A setting that matters to no test, and that a broker can change while it runs. */
  private static final String MARK = "log.cleaner.backoff.ms";

  private static final AtomicInteger MARKS = new AtomicInteger(20_000);

  private final Brokers cluster;
  private final Admin admin;

  Operator(Brokers cluster, String address) {
    this.cluster = cluster;
    admin = Admin.create(Map.of("bootstrap.servers", address));
  }

  static <T> T get(KafkaFuture<T> answer) {
    return answer.toCompletionStage().toCompletableFuture().join();
  }

  /** Waits for a value, because a broker hears of a change a moment after the controller. */
  static void eventually(Object expected, Supplier<?> actual) {
    List<Object> last = new ArrayList<>(List.of("nothing"));
    try {
      Await.until(String.valueOf(expected), () -> look(actual, last).equals(expected));
    } catch (AssertionError timeout) {
      throw new AssertionError("expected " + expected + " but last saw " + last.get(0), timeout);
    }
  }

  private static Object look(Supplier<?> actual, List<Object> last) {
    try {
      last.set(0, actual.get());
    } catch (CompletionException fault) {
      if (!(fault.getCause() instanceof RetriableException)) {
        throw fault;
      }
      last.set(0, fault);
    }
    return last.get(0);
  }

  /**
   * Waits until every running broker knows of all changes so far, since a client may ask any of
   * them. Brokers apply changes in order, so it makes one more and looks for it on each.
   */
  void catchUp() {
    String mark = Integer.toString(MARKS.incrementAndGet());
    alter(new ConfigResource(ConfigResource.Type.BROKER, ""), MARK, mark);
    for (int id : cluster.running()) {
      eventually(
          mark,
          () ->
              get(admin.describeConfigs(List.of(broker(id))).all())
                  .get(broker(id))
                  .get(MARK)
                  .value());
    }
  }

  Admin admin() {
    return admin;
  }

  /** Creates a topic with a replica list for each partition. */
  void create(String topic, List<List<Integer>> lists) {
    Map<Integer, List<Integer>> assignment = new HashMap<>();
    lists.forEach(list -> assignment.put(assignment.size(), list));
    get(admin.createTopics(List.of(new NewTopic(topic, assignment))).all());
    catchUp();
  }

  void delete(String topic) {
    get(admin.deleteTopics(List.of(topic)).all());
    catchUp();
  }

  List<TopicPartitionInfo> partitions(String topic) {
    return get(admin.describeTopics(List.of(topic)).allTopicNames()).get(topic).partitions();
  }

  List<List<Integer>> replicas(String topic) {
    return partitions(topic).stream()
        .map(partition -> partition.replicas().stream().map(Node::id).toList())
        .toList();
  }

  /** Returns the replica lists of all partitions, by item id. */
  Map<String, List<Integer>> assignment() {
    Map<String, List<Integer>> assignment = new TreeMap<>();
    for (String topic : topics()) {
      List<List<Integer>> lists = replicas(topic);
      for (int partition = 0; partition < lists.size(); partition++) {
        assignment.put(topic + "-" + partition, lists.get(partition));
      }
    }
    return assignment;
  }

  private Set<String> topics() {
    return get(admin.listTopics(new ListTopicsOptions().listInternal(true)).names());
  }

  void reassign(String topic, int partition, List<Integer> brokers) {
    var request = Optional.of(new NewPartitionReassignment(brokers));
    get(
        admin
            .alterPartitionReassignments(Map.of(new TopicPartition(topic, partition), request))
            .all());
    catchUp();
  }

  /** Returns the brokers that are being added, by item id. */
  Map<String, List<Integer>> adding() {
    Map<String, List<Integer>> adding = new TreeMap<>();
    Map<TopicPartition, PartitionReassignment> running =
        get(admin.listPartitionReassignments().reassignments());
    running.forEach((key, value) -> adding.put(key.toString(), value.addingReplicas()));
    return adding;
  }

  String logDir(String topic, int partition, int broker) {
    TopicPartitionReplica replica = new TopicPartitionReplica(topic, partition, broker);
    return String.valueOf(
        get(admin.describeReplicaLogDirs(List.of(replica)).all())
            .get(replica)
            .getCurrentReplicaLogDir());
  }

  static ConfigResource broker(int id) {
    return new ConfigResource(ConfigResource.Type.BROKER, Integer.toString(id));
  }

  static ConfigResource topic(String name) {
    return new ConfigResource(ConfigResource.Type.TOPIC, name);
  }

  /** Sets a value; null removes it. */
  void set(ConfigResource owner, String name, String value) {
    alter(owner, name, value);
    catchUp();
  }

  private void alter(ConfigResource owner, String name, String value) {
    AlterConfigOp.OpType kind =
        value == null ? AlterConfigOp.OpType.DELETE : AlterConfigOp.OpType.SET;
    Collection<AlterConfigOp> change =
        List.of(new AlterConfigOp(new ConfigEntry(name, value), kind));
    get(admin.incrementalAlterConfigs(Map.of(owner, change)).all());
  }

  /** Returns every setting that a running broker or a topic has of its own, by "OWNER NAME". */
  Map<String, String> throttles() {
    List<ConfigResource> owners = new ArrayList<>();
    get(admin.describeCluster().nodes()).forEach(node -> owners.add(broker(node.id())));
    topics().forEach(name -> owners.add(topic(name)));
    Map<String, String> settings = new TreeMap<>();
    get(admin.describeConfigs(owners).all())
        .forEach(
            (owner, config) ->
                config.entries().stream()
                    .filter(entry -> entry.source().name().startsWith("DYNAMIC_"))
                    .filter(entry -> entry.name().matches(".*(throttled|log.dirs.io).*"))
                    .forEach(
                        entry -> settings.put(owner.name() + " " + entry.name(), entry.value())));
    return settings;
  }

  /** Deletes all topics and throttles. */
  void clear() {
    catchUp();
    get(admin.deleteTopics(topics()).all());
    catchUp();
    for (String setting : throttles().keySet()) {
      String[] words = setting.split(" ", -1);
      if (words[0].matches("\\d+")) {
        set(broker(Integer.parseInt(words[0])), words[1], null);
      }
    }
    eventually(Map.of(), this::throttles);
  }

  @Override
  public void close() {
    admin.close();
  }
}
