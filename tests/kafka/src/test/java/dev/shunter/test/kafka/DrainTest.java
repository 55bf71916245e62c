package dev.shunter.test.kafka;

import static dev.shunter.test.kafka.Operator.eventually;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.brokers.Brokers;
import dev.shunter.harness.Await;
import dev.shunter.harness.Running;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Whole migrations, with a producer and a consumer at work throughout. */
class DrainTest extends ClusterCase {
  private static final Map<String, List<Integer>> THEIRS =
      Map.of("theirs-0", List.of(Brokers.STOPPED));

  @Test
  void drainsABrokerThroughCtrlCAndKill9AndLosesNoRecord() throws IOException {
    List<List<Integer>> lists =
        List.of(List.of(4, 1, 2), List.of(1, 4, 3), List.of(2, 3, 4), List.of(1, 2, 3));
    try (Records records = filled("orders-3", lists)) {
      operator.create("__consumer_offsets", List.of(List.of(4, 1), List.of(2, 3)));
      operator.create("theirs", List.of(List.of(1)));
      operator.reassign("theirs", 0, List.of(1, Brokers.STOPPED));
      operator.set(Operator.broker(1), Operator.LEADER_RATE, "77000000");
      operator.set(Operator.topic("orders-3"), Operator.LEADERS, "3:1");
      Map<String, String> throttles =
          Map.of("1 " + Operator.LEADER_RATE, "77000000", "orders-3 " + Operator.LEADERS, "3:1");
      eventually(throttles, operator::throttles);
      records.keepBusy(0);

      Map<String, List<Integer>> target = scanAndRetarget(lists);
      Map<String, List<Integer>> before = operator.assignment();
      assertSays(apply("--throttle", CRAWL).await().expect(0).err(), "reassigning theirs-0");
      assertEquals(before, operator.assignment(), "a dry run changes nothing");
      assertEquals(throttles, operator.throttles());

      try (Running run = apply("--yes", "--throttle", CRAWL)) {
        awaitCopy(run, "orders-3");
        run.interrupt();
        run.await().expect(130);
      }
      assertEquals(THEIRS, operator.adding(), "Ctrl-C cancels only the run's own copies");
      operator.catchUp();
      eventually(throttles, operator::throttles);

      try (Running run = apply("--yes", "--throttle", CRAWL)) {
        awaitCopy(run, "orders-3");
        run.kill();
      }
      eventually(
          CRAWL, () -> String.valueOf(operator.throttles().get("1 " + Operator.LEADER_RATE)));
      assertTrue(operator.adding().size() > 1, "after kill -9 the brokers go on copying");

      int writtenBefore = records.acknowledged();
      apply("--yes", "--throttle", "500MB", "--streams", "3", "--max-parallel", "2")
          .await()
          .expect(0);
      eventually(true, () -> records.acknowledged() > writtenBefore);
      assertEquals(THEIRS, operator.adding());
      target.put("theirs-0", List.of(1, Brokers.STOPPED));
      eventually(target, operator::assignment);
      eventually(throttles, operator::throttles);
      records.readBack();
    }
  }

  @Test
  void replacesADeadBrokerAndDrainsALiveOneUnderAThrottle() throws IOException {
    int dead = Brokers.STOPPED;
    List<List<Integer>> lists =
        List.of(
            List.of(dead, 1, 2),
            List.of(4, dead, 3),
            List.of(2, 4, 1),
            List.of(3, 2, dead),
            List.of(4, 1, 3),
            List.of(1, dead, 4));
    brokers.start(dead);
    try (Records records = filled("orders", lists)) {
      brokers.stop(dead);
      operator.catchUp();
      records.keepBusy(10_000);
      assertSays(scan().err(), "brokers that are down neither send nor receive");
      LayoutFile current = LayoutFile.read(folder.resolve("current.json"));
      assertEquals("down", current.disks().get("5").get("state").getAsString());
      assertEquals("[\"5\"]", current.items().get("orders-0").get("stale").toString());
      Map<String, List<Integer>> target = retarget("--drain", "5", "--drain", "4");
      target.values().forEach(list -> assertEquals(Set.of(1, 2, 3), Set.copyOf(list)));

      Set<Long> listed = new TreeSet<>();
      try (Running run = apply("--yes", "--throttle", "1500kB", "--max-parallel", "1", "--elect")) {
        Await.until(
            "the end of the run",
            () -> {
              String replicas = operator.throttles().getOrDefault("orders " + Operator.LEADERS, "");
              listed.add(
                  Pattern.compile("\\d+:")
                      .matcher(replicas)
                      .results()
                      .map(MatchResult::group)
                      .distinct()
                      .count());
              return !run.alive();
            });
        run.await().expect(0);
      }
      assertEquals(Set.of(0L, 1L), listed, "partitions that are throttled at once");
      eventually(target, operator::assignment);
      operator.catchUp();
      assertEquals(Map.of(), operator.throttles());
      operator.partitions("orders").forEach(it -> assertEquals(it.replicas().get(0), it.leader()));
      records.readBack();
    }
  }

  private Map<String, List<Integer>> scanAndRetarget(List<List<Integer>> lists) throws IOException {
    assertSays(scan().err(), "a reassignment is in progress for theirs-0");
    LayoutFile current = LayoutFile.read(folder.resolve("current.json"));
    assertEquals(Set.of("1", "2", "3", "4"), current.disks().keySet());
    assertEquals("rack-3", current.disks().get("3").get("rack").getAsString());
    assertTrue(current.disks().get("3").get("capacity").getAsLong() > 3L * Records.FILL_BYTES);
    assertEquals(lists.get(1), current.assignment().get("orders-3-1"));
    assertEquals(List.of(4, 1), current.assignment().get("__consumer_offsets-0"));
    assertEquals(List.of(1), current.assignment().get("theirs-0"));
    assertEquals("4", current.items().get("orders-3-0").get("source").getAsString());
    double size = current.items().get("orders-3-0").get("size").getAsDouble();
    assertEquals(Records.FILL_BYTES, size, Records.FILL_BYTES / 4.0);

    Map<String, List<Integer>> target = retarget("--drain", "4");
    assertFalse(target.values().stream().anyMatch(list -> list.contains(4)));
    return target;
  }

  @Test
  void survivesTheLossOfTheLeaderInTheMiddleOfACopy() throws IOException {
    try (Records records = filled("events", List.of(List.of(1, 2)))) {
      write("current.json", "events", "[1,2]");
      write("target.json", "events", "[3,2]");
      records.keepBusy(0);
      try (Running run = apply("--yes", "--throttle", CRAWL)) {
        awaitCopy(run, "events");
        brokers.stop(1);
        try {
          operator.catchUp();
          eventually(2, () -> operator.partitions("events").get(0).leader().id());
          assertEquals(Map.of("events-0", List.of(3)), operator.adding());
          operator.set(Operator.broker(2), Operator.LEADER_RATE, "900000000");
          operator.set(Operator.broker(3), Operator.FOLLOWER_RATE, "900000000");
          assertSays(run.await().expect(0).err(), "broker 1 is not running and keeps its throttle");
          eventually(List.of(List.of(3, 2)), () -> operator.replicas("events"));
          eventually(
              Map.of(
                  "2 " + Operator.LEADER_RATE, "900000000",
                  "3 " + Operator.FOLLOWER_RATE, "900000000"),
              operator::throttles);
          records.readBack();
        } finally {
          brokers.start(1);
        }
      }
    }
  }
}
