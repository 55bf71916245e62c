package dev.shunter.test.kafka;

import static dev.shunter.test.kafka.Operator.eventually;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.harness.Project;
import dev.shunter.harness.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Runs the commands of docs/kafka.md as they are written, with Kafka's own tools. */
class WalkThroughTest extends ClusterCase {
  private static final Map<String, String> TOOLS =
      Map.of(
          "kafka-topics.sh", "TopicCommand",
          "kafka-log-dirs.sh", "LogDirsCommand",
          "kafka-reassign-partitions.sh", "reassign.ReassignPartitionsCommand");

  @BeforeEach
  void installTools() throws IOException {
    script("migrate", "'" + Project.distribution().resolve("bin/migrate") + "'");
    for (Map.Entry<String, String> tool : TOOLS.entrySet()) {
      script(
          tool.getKey(),
          "\"$JAVA_HOME/bin/java\" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC"
              + " org.apache.kafka.tools."
              + tool.getValue());
    }
    operator.create("orders", List.of(List.of(4, 1), List.of(4, 2), List.of(1, 3), List.of(2, 3)));
  }

  private void script(String name, String command) throws IOException {
    Path file = Files.writeString(folder.resolve(name), "#!/bin/sh\nexec " + command + " \"$@\"\n");
    assertTrue(file.toFile().setExecutable(true));
  }

  /** Runs the shell blocks under a heading. */
  private Result follow(String heading) throws IOException {
    String page = Files.readString(Project.root().resolve("docs/kafka.md"));
    int start = page.indexOf(" " + heading + "\n");
    String commands =
        Pattern.compile("```sh\n(.*?)```", Pattern.DOTALL)
            .matcher(page.substring(start, page.indexOf("\n##", start)))
            .results()
            .map(block -> block.group(1))
            .collect(Collectors.joining());
    assertFalse(commands.isBlank(), heading);
    return migrate
        .program(Path.of("/bin/sh"))
        .env("PATH", folder + ":" + System.getenv("PATH"))
        .env("CLASSPATH", System.getProperty("java.class.path"))
        .env("BROKER", address)
        .run("-ec", commands)
        .expect(0);
  }

  private void assertDrained() throws IOException {
    Map<String, List<Integer>> target = LayoutFile.read(folder.resolve("target.json")).assignment();
    assertEquals(4, target.size());
    assertFalse(target.values().stream().anyMatch(list -> list.contains(4)));
    eventually(target, operator::assignment);
    operator.catchUp();
    eventually(Map.of(), operator::throttles);
  }

  @Test
  void drainsABrokerThroughTheAdminApi() throws IOException {
    follow("Drain a broker");
    assertDrained();
  }

  @Test
  void aNewBrokerGetsItsShareOfEachTopicAndOfTheLeaders() throws IOException {
    operator.delete("orders");
    List<List<Integer>> ring =
        IntStream.range(0, 12).mapToObj(p -> List.of(1 + p % 3, 1 + (p + 1) % 3)).toList();
    operator.create("logs", Collections.nCopies(8, List.of(1, 2)));
    try (Records records = filled("clicks", ring)) {
      records.keepBusy(0);

      String described = follow("Add a broker").out();

      Map<String, Integer> counts = new TreeMap<>();
      Matcher line =
          Pattern.compile("Topic: (\\w+)\tPartition: .*Leader: (\\d)\tReplicas: (\\d),(\\d)")
              .matcher(described);
      while (line.find()) {
        counts.merge("leaders " + line.group(2), 1, Integer::sum);
        List.of(3, 4)
            .forEach(
                place -> counts.merge(line.group(1) + " " + line.group(place), 1, Integer::sum));
      }
      Map<String, Integer> even = new TreeMap<>();
      for (int broker = 1; broker <= 4; broker++) {
        even.putAll(Map.of("leaders " + broker, 5, "clicks " + broker, 6, "logs " + broker, 4));
      }
      assertEquals(even, counts, described);
      records.readBack();
    }
  }

  @Test
  void kafkasOwnToolAcceptsTheRoundFilesAndTheRollback() throws IOException {
    Map<String, List<Integer>> before = operator.assignment();
    Result run = follow("Drain a broker with files alone");
    assertEquals(2, run.out().lines().filter(it -> it.startsWith("Successfully started")).count());
    assertDrained();
    follow("Roll back");
    eventually(before, operator::assignment);
  }
}
