package dev.shunter.test.kafka;

import static dev.shunter.test.kafka.Operator.eventually;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.shunter.brokers.Brokers;
import dev.shunter.harness.Running;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The kinds of target that apply takes, and the clusters that it refuses to touch. */
class ApplyTest extends ClusterCase {
  @Test
  void reordersGrowsShrinksLeavesADeadBrokerAndFillsNamedDirectories() throws IOException {
    List<Integer> dead = List.of(1, Brokers.STOPPED, 2);
    operator.create(
        "t", List.of(List.of(1, 2, 3), List.of(1, 4, 2), List.of(1, 2, 3), dead, List.of(3, 4, 1)));
    String other = operator.logDir("t", 0, 1).endsWith("a") ? "b" : "a";
    write("current.json", "t", "[1,2,3]", "[1,4,2]", "[1,2,3]", "[1,5,2]", "[3,4,1]");
    write(
        "target.json",
        "t",
        "[3,2,1],'log_dirs':['any','any','" + brokers.logDir(1, other) + "']",
        "[3,1,2,4],'log_dirs':['" + brokers.logDir(3, "b") + "','any','any','any']",
        "[3]",
        "[4,3,2]",
        "[4,3,1]");
    apply("--yes", "--streams", "3", "--throttle", "1GB").await().expect(0);
    eventually(
        List.of(
            List.of(3, 2, 1), List.of(3, 1, 2, 4), List.of(3), List.of(4, 3, 2), List.of(4, 3, 1)),
        () -> operator.replicas("t"));
    assertEquals(brokers.logDir(1, other), operator.logDir("t", 0, 1));
    assertEquals(brokers.logDir(3, "b"), operator.logDir("t", 1, 3));
    eventually(Map.of(), operator::throttles);
  }

  @Test
  void namesEveryDifferenceBeforeItStarts() throws IOException {
    operator.create("t", List.of(List.of(1), List.of(2), List.of(3), List.of(4)));
    operator.create("new", List.of(List.of(1)));
    operator.reassign("t", 0, List.of(Brokers.STOPPED));
    write("current.json", "t", "[1]", "[1]", "[3]", "[4]", "[1]");
    write("target.json", "t", "[2]", "[3]", "[5]", "[4],'log_dirs':['/nowhere']", "[2]");
    Map<String, List<Integer>> before = operator.assignment();
    assertSays(
        apply("--yes", "--throttle", CRAWL).await().expect(1).err(),
        "someone else is reassigning t-0 to brokers 5",
        "t-1 is on brokers 2, but the plan expects it on 1",
        "the target needs broker 5",
        "broker 4 has no working log directory /nowhere",
        "broker 1 will not be empty: the layout does not say that it holds new-0",
        "the cluster has no partition t-4");
    assertEquals(before, operator.assignment());
    assertEquals(Map.of(), operator.throttles());
  }

  @Test
  void keepsTheOldReplicaWhileOneThatStaysIsOutOfSync() throws IOException {
    operator.create("t", List.of(List.of(1, Brokers.STOPPED)));
    write("current.json", "t", "[1,5]");
    write("target.json", "t", "[5]");
    try (Running run = apply("--yes")) {
      run.awaitErr("t-0 stays on broker 1: .*replicas: 1,5; in sync: 1.; waiting");
      assertEquals(Map.of(), operator.adding());
      run.terminate();
      run.await();
    }
    assertEquals(List.of(List.of(1, Brokers.STOPPED)), operator.replicas("t"));
  }

  @Test
  void yieldsAPartitionThatSomeoneTakesOverAndStillRestoresTheThrottle() throws IOException {
    filled("t", List.of(List.of(1))).close();
    write("current.json", "t", "[1]");
    write("target.json", "t", "[2]");
    try (Running run = apply("--yes", "--throttle", CRAWL)) {
      awaitCopy(run, "t");
      operator.reassign("t", 0, List.of(1, Brokers.STOPPED));
      assertSays(run.await().expect(1).err(), "someone else is reassigning t-0 to brokers 1,5");
    }
    assertEquals(Map.of("t-0", List.of(Brokers.STOPPED)), operator.adding());
    eventually(Map.of(), operator::throttles);
  }

