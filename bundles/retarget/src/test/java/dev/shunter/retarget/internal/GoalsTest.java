package dev.shunter.retarget.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.api.Monitor;
import dev.shunter.api.goal.Finding;
import dev.shunter.api.retarget.Inspection;
import dev.shunter.api.retarget.RetargetRequest;
import dev.shunter.api.retarget.RetargetResult;
import dev.shunter.model.Disk;
import dev.shunter.model.Field;
import dev.shunter.model.Layout;
import dev.shunter.model.ShunterException;
import dev.shunter.testkit.Balance;
import dev.shunter.testkit.Topics;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the stock goals reach together, and what the report says of it. */
class GoalsTest extends Fixture {
  private static RetargetRequest.Builder job(Topics topics) {
    RetargetRequest.Builder request = request(topics.layout()).even(true);
    topics.drained().forEach(request::drain);
    return request;
  }

  @ParameterizedTest
  @EnumSource(Topics.Job.class)
  void meetsAllGoalsWithLittleMoreThanTheLeastDataAndThenRests(Topics.Job job) {
    Topics topics = Topics.generate(job, 12, 80, job.name().length());
    RetargetResult result = retarget(job(topics));
    Layout target = result.target();
    Balance balance = Balance.of(topics.layout(), target::order);

    assertTrue(
        balance.fullest() <= 1.01
            && balance.copies() <= 2
            && balance.leaders() <= 1
            && balance.crowded() <= 2
            && balance.moved() <= 1.10,
        balance::toString);
    assertAsSafe(topics.layout(), target);
    assertEquals(balance.fullest(), goal(result, "fill").after().figure(), 1e-9);
    assertEquals((double) balance.crowded(), goal(result, "collections").after().figure());
    assertEquals(balance.copies(), goal(result, "copies").after().figure());
    assertEquals(balance.leaders(), goal(result, "leaders").after().figure());
    double overLeast = result.after().copiedSize() / result.leastCopiedSize();
    assertTrue(overLeast >= 1 && overLeast < 1.25, "over the bound: " + overLeast);

    Layout again = retarget(job(new Topics(target, topics.drained())).seed(1)).target();
    long changed =
        IntStream.range(0, target.itemCount())
            .filter(item -> !target.order(item).equals(again.order(item)))
            .count();
    boolean met = result.goals().stream().allMatch(goal -> goal.after().met());
    assertTrue(changed <= (met ? 0 : target.itemCount() / 100), changed + " items changed");
  }

  @Test
  void theSameSeedGivesTheSameTarget() {
    Topics topics = Topics.generate(Topics.Job.ADD, 6, 20, 0);
    List<Map<String, List<Disk>>> targets =
        LongStream.of(1, 1, 2)
            .mapToObj(seed -> holders(retarget(job(topics).seed(seed)).target()))
            .toList();
    assertEquals(targets.get(0), targets.get(1));
    assertNotEquals(targets.get(0), targets.get(2));
  }

  @Test
  void withoutTimeItMakesTheForcedCopiesAndBlamesTheLimit() {
    Topics topics = Topics.generate(Topics.Job.REPLACE, 6, 20, 0);
    RetargetResult result = retarget(job(topics).timeLimit(Duration.ZERO));
    assertEquals(topics.layout().contents().count(0), result.after().copies());
    assertObstacle(result, "collections", "--time-limit is used up");
  }

  @Test
  void theFirstOfTwoGoalsThatConflictWins() {
    Layout.Builder layout =
        Layout.builder("now")
            .disk(Disk.of("a"), "big", "p", "q")
            .disk(Disk.of("b"), "r", "s", "t", "u", "v");
    IntStream.range(0, 8).forEach(item -> layout.size(item, item == 0 ? 70 : 10));
    RetargetResult fill = retarget(request(layout.build()).goals(List.of("fill", "copies")));
    assertEquals(List.of("big"), items(fill.target(), "a"));
    assertObstacle(fill, "copies", "the earlier goal fill would lose");
    assertEquals(
        4,
        items(retarget(request(layout.build()).goals(List.of("copies", "fill"))).target(), "a")
            .size());
  }

  @Test
  void disksOfUnequalCapacityGetSharesInProportion() {
    Layout.Builder layout = Layout.builder("now");
    IntStream.range(0, 3)
        .forEach(k -> layout.addDisk(disk("d" + k).capacity(k == 2 ? 2000 : 1000).build()));
    for (int k = 0; k < 80; k++) {
      int item = layout.item("i" + k);
      layout
          .addCopy(k % 2, item)
          .set(item, Field.COLLECTION, "c" + k % 2)
          .order(item, List.of("d" + k % 2), List.of());
    }
    RetargetResult result = retarget(request(layout.build()));
    for (int disk = 0; disk < 3; disk++) {
      assertEquals(disk == 2 ? 40 : 20, result.target().contents().count(disk));
      assertEquals(
          disk == 2 ? 20 : 10,
          IntStream.of(result.target().contents().row(disk)).filter(item -> item % 2 == 0).count());
    }
    assertTrue(result.goals().stream().allMatch(goal -> goal.after().met()));
  }

