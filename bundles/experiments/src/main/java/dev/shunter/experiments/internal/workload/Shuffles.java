package dev.shunter.experiments.internal.workload;

import dev.shunter.api.Monitor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;

/** The two ways in which the paper's section 4.2 changes a ranking. */
final class Shuffles {
  private static final int FIFTH = 5;

  private Shuffles() {}

  /** Moves the last item to the top. */
  static List<String> promoteLast(List<String> ranking) {
    List<String> shuffled = new ArrayList<>(ranking);
    Collections.rotate(shuffled, 1);
    return shuffled;
  }

  /** Picks a fifth of the items and, from the top down, moves each to a random better rank. */
  static List<String> promoteFifth(List<String> ranking, SplittableRandom random, Monitor monitor) {
    String[] items = ranking.toArray(String[]::new);
    int wanted = items.length / FIFTH;
    for (int rank = 1; rank < items.length; rank++) {
      if (random.nextInt(items.length - rank) < wanted) {
        monitor.checkCancelled();
        String promoted = items[rank];
        int better = random.nextInt(rank);
        System.arraycopy(items, better, items, better + 1, rank - better);
        items[better] = promoted;
        wanted--;
      }
    }
    return List.of(items);
  }
}
