package dev.shunter.benchmark;

import static dev.shunter.benchmark.Table.number;
import static dev.shunter.benchmark.Table.seconds;

import com.google.gson.Gson;
import dev.shunter.brokers.Brokers;
import dev.shunter.harness.Await;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.Node;
import org.apache.kafka.tools.reassign.ReassignPartitionsCommand;

/** Drains a broker of empty partitions with {@code apply}, and with one call of Kafka's tool. */
final class KafkaCase {
  private static final String TOPIC = "small";
  private static final int DRAINED = 4;

  private final Lab lab;
  private final Admin admin;
  private final String address;
  private final Map<Integer, List<Integer>> before;
  private final Map<Integer, List<Integer>> after;

  private KafkaCase(Lab lab, Admin admin, String address) {
    this.lab = lab;
    this.admin = admin;
    this.address = address;
    List<Integer> partitions = IntStream.range(0, lab.scaled(1000)).boxed().toList();
    before =
        partitions.stream().collect(Collectors.toMap(p -> p, p -> List.of(1 + p % 3, DRAINED)));
    after =
        partitions.stream()
            .collect(Collectors.toMap(p -> p, p -> List.of(1 + p % 3, 1 + (p + 1) % 3)));
  }

  /** Something that is measured on a cluster. */
  interface Measurement {
    Table on(Admin admin, String address) throws IOException;
  }

  static Table run(Lab lab) throws IOException {
    return onCluster((admin, address) -> new KafkaCase(lab, admin, address).measure());
  }

  static Table onCluster(Measurement measurement) throws IOException {
    try (Brokers brokers = new Brokers();
        Admin admin = Admin.create(Map.of("bootstrap.servers", brokers.address(1)))) {
      return measurement.on(admin, brokers.address(1));
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted", interrupted);
    }
  }

  private Table measure() throws IOException {
    Path current = write(lab.file("current.json"), TOPIC, before);
    Path target = write(lab.file("target.json"), TOPIC, after);
    get(admin.createTopics(List.of(new NewTopic(TOPIC, before))).all());
    // The brokers' code is compiled during the first move, which neither side should pay for.
    reassign(target, after);
    double[] took =
        lab.medians(
            () -> {
              reassign(current, before);
              Lab.remove(lab.file("journal"));
              double seconds =
                  lab.migrate(
                      List.of(
                          "apply",
                          current,
                          target,
                          "--kafka",
                          address,
                          "--journal",
                          "journal",
                          "--yes"));
              await(after);
              return seconds;
            },
            () -> {
              reassign(current, before);
              return reassign(target, after);
            });
    Table table =
        new Table(
            "`kafka`: one of four brokers drained of empty partitions.",
            "Partitions",
            "`apply`",
            "`kafka-reassign-partitions`",
            "Ratio (≤ 2)");
    table.row(
        number(before.size()),
        seconds(took[0]),
        seconds(took[1]),
        Table.atMost(2, took[0] / took[1]));
    return table;
  }

  /** Times Kafka's tool, until the cluster has done what it asked for. */
  private double reassign(Path file, Map<Integer, List<Integer>> lists) throws IOException {
    long began = System.nanoTime();
    lab.execute(
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java"),
            List.of(
                "-cp",
                System.getProperty("java.class.path"),
                ReassignPartitionsCommand.class.getName()),
            List.of("--bootstrap-server", address, "--reassignment-json-file", file, "--execute")));
    Await.until(
        "the reassignments",
        () -> get(admin.listPartitionReassignments().reassignments()).isEmpty());
    double seconds = (System.nanoTime() - began) / 1e9;
    await(lists);
    return seconds;
  }

  /** Waits until the lists are right, and the brokers have let go of all other replicas. */
  private void await(Map<Integer, List<Integer>> lists) {
    Await.until(
        "the replicas",
        () ->
            get(admin.describeTopics(List.of(TOPIC)).allTopicNames()).values().stream()
                    .flatMap(topic -> topic.partitions().stream())
                    .allMatch(
                        it ->
                            it.replicas().stream()
                                .map(Node::id)
                                .toList()
                                .equals(lists.get(it.partition())))
                && logs() == lists.values().stream().mapToInt(List::size).sum());
  }

  private int logs() {
    return get(admin.describeLogDirs(List.of(1, 2, 3, DRAINED)).allDescriptions()).values().stream()
        .flatMap(dirs -> dirs.values().stream())
        .mapToInt(dir -> dir.replicaInfos().size())
        .sum();
  }

  static Path write(Path file, String topic, Map<Integer, List<Integer>> lists) throws IOException {
    List<Map<String, Object>> entries =
        lists.entrySet().stream()
            .map(it -> Map.of("topic", topic, "partition", it.getKey(), "replicas", it.getValue()))
            .toList();
    return Files.writeString(file, new Gson().toJson(Map.of("version", 1, "partitions", entries)));
  }

  static <T> T get(KafkaFuture<T> answer) {
    return answer.toCompletionStage().toCompletableFuture().join();
  }
}
