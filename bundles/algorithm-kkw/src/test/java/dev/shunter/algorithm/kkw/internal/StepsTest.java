package dev.shunter.algorithm.kkw.internal;

import static dev.shunter.testkit.Sketch.on;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.api.Context;
import dev.shunter.graphs.Copy;
import dev.shunter.graphs.EdgeColoring;
import dev.shunter.graphs.Senders;
import dev.shunter.model.IntLists;
import dev.shunter.model.Problem;
import dev.shunter.testkit.ExactOptimum;
import dev.shunter.testkit.PaperProblems;
import dev.shunter.testkit.RandomProblems;
import dev.shunter.testkit.Sketch;
import dev.shunter.testkit.TestContext;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The property that the proof needs of each step. */
class StepsTest {
  private static final Context CONTEXT = new TestContext(0);
  private static final List<Problem> PROBLEMS =
      Stream.concat(
              Samples.cloning(),
              IntStream.range(0, 100).mapToObj(seed -> RandomProblems.basic(seed, 20, 60)))
          .filter(problem -> problem.receivers().total() > 0)
          .toList();

  @Test
  void sourcesAchieveTheLeastAlpha() {
    for (long seed = 0; seed < 200; seed++) {
      Problem problem = RandomProblems.basic(seed, 6, 7);
      Sources sources = Sources.choose(problem, CONTEXT);
      int[] load = receiving(problem);
      assertEquals(leastAlpha(problem, 0, load), sources.alpha(), "seed " + seed);
      for (int item = 0; item < problem.itemCount(); item++) {
        if (problem.receivers().count(item) > 0) {
          assertTrue(problem.holders().find(item, sources.of(item)) >= 0);
          load[sources.of(item)]++;
        }
      }
      assertEquals(sources.alpha(), max(load));
    }
  }

  private static int leastAlpha(Problem problem, int item, int[] load) {
    if (item == problem.itemCount()) {
      return max(load);
    }
    int work = Math.min(1, problem.receivers().count(item));
    int least = Integer.MAX_VALUE;
    for (int holder : problem.holders().row(item)) {
      load[holder] += work;
      least = Math.min(least, leastAlpha(problem, item + 1, load));
      load[holder] -= work;
    }
    return least;
  }

  @Test
  void representativesAreDisjointAndOfTheRightSize() {
    int smallerShares = 0;
    for (Problem problem : PROBLEMS) {
      Representatives basic = Representatives.choose(problem, CONTEXT);
      Representatives most = Representatives.chooseMost(problem, CONTEXT);
      assertEquals(beta(problem), basic.share());
      assertTrue(most.share() <= basic.share());
      assertTrue(most.share() * problem.diskCount() >= problem.receivers().total());
      smallerShares += most.share() < basic.share() ? 1 : 0;
      for (Representatives chosen : List.of(basic, most)) {
        Set<Integer> taken = new HashSet<>();
        for (int item = 0; item < problem.itemCount(); item++) {
          assertEquals(
              problem.receivers().count(item) / chosen.share(), chosen.groups().count(item));
          for (int disk : chosen.groups().row(item)) {
            assertTrue(problem.receivers().find(item, disk) >= 0);
            assertTrue(taken.add(disk));
          }
        }
      }
    }
    assertTrue(smallerShares > PROBLEMS.size() / 4, "variant (a) often makes a difference");
  }

  @Test
  void noPlanBeatsAlphaOrTheDoublingNetwork() {
    for (Problem problem : Samples.tiny(8, 2)) {
      int optimum = ExactOptimum.rounds(problem).orElseThrow();
      assertTrue(Sources.choose(problem, CONTEXT).alpha() <= optimum);
      assertTrue(network(problem).rounds() <= optimum);
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "3, 2", "4, 3", "7, 3", "8, 4", "20, 5"})
  void theDoublingNetworkIsTheLeastThatMeetsTheDemand(int delta, int rounds) {
    assertEquals(rounds, network(PaperProblems.table1(delta)).rounds());
  }

  @Test
  void roundingGivesEachTurnOneItemAndLosesAtMostOneFirstTurn() {
    for (Problem problem : PROBLEMS) {
      IntLists groups = groups(problem);
      DoublingNetwork network = network(problem);
      IntLists turns = TurnRounding.round(network, CONTEXT);
      int firstTurn = 1 << (network.rounds() - 1);
      Set<Integer> taken = new HashSet<>();
      for (int item = 0; item < problem.itemCount(); item++) {
        int supplied = 0;
        for (int turn : turns.row(item)) {
          assertTrue(taken.add(turn));
          assertTrue(problem.holders().find(item, network.disk(turn)) >= 0);
          supplied += network.capacity(turn);
        }
        assertTrue(supplied >= groups.count(item) - firstTurn);
        assertTrue((turns.count(item) + 1) * firstTurn >= groups.count(item));
      }
    }
  }

  @Test
  void theBroadcastTakesAtMostAlphaPlusTwiceMPlusOneRounds() {
    for (Problem problem : PROBLEMS) {
      Sources sources = Sources.choose(problem, CONTEXT);
      IntLists groups = groups(problem);
      List<List<Copy>> rounds = Broadcast.byFlow(problem.holders(), sources, groups, CONTEXT);
      assertTrue(rounds.size() <= sources.alpha() + 2 * network(problem).rounds() + 1);
      List<Copy> copies = rounds.stream().flatMap(List::stream).toList();
      assertEquals(groups.total(), copies.size());
      assertTrue(copies.stream().allMatch(copy -> groups.find(copy.item(), copy.to()) >= 0));
    }
  }

