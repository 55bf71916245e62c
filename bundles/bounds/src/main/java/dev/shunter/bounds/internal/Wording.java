package dev.shunter.bounds.internal;

import dev.shunter.model.Problem;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Pieces of the sentences that explain a bound. */
final class Wording {
  private static final int NAMED = 3;

  private Wording() {}

  /** Returns "d1", "d1, d2 and d3" or "12 disks (d1, d2, d3, ...)". */
  static String disks(Problem problem, int[] disks) {
    if (disks.length == 1) {
      return problem.diskId(disks[0]);
    }
    boolean all = disks.length <= NAMED;
    String first =
        Arrays.stream(disks)
            .limit(all ? disks.length - 1 : NAMED)
            .mapToObj(problem::diskId)
            .collect(Collectors.joining(", "));
    return all
        ? first + " and " + problem.diskId(disks[disks.length - 1])
        : disks.length + " disks (" + first + ", ...)";
  }

  static String items(long count) {
    return count + (count == 1 ? " item" : " items");
  }

  static String copies(long count) {
    return count + (count == 1 ? " copy" : " copies");
  }

  static String rounds(long count) {
    return count + (count == 1 ? " round" : " rounds");
  }
}