  @Test
  void capacitiesThatDifferByAHairGiveEqualCounts() {
    Layout.Builder layout =
        ordered("a,b", "a,b", "a,b", "a,b").disk(Disk.of("c")).disk(Disk.of("d"));
    IntStream.range(0, 4)
        .forEach(
            k ->
                layout
                    .replaceDisk(k, disk("abcd".substring(k, k + 1)).capacity(100_000 - k).build())
                    .set(k, Field.COLLECTION, "t"));
    RetargetResult result =
        retarget(request(layout.build()).goals(List.of("collections", "leaders")));
    assertEquals(4, result.after().copies());
    assertEquals(0, goal(result, "leaders").after().figure());
  }

  @Test
  void aSmallRackSetsTheBestThatCanBeAndIsNamed() {
    Layout current =
        evenCluster(6, 30, 3, k -> disk("d" + k).rack("r" + k % 3).build(), new Random(0)).build();
    RetargetResult result = retarget(request(current).add(disk("new").rack("r0").build()));
    Finding fill = goal(result, "fill").after();
    assertEquals(30 / (180 / 7.0), fill.best(), 1e-9);
    assertEquals(fill.best(), fill.figure(), 1e-9);
    assertObstacle(result, "fill", "has only 2 disks");
  }

  @Test
  void theBestGapOnUnequalDisksSharesWhatARackMustHoldEqually() {
    Layout.Builder layout = Layout.builder("now");
    IntStream.range(0, 3)
        .forEach(
            k ->
                layout.addDisk(
                    disk("d" + k).rack(k == 2 ? "b" : "a").capacity(100 + 200 * k).build()));
    IntStream.range(0, 18)
        .map(k -> layout.item("i" + k))
        .forEach(item -> layout.addCopy(item % 2, item).addCopy(2, item));
    Inspection found =
        retargeter.inspect(request(layout.build()).goals(List.of("copies")).build(), Monitor.NONE);
    // The fair shares are 4, 12 and 20, and each rack holds 18: 5, 13 and 18 come closest.
    assertEquals(3, found.findings().get("copies").best());
  }

  @Test
  void leadersAreEvenedAlongAChainWithoutACopy() {
    Layout current = ordered("a,b", "a,b", "b,c", "c,d").build();
    RetargetResult result = retarget(request(current).goals(List.of("leaders")));
    assertEquals(0, result.after().copies());
    assertEquals(
        List.of("a", "b", "c", "d"),
        IntStream.range(0, 4)
            .mapToObj(item -> result.target().order(item).get(0))
            .sorted()
            .toList());
    assertEquals(Optional.of("d"), result.target().source(3));
  }

  @Test
  void noStaleCopyAndNoExceptedItemIsReordered() {
    Layout.Builder layout = ordered("a,b", "a,b", "a,b", "a,b", "a,b", "a,b");
    Layout current =
        layout.set(0, Field.STALE, List.of("b")).set(1, Field.STALE, List.of("b")).build();
    RetargetResult result = retarget(request(current).goals(List.of("leaders")).except("i[23]"));
    assertEquals(
        "aaaabb",
        IntStream.range(0, 6)
            .mapToObj(item -> result.target().order(item).get(0))
            .collect(Collectors.joining()));
    assertObstacle(result, "leaders", "no change of order helps");
  }

  @Test
  void amongEqualTargetsTheSendingIsSharedByTheLeaders() {
    // Half the followers on c are led by a, and half by b; those of a come first.
    String[] orders =
        IntStream.range(0, 80).mapToObj(k -> k < 40 ? "a,c" : "b,c").toArray(String[]::new);
    Layout target =
        retarget(request(ordered(orders).build()).add(Disk.of("d")).goals(List.of("fill")))
            .target();
    assertEquals(
        20, IntStream.range(0, 40).filter(item -> target.order(item).contains("d")).count());
  }

  @Test
  void maxMovedGoesToTheFirstGoalAndIsNeverPassed() {
    Topics topics = Topics.generate(Topics.Job.ADD, 9, 40, 3);
    double all = retarget(job(topics)).after().copiedSize();
    double fullest = Double.POSITIVE_INFINITY;
    for (double share : new double[] {0, 0.3, 0.6}) {
      long budget = (long) (share * all);
      RetargetResult result = retarget(job(topics).maxMoved(budget));
      assertTrue(
          result.after().copiedSize() <= budget && result.after().copiedSize() >= 0.95 * budget);
      assertTrue(result.after().highestFill() < fullest);
      assertObstacle(result, "fill", "--max-moved is used up");
      fullest = result.after().highestFill();
    }
    assertRefused(
        ShunterException.class, "within --max-moved 1", job(topics).drain("0").maxMoved(1));
  }

  @Test
  void inspectionNamesEachKindOfDanger() {
    Layout current =
        Layout.builder("now")
            .disk(disk("a1").rack("a").capacity(1).build(), "x", "y")
            .disk(disk("a2").rack("a").build(), "x")
            .disk(disk("b1").rack("b").build(), "y")
            .disk(disk("b2").rack("b").state(Disk.State.DOWN).build(), "z")
            .build();
    Inspection found = retargeter.inspect(request(current).build(), Monitor.NONE);
    assertEquals(
        List.of(
            "z has no good copy",
            "a1 holds 2, which is 1 over its capacity",
            "x has 2 of its 2 copies in rack a, and could use 2 values of rack"),
        found.dangers());
    assertEquals(List.of("spread", "fill"), List.copyOf(found.findings().keySet()));
  }
}
