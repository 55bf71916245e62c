package dev.shunter.test.kafka;

import static dev.shunter.test.kafka.Operator.eventually;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.shunter.brokers.Brokers;
import dev.shunter.harness.Result;
import dev.shunter.harness.Running;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/** Clusters that are sick, or that change after the scan. */
class TroubleTest extends ClusterCase {
  private static final String CORDONED = "cordoned.log.dirs";

  @Test
  void passesOverADeletedTopicAndNamesOneThatWasCreatedOnTheDrainedBroker() throws IOException {
    operator.create("gone", List.of(List.of(4)));
    operator.create("kept", List.of(List.of(4)));
    scan();
    Map<String, List<Integer>> target = retarget("--drain", "4");
    operator.delete("gone");
    operator.create("late", List.of(List.of(4)));
    assertSays(
        apply("--yes", "--throttle", "50MB").await().expect(1).err(),
        "no topic gone, so it is passed over",
        "broker 4 still holds late-0");
    eventually(Map.of("kept-0", target.get("kept-0"), "late-0", List.of(4)), operator::assignment);
    eventually(Map.of(), operator::throttles);
    assertSays(apply("--yes").await().expect(1).err(), "broker 4 still holds late-0");
    operator.delete("late");
    apply("--yes").await().expect(0);
  }

  @Test
  void passesOverATopicThatIsDeletedInTheMiddleOfItsCopy() throws IOException {
    filled("t", List.of(List.of(1), List.of(1))).close();
    write("current.json", "t", "[1]", "[1]");
    write("target.json", "t", "[2]", "[2]");
    try (Running run = apply("--yes", "--throttle", CRAWL)) {
      awaitCopy(run, "t");
      operator.delete("t");
      assertSays(run.await().expect(0).err(), "no topic t, so it is passed over");
    }
    eventually(Map.of(), operator::throttles);
  }

  @Test
  void neverPlansToLeaveAPartitionOnADeadBrokerAlone() throws IOException {
    operator.create("t", List.of(List.of(1, Brokers.STOPPED)));
    scan();
    write("target.json", "t", "[5]");
    assertSays(apply("--yes").await().expect(1).err(), "t-0", "stale or down");
    assertEquals(List.of(List.of(1, Brokers.STOPPED)), operator.replicas("t"));
  }

  @Test
  void movesAPartitionThatKeepsADeadReplicaOnlyIfKafkaCanFinishThat() throws IOException {
    operator.create("t", List.of(List.of(1, 2, Brokers.STOPPED)));
    scan();
    write("target.json", "t", "[3,2,5]");
    Result run = apply("--yes").await();
    if (Boolean.getBoolean("shunter.kafka3")) {
      assertSays(run.expect(1).err(), "Kafka would never finish moving it");
      assertEquals(List.of(List.of(1, 2, Brokers.STOPPED)), operator.replicas("t"));
    } else {
      run.expect(0);
      eventually(List.of(List.of(3, 2, Brokers.STOPPED)), () -> operator.replicas("t"));
    }
    assertEquals(Map.of(), operator.adding());
  }

  @Test
  @Tag("kafka-4")
  void drainsACordonedBrokerAndGivesAnotherNothing() throws IOException {
    operator.create("t", List.of(List.of(4, 1), List.of(2, 4)));
    try {
      List.of(3, 4).forEach(id -> operator.set(Operator.broker(id), CORDONED, "*"));
      assertSays(scan().err(), "broker 3 is cordoned");
      Map<String, List<Integer>> target = retarget("--drain", "4");
      assertEquals(List.of(), target.values().stream().filter(it -> it.contains(3)).toList());
      apply("--yes").await().expect(0);
      eventually(target, operator::assignment);
    } finally {
      List.of(3, 4).forEach(id -> operator.set(Operator.broker(id), CORDONED, null));
    }
  }

  @Test
  void aDryRunWarnsOfALostRackWhetherOrNotTheLayoutHasRacks() throws IOException {
    brokers.start(Brokers.STOPPED);
    try {
      operator.create("t", List.of(List.of(1, 2)));
      write("current.json", "t", "[1,2]");
      write("target.json", "t", "[1,5]");
      assertSays(apply().await().expect(0).err(), "puts t-0 in fewer racks");
      scan();
      Result dryRun = apply().await().expect(0);
      assertSays(dryRun.out() + dryRun.err(), "fewer", "rack");
    } finally {
      brokers.stop(Brokers.STOPPED);
    }
  }

  /** Left alone, Kafka would give each of the broker's two directories one of the replicas. */
  @Test
  @EnabledIfSystemProperty(named = "shunter.mounts", matches = "true")
  void aCopyGoesToADirectoryWithRoom() throws IOException {
    Path small = Path.of(brokers.logDir(3, "b"));
    byte[] identity = Files.readAllBytes(small.resolve("meta.properties"));
    brokers.stop(3);
    migrate.program(Path.of("mount")).run("-t", "tmpfs", "-o", "size=1m", "tmpfs", small).expect(0);
    try {
      Files.write(small.resolve("meta.properties"), identity);
      brokers.start(3);
      filled("t", List.of(List.of(1), List.of(1))).close();
      write("current.json", "t", "[1]", "[1]");
      write("target.json", "t", "[3],'log_dirs':['" + small + "']", "[1]");
      try (Running run = applyWith("named", "--yes")) {
        run.awaitErr("t-0 needs 2.* MB, and .*3b on broker 3 has .* free; waiting");
        run.terminate();
        run.await();
      }
      write("target.json", "t", "[3]", "[3]");
      apply("--yes").await().expect(0);
      assertEquals(brokers.logDir(3, "a"), operator.logDir("t", 0, 3));
      assertEquals(brokers.logDir(3, "a"), operator.logDir("t", 1, 3));
    } finally {
      brokers.stop(3);
      migrate.program(Path.of("umount")).run("--lazy", small).expect(0);
      brokers.start(3);
    }
  }

  @Test
  void aDryRunWarnsOfTooFewReplicasAndOfGrowth() throws IOException {
    operator.create("grows", List.of(List.of(1)));
    operator.create("t", List.of(List.of(1, 2)));
    operator.set(Operator.topic("t"), "min.insync.replicas", "2");
    scan();
    try (Records records = new Records(address, "grows", 1)) {
      records.fill();
    }
    write("target.json", "t", "[1]");
    assertSays(apply().await().expect(0).err(), "leaves t-0 below min.insync.replicas");
    write("target.json", "grows", "[2]");
    assertSays(apply().await().expect(0).err(), "grown since the scan", "grows-0 (from ");
  }
}
