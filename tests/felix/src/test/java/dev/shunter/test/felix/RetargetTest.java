package dev.shunter.test.felix;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.api.Monitor;
import dev.shunter.api.PlanRequest;
import dev.shunter.api.Planner;
import dev.shunter.api.placement.Placer;
import dev.shunter.api.retarget.RetargetRequest;
import dev.shunter.api.retarget.RetargetResult;
import dev.shunter.api.retarget.Retargeter;
import dev.shunter.harness.Felix;
import dev.shunter.harness.Project;
import dev.shunter.harness.Result;
import dev.shunter.model.Layout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The place and retarget commands and their services, with the real planner. */
class RetargetTest {
  private static final int DISKS = 60;

  @TempDir static Path directory;
  private static Felix felix;

  @BeforeAll
  static void boot() throws Exception {
    for (String name : List.of("demand.csv", "demand-shifted.csv", "current.json")) {
      Files.copy(Project.example(name), directory.resolve(name));
    }
    felix = Felix.boot(directory);
  }

  @AfterAll
  static void stop() {
    felix.close();
  }

  @ParameterizedTest
  @CsvSource({"I, 15, 40", "I, 30, 35", "II, 15, 40", "II, 30, 35"})
  void servesAShiftedDemandInAThirdOfTheRounds(String scheme, int capacity, int load) {
    Placer placer = felix.service(Placer.class);
    for (int seed = 0; seed < 2; seed++) {
      Random random = new Random(seed);
      List<Integer> ranking =
          new ArrayList<>(IntStream.rangeClosed(0, DISKS * (capacity - 1)).boxed().toList());
      Layout current =
          withSpareSlot(
              placer.place(
                  zipf(ranking, DISKS * load, random), DISKS, capacity, load, Monitor.NONE));
      for (int rank = 1; rank < ranking.size(); rank++) {
        if (scheme.equals("I") ? rank == ranking.size() - 1 : random.nextInt(5) == 0) {
          ranking.add(scheme.equals("I") ? 0 : random.nextInt(rank), ranking.remove(rank));
        }
      }
      Map<String, Long> demand = zipf(ranking, DISKS * load, random);
      RetargetRequest.Builder request = RetargetRequest.builder(current).demand(demand).headroom(1);
      RetargetResult result =
          felix.service(Retargeter.class).retarget(request.build(), Monitor.NONE);

      assertTrue(result.before().served().orElseThrow() < 0.97 * DISKS * load);
      assertTrue(placer.served(result.target(), demand, Monitor.NONE) >= 0.97 * DISKS * load);
      assertEquals(rounds(current, result.target()), result.after().rounds());
      assertTrue(3 * result.after().rounds() <= result.fromScratch().orElseThrow().rounds());

      RetargetResult hurried =
          felix
              .service(Retargeter.class)
              .retarget(request.maxRounds(2 + seed).fromScratch(false).build(), Monitor.NONE);
      assertTrue(rounds(current, hurried.target()) <= 2 + seed);
      assertTrue(hurried.after().served().orElseThrow() > result.before().served().orElseThrow());
    }
  }

  @Test
  void placeFeedsRetargetWhichFeedsPlan() {
    Result placed =
        run("place demand.csv --disks 6 --capacity 6 --load 40 --headroom 1 --out now.json", 0);
    assertHas("Demand served: 240 of 240 requests (100.0%)", placed.err());
    Result chosen =
        run(
            "retarget now.json --demand demand-shifted.csv --headroom 1 --max-rounds 3 --out next.json",
            0);
    assertEquals("", chosen.out());
    assertTrue(
        chosen
            .err()
            .matches(
                "(?s).* Before +After +From scratch\\RDemand served .*\\RRounds +[123] +\\d+\\R"),
        chosen.err());
    assertTrue(run("plan now.json next.json --format csv", 0).out().lines().count() > 1);
  }

  @Test
  void placeSaysWhenItLeavesNoRoom() {
    assertHas(
        "Every disk is full", run("place demand.csv --disks 5 --capacity 5 --load 48", 0).err());
    assertHas(
        "no room for 15 of 25 items",
        run("place demand.csv --disks 2 --capacity 5 --load 48", 0).err());
    assertHas(
        "--headroom",
        run("place demand.csv --disks 2 --capacity 5 --load 48 --headroom 5", 2).err());
    assertHas(
        "--disks must be between 1",
        run("place demand.csv --disks 0 --capacity 5 --load 48", 2).err());
  }