  @Test
  void theNetworkSavesALogarithmWhereAnItemHasManyHolders() {
    Problem problem =
        new Sketch(128)
            .item(IntStream.range(0, 64).toArray(), IntStream.range(64, 128).toArray())
            .problem();
    Sources sources = Sources.choose(problem, CONTEXT);
    assertEquals(1, Broadcast.byFlow(problem.holders(), sources, groups(problem), CONTEXT).size());
    assertEquals(7, Broadcast.byDoubling(sources, groups(problem), CONTEXT).size());
  }

  @Test
  void eachRepresentativeServesBetaMinusOneDisksAndLeavesASmallSet() {
    for (Problem problem : PROBLEMS) {
      IntLists groups = groups(problem);
      FanOut fanOut = fanOut(problem);
      int[] sent = new int[problem.diskCount()];
      fanOut.copies().forEach(copy -> sent[copy.from()]++);
      for (int item = 0; item < problem.itemCount(); item++) {
        assertEquals(
            problem.receivers().count(item) % beta(problem), fanOut.smallSets().count(item));
        for (int disk : groups.row(item)) {
          assertEquals(beta(problem) - 1, sent[disk]);
        }
      }
    }
  }

  @ParameterizedTest(name = "holders allowed: {0}")
  @ValueSource(booleans = {false, true})
  void noNewSourceServesMoreThanTwiceBetaMinusOne(boolean orHolder) {
    int spared = 0;
    for (Problem problem : PROBLEMS) {
      Sources sources = Sources.choose(problem, CONTEXT);
      IntLists smallSets = fanOut(problem).smallSets();
      NewSources chosen = NewSources.choose(problem, sources, smallSets, orHolder, CONTEXT);
      int[] load = new int[problem.diskCount()];
      chosen.handOver().forEach(copy -> load[copy.to()]++);
      chosen.onward().forEach(copy -> load[copy.from()]++);
      assertEquals(smallSets.total(), Arrays.stream(load).sum());
      assertTrue(max(load) <= 2 * beta(problem) - 1);
      assertTrue(EdgeColoring.rounds(chosen.handOver(), CONTEXT).size() <= 1.5 * sources.alpha());
      spared +=
          (int) IntStream.range(0, smallSets.rows()).filter(i -> smallSets.count(i) > 0).count();
      spared -= chosen.handOver().size();
    }
    assertEquals(orHolder, spared > 0, "only variant (d) spares hand-overs");
  }

  @Test
  void shmoysTardosAddsAtMostTheLongestJob() {
    for (long seed = 0; seed < 300; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int[] lengths = random.ints(40, 1, random.nextInt(2, 50)).toArray();
      IntLists.Builder allowed = IntLists.builder();
      for (int job = 0; job < lengths.length; job++) {
        for (int machine : RandomProblems.sample(random, 12, random.nextInt(1, 6))) {
          allowed.add(job, machine);
        }
      }
      IntLists machines = allowed.build(lengths.length);
      int[] assigned = ShmoysTardos.assign(machines, job -> lengths[job], 12, CONTEXT);
      int[] load = new int[12];
      for (int job = 0; job < lengths.length; job++) {
        int machine = assigned[job];
        assertTrue(Arrays.stream(machines.row(job)).anyMatch(own -> own == machine));
        load[machine] += lengths[job];
      }
      int fractional = Senders.balance(machines, job -> lengths[job], new int[12], CONTEXT).value();
      assertTrue(max(load) <= fractional + max(lengths), "seed " + seed);
    }
  }

  @Test
  void sharesAreCutLargestFirstAndThirdsMakeAWhole() {
    Share.Slots slots =
        Share.cut(
            List.of(
                new Share(0, 3, 1),
                new Share(1, 3, 2),
                new Share(2, 9, 6),
                new Share(3, 6, 2),
                new Share(4, 2, 1)));
    assertEquals(2, slots.full());
    assertArrayEquals(on(2, 3), slots.owners().row(0));
    assertArrayEquals(on(0, 1), slots.owners().row(1));
    assertArrayEquals(on(4), slots.owners().row(2));
  }

  @Test
  void theWholeKeepsTheSumOfItsSteps() {
    for (Problem problem : PROBLEMS) {
      int alpha = Sources.choose(problem, CONTEXT).alpha();
      double bound = 2.5 * alpha + 2 * network(problem).rounds() + 5 * beta(problem);
      assertTrue(new Kkw().schedule(problem, new TestContext(0)).rounds() <= bound);
    }
  }

  private static IntLists groups(Problem problem) {
    return Representatives.choose(problem, CONTEXT).groups();
  }

  private static DoublingNetwork network(Problem problem) {
    return DoublingNetwork.solve(problem.holders(), groups(problem), CONTEXT);
  }

  private static FanOut fanOut(Problem problem) {
    return FanOut.of(problem.receivers(), Representatives.choose(problem, CONTEXT));
  }

  private static int[] receiving(Problem problem) {
    return Senders.receiving(problem.receivers(), problem.diskCount());
  }

  private static int beta(Problem problem) {
    return max(receiving(problem));
  }

  private static int max(int[] values) {
    return Arrays.stream(values).max().orElseThrow();
  }
}
