package dev.shunter.graphs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.api.Context;
import dev.shunter.testkit.RandomProblems;
import dev.shunter.testkit.TestContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeColoringTest {
  private static final Context CONTEXT = new TestContext(0);

  @ParameterizedTest(name = "with a walk of {0} steps")
  @ValueSource(ints = {0, 20})
  void keepsTheBoundsOfVizingAndShannon(int walkSteps) {
    for (long seed = 0; seed < 1500; seed++) {
      List<Copy> copies = dense(new SplittableRandom(seed));
      List<List<Copy>> rounds = EdgeColoring.rounds(copies, walkSteps, CONTEXT);
      assertProper(copies, rounds);
      assertTrue(rounds.size() <= guarantee(copies), "seed " + seed);
    }
  }

  @Test
  void theFanAloneNeverFailsWithTheGuaranteedPalette() {
    for (long seed = 0; seed < 1500; seed++) {
      List<Copy> copies = dense(new SplittableRandom(seed));
      PartialColoring coloring = new PartialColoring(copies);
      for (int edge = 0; edge < copies.size(); edge++) {
        if (!Fan.color(coloring, edge)) {
          coloring.paint(edge, coloring.newColor());
        }
      }
      assertTrue(coloring.palette() <= guarantee(copies), "seed " + seed);
      Map<Integer, List<Copy>> rounds = new HashMap<>();
      for (Copy copy : copies) {
        int color = coloring.color(copy.item());
        assertTrue(color >= 0 && color < coloring.palette());
        rounds.computeIfAbsent(color, c -> new ArrayList<>()).add(copy);
      }
      assertProper(copies, List.copyOf(rounds.values()));
    }
  }

  @Test
  void needsOnlyTheDegreeOnBipartiteGraphs() {
    for (long seed = 0; seed < 300; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      List<Copy> copies =
          IntStream.range(0, 80)
              .mapToObj(edge -> new Copy(edge, random.nextInt(5), 5 + random.nextInt(5)))
              .toList();
      List<List<Copy>> rounds = EdgeColoring.rounds(copies, 0, CONTEXT);
      assertProper(copies, rounds);
      assertEquals(degree(copies), rounds.size(), "seed " + seed);
    }
  }

  @Test
  void shannonsTriangleNeedsAllOfTheBound() {
    List<Copy> copies =
        IntStream.range(0, 21).mapToObj(edge -> new Copy(edge, edge % 3, (edge + 1) % 3)).toList();
    assertEquals(21, guarantee(copies));
    assertEquals(21, EdgeColoring.rounds(copies, CONTEXT).size());
  }

  @Test
  void findsTheRoundsOfATournament() {
    List<Copy> copies = new ArrayList<>();
    for (int to = 0; to < 12; to++) {
      for (int from = 0; from < to; from++) {
        copies.add(new Copy(copies.size(), from, to));
      }
    }
    assertEquals(11, EdgeColoring.rounds(copies, CONTEXT).size());
  }

  /** A nearly regular multigraph, which leaves few colours free. An edge's item is its number. */
  private static List<Copy> dense(SplittableRandom random) {
    int[] degree = new int[random.nextInt(3, 12)];
    int mostDegree = random.nextInt(2, 16);
    int mostParallel = random.nextInt(1, 7);
    int[][] parallel = new int[degree.length][degree.length];
    List<Copy> copies = new ArrayList<>();
    for (int attempt = 0; attempt < 400; attempt++) {
      int[] ends = RandomProblems.sample(random, degree.length, 2);
      int from = ends[0];
      int to = ends[1];
      if (Math.max(degree[from], degree[to]) < mostDegree
          && parallel[from][to] + parallel[to][from] < mostParallel) {
        degree[from]++;
        degree[to]++;
        parallel[from][to]++;
        copies.add(new Copy(copies.size(), from, to));
      }
    }
    return copies;
  }

  private static int guarantee(List<Copy> copies) {
    int multiplicity = mostFrequent(copies.stream().map(copy -> Set.of(copy.from(), copy.to())));
    return Math.min(degree(copies) + multiplicity, 3 * degree(copies) / 2);
  }

  private static int degree(List<Copy> copies) {
    return mostFrequent(copies.stream().flatMap(copy -> Stream.of(copy.from(), copy.to())));
  }

  private static int mostFrequent(Stream<?> values) {
    Map<Object, Integer> counts = new HashMap<>();
    values.forEach(value -> counts.merge(value, 1, Integer::sum));
    return Collections.max(counts.values());
  }

  private static void assertProper(List<Copy> copies, List<List<Copy>> rounds) {
    assertEquals(
        copies,
        rounds.stream().flatMap(List::stream).sorted(Comparator.comparingInt(Copy::item)).toList());
    rounds.forEach(round -> assertEquals(1, degree(round)));
  }
}