  @Test
  void aMoveBetweenDirectoriesIsWorkAndIsJournalled() throws IOException {
    filled("t", List.of(List.of(1))).close();
    String from = operator.logDir("t", 0, 1);
    String to = brokers.logDir(1, from.endsWith("a") ? "b" : "a");
    scan();
    assertSays(Files.readString(folder.resolve("current.json")), "free:" + to, "\"" + from + "\"");
    write("target.json", "t", "[1],'log_dirs':['" + to + "']");
    String plan = migrate.run("plan", "current.json", "target.json").expect(0).out();
    assertSays(plan, "t-0", to);
    assertFalse(plan.contains("already in place"), plan);
    try (Running run = apply("--yes", "--throttle", CRAWL)) {
      eventually(true, () -> operator.throttles().containsValue(CRAWL));
      run.kill();
    }
    assertEquals(from, operator.logDir("t", 0, 1));
    apply("--yes").await().expect(0);
    assertEquals(to, operator.logDir("t", 0, 1));
    eventually(Map.of(), operator::throttles);
  }

  @Test
  void drainsManySmallPartitions() throws IOException {
    operator.create("t", IntStream.range(0, 600).mapToObj(p -> List.of(4, 1 + p % 3)).toList());
    scan();
    Map<String, List<Integer>> target = retarget("--drain", "4");
    apply("--yes", "--throttle", "50MB").await().expect(0);
    eventually(target, operator::assignment);
    eventually(Map.of(), operator::throttles);
  }

  private void killARunInTheMiddleOfACopy() throws IOException {
    filled("t", List.of(List.of(1))).close();
    write("current.json", "t", "[1]");
    write("target.json", "t", "[2]");
    try (Running run = apply("--yes", "--throttle", CRAWL)) {
      awaitCopy(run, "t");
      run.kill();
    }
  }

  @Test
  void anAbortCancelsAKilledRunsCopyAndRestoresItsThrottle() throws IOException {
    killARunInTheMiddleOfACopy();
    apply("--yes", "--abort").await().expect(0);
    eventually(Map.of(), operator::adding);
    eventually(List.of(List.of(1)), () -> operator.replicas("t"));
    eventually(Map.of(), operator::throttles);
  }

  @Test
  void anAbortClearsAKilledRunsThrottleEvenAfterAnotherRun() throws IOException {
    killARunInTheMiddleOfACopy();
    operator.create("u", List.of(List.of(1)));
    write("current.json", "u", "[1]");
    write("target.json", "u", "[2]");
    assertSays(
        applyWith("second", "--yes", "--throttle", "50MB").await().expect(0).err(),
        "someone else is reassigning t-0",
        "throttles are set already",
        "--abort");
    write("current.json", "t", "[1]");
    write("target.json", "t", "[2]");
    apply("--yes", "--abort").await().expect(0);
    eventually(Map.of(), operator::adding);
    eventually(Map.of(), operator::throttles);
  }

  @Test
  void aRepeatedAbortClearsTheThrottleThatAnotherKilledRunPutBack() throws IOException {
    killARunInTheMiddleOfACopy();
    filled("u", List.of(List.of(1))).close();
    write("current.json", "u", "[1]");
    write("target.json", "u", "[2]");
    try (Running run = applyWith("second", "--yes", "--throttle", "2000")) {
      awaitCopy(run, "u");
      run.kill();
    }
    for (String topic : List.of("t", "u", "t")) {
      write("current.json", topic, "[1]");
      write("target.json", topic, "[2]");
      applyWith(topic.equals("t") ? "journal" : "second", "--yes", "--abort").await().expect(0);
      operator.catchUp();
    }
    assertEquals(Map.of(), operator.adding());
    assertEquals(Map.of(), operator.throttles());
  }

  @Test
  void restoresAKilledRunsThrottleEvenIfThePlanCannotGoOn() throws IOException {
    killARunInTheMiddleOfACopy();
    operator.reassign("t", 0, List.of(1, Brokers.STOPPED));
    eventually(CRAWL, () -> String.valueOf(operator.throttles().get("1 " + Operator.LEADER_RATE)));
    assertSays(apply("--yes").await().expect(1).err(), "someone else is reassigning t-0");
    assertEquals(Map.of("t-0", List.of(Brokers.STOPPED)), operator.adding());
    eventually(Map.of(), operator::throttles);
  }
}