  @Test
  void anAddedDiskCarriesItsFields() {
    String target =
        run("retarget current.json --add 'd9=new disk,capacity=4TB,rack=b,streams=2'", 0).out();
    assertHas("4000000000000", target);
    assertHas(directory.resolve("new disk").toString(), target);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          2 | --add 'n,capacty=4'              | did you mean capacity?
          2 | --add 'n,capacity=lots'          | --add n,capacity=lots: capacity
          2 | --add 'n,streams=0'              | streams must be between 1
          2 | --add 'n=/a,path=/b'             | path is given twice
          2 | --add 'n,m'                      | an --add of its own
          2 | --add 'rack=b'                   | start with the disk's id
          2 | --drain d7                       | there is no such disk
          2 | --headroom some                  | --headroom
          2 | --max-rounds -1                  | --max-rounds
          2 | --demand demand.csv              | --load
          2 | --demand demand.csv --even       | different goals
          1 | --capacity 2 --drain d1          | not enough space
          1 | --drain d4 --max-rounds 1        | within --max-rounds 1
          """)
  void refusesWithTheReasonAndWritesNothing(int exit, String flags, String reason) {
    assertHas(reason, run("retarget current.json --out never.json " + flags, exit).err());
    assertFalse(Files.exists(directory.resolve("never.json")));
  }

  @Test
  void aKafkaDrainEndsWithTheNewBrokerInTheOldOnesPlace() throws IOException {
    Files.writeString(
        directory.resolve("topics.txt"),
        """
        Topic: t\tPartition: 0\tLeader: 2\tReplicas: 3,2,1\tIsr: 3,2,1
        Topic: t\tPartition: 1\tLeader: 4\tReplicas: 4,1,3\tIsr: 4,1,3
        """);
    run("retarget topics.txt --drain 2 --out drained.json", 0);
    run("plan topics.txt drained.json --format kafka --out rounds", 0);
    String round =
        Files.readString(directory.resolve("rounds/round-0001.json")).replaceAll("\\s", "");
    assertHas("\"partition\":0,\"replicas\":[3,4,1]", round);
    assertFalse(round.contains("\"partition\":1"), round);
  }

  private static Result run(String line, int exit) {
    return felix.execute("migrate:" + line).expect(exit);
  }

  private static void assertHas(String part, String text) {
    assertTrue(text.contains(part), text);
  }

  private static int rounds(Layout current, Layout target) {
    return felix
        .service(Planner.class)
        .plan(PlanRequest.builder(current, target).build(), Monitor.NONE)
        .schedule()
        .rounds();
  }

  private static Layout withSpareSlot(Layout layout) {
    Layout.Builder roomy = layout.toBuilder();
    for (int disk = 0; disk < DISKS; disk++) {
      long capacity = layout.disks().get(disk).capacity().orElseThrow();
      roomy.replaceDisk(disk, layout.disks().get(disk).toBuilder().capacity(capacity + 1).build());
    }
    return roomy.build();
  }

  /** Gives each item one request and its share of the rest; what rounding leaves is drawn. */
  private static Map<String, Long> zipf(List<Integer> ranking, int requests, Random random) {
    int items = ranking.size();
    double harmonic = IntStream.rangeClosed(1, items).mapToDouble(rank -> 1.0 / rank).sum();
    Map<String, Long> demand = new HashMap<>();
    for (int rank = 0; rank < items; rank++) {
      demand.put("i" + ranking.get(rank), 1 + (long) ((requests - items) / harmonic / (rank + 1)));
    }
    for (long left = requests - demand.values().stream().mapToLong(n -> n).sum();
        left > 0;
        left--) {
      int rank = 0;
      for (double draw = random.nextDouble() * harmonic - 1; draw > 0 && rank < items - 1; ) {
        draw -= 1.0 / (++rank + 1);
      }
      demand.merge("i" + ranking.get(rank), 1L, Long::sum);
    }
    return demand;
  }
}
