package dev.shunter.algorithm.kkw.internal;

import dev.shunter.api.Context;
import dev.shunter.graphs.Copy;
import dev.shunter.graphs.EdgeColoring;
import dev.shunter.model.IntLists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Step 2(b): gets each item to its representatives. Holders seed a few disks H_i of each group, and
 * then all groups double at once, which they can because they are disjoint.
 */
final class Broadcast {
  private Broadcast() {}

  /**
   * Seeds each group from the turns that it is given and once more from its source. The seeds have
   * degree m' + α and multiplicity 2 at most, and |G_i| / |H_i| is at most 2^(m' − 1), so the whole
   * takes at most α + 2m' + 1 rounds.
   */
  static List<List<Copy>> byFlow(
      IntLists holders, Sources sources, IntLists groups, Context context) {
    DoublingNetwork network = DoublingNetwork.solve(holders, groups, context);
    IntLists turns = TurnRounding.round(network, context);
    return seedAndDouble(
        sources, groups, item -> Arrays.stream(turns.row(item)).map(network::disk), context);
  }

  /** Variant (b): seeds each group from its source alone, and doubles for ⌈log2 |G_i|⌉ rounds. */
  static List<List<Copy>> byDoubling(Sources sources, IntLists groups, Context context) {
    return seedAndDouble(sources, groups, item -> IntStream.empty(), context);
  }

  private static List<List<Copy>> seedAndDouble(
      Sources sources, IntLists groups, IntFunction<IntStream> otherSenders, Context context) {
    List<Copy> seeds = new ArrayList<>();
    List<List<Copy>> doubling = new ArrayList<>();
    for (int item = 0; item < groups.rows(); item++) {
      int[] group = groups.row(item);
      if (group.length > 0) {
        int[] senders =
            IntStream.concat(otherSenders.apply(item), IntStream.of(sources.of(item)))
                .limit(group.length)
                .toArray();
        for (int seed = 0; seed < senders.length; seed++) {
          seeds.add(new Copy(item, senders[seed], group[seed]));
        }
        doubleWithin(item, group, senders.length, doubling);
      }
    }
    List<List<Copy>> rounds = new ArrayList<>(EdgeColoring.rounds(seeds, context));
    rounds.addAll(doubling);
    return rounds;
  }

  private static void doubleWithin(int item, int[] group, int seeded, List<List<Copy>> rounds) {
    for (int round = 0, have = seeded; have < group.length; round++, have *= 2) {
      if (round == rounds.size()) {
        rounds.add(new ArrayList<>());
      }
      for (int sender = 0; sender < have && have + sender < group.length; sender++) {
        rounds.get(round).add(new Copy(item, group[sender], group[have + sender]));
      }
    }
  }
}
