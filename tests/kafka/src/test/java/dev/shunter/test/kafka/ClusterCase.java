package dev.shunter.test.kafka;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.brokers.Brokers;
import dev.shunter.harness.Migrate;
import dev.shunter.harness.Result;
import dev.shunter.harness.Running;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.io.TempDir;

/** Gives a test the distribution, a folder, and the cluster without topics or throttles. */
@ExtendWith(ClusterCase.SharedBrokers.class)
abstract class ClusterCase {
  /** A throttle under which no copy of a filled partition ends while a test runs. */
  static final String CRAWL = "1000";

  static Brokers brokers;

  @TempDir Path folder;
  String address;
  Operator operator;
  Migrate migrate;

  /** Starts the brokers once, and stops them after the last test. */
  static final class SharedBrokers implements BeforeAllCallback {
    @Override
    public void beforeAll(ExtensionContext context) throws IOException, InterruptedException {
      if (brokers == null) {
        brokers = new Brokers();
        context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL).put(Brokers.class, brokers);
      }
    }
  }

  @BeforeEach
  void connect() {
    address = brokers.address(2);
    operator = new Operator(brokers, address);
    migrate = Migrate.in(folder);
  }

  @AfterEach
  void clear() {
    try (Operator closing = operator) {
      closing.clear();
    }
  }

  Records filled(String topic, List<List<Integer>> lists) {
    operator.create(topic, lists);
    Records records = new Records(address, topic, lists.size());
    records.fill();
    return records;
  }

  /** Writes reassignment JSON for a topic's first partitions, given as "[1,2]" and so on. */
  void write(String file, String topic, String... replicas) throws IOException {
    List<String> entries = new ArrayList<>();
    for (String list : replicas) {
      entries.add(
          "{'topic':'%s','partition':%s,'replicas':%s}".formatted(topic, entries.size(), list));
    }
    String json = "{'partitions':[" + String.join(",", entries) + "]}";
    Files.writeString(folder.resolve(file), json.replace('\'', '"'));
  }

  /** Scans the cluster into current.json. */
  Result scan() {
    return migrate.run("scan", "--kafka", address, "--out", "current.json").expect(0);
  }

  /** Makes target.json of current.json, and returns its replica lists. */
  Map<String, List<Integer>> retarget(String... more) throws IOException {
    Stream<String> command = Stream.of("retarget", "current.json", "--out", "target.json");
    migrate.run(Stream.concat(command, Stream.of(more)).toArray()).expect(0);
    return LayoutFile.read(folder.resolve("target.json")).assignment();
  }

  /** Starts apply on current.json and target.json. */
  Running apply(String... more) {
    return applyWith("journal", more);
  }

  Running applyWith(String journal, String... more) {
    List<String> arguments = new ArrayList<>(List.of("apply", "current.json", "target.json"));
    arguments.addAll(List.of("--kafka", address, "--journal", journal));
    arguments.addAll(List.of(more));
    return migrate.start(arguments.toArray());
  }

  /** Waits until a run is copying a partition of a topic, and fails at once if the run ends. */
  void awaitCopy(Running run, String topic) {
    Operator.eventually(
        true,
        () -> {
          assertTrue(run.alive(), run::toString);
          return operator.adding().keySet().stream().anyMatch(id -> id.startsWith(topic));
        });
  }

  static void assertSays(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), () -> "no '" + part + "' in:\n" + text);
    }
  }
}
