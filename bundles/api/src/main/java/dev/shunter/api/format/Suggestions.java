package dev.shunter.api.format;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the name that someone probably meant. */
public final class Suggestions {
  private static final int LONGEST_NAME = 200;
  private static final int SHORTEST_PREFIX = 3;

  private Suggestions() {}

  /**
   * Returns the name with the fewest edits from what was typed, ignoring case, if it is near: about
   * one edit in three letters, or a name that starts with what was typed. The first wins a tie.
   */
  public static Optional<String> nearest(String typed, Collection<String> names) {
    if (typed.length() > LONGEST_NAME) {
      return Optional.empty();
    }
    String wanted = typed.toLowerCase(Locale.ROOT);
    int allowed = Math.max(1, (wanted.length() + 1) / 3);
    String best = null;
    int fewest = Integer.MAX_VALUE;
    for (String name : names) {
      String offered = name.toLowerCase(Locale.ROOT);
      int edits = edits(wanted, offered);
      boolean begun = wanted.length() >= SHORTEST_PREFIX && offered.startsWith(wanted);
      if (edits < fewest && (edits <= allowed || begun)) {
        best = name;
        fewest = edits;
      }
    }
    return Optional.ofNullable(best);
  }

  /** Returns the cure for an unknown name: "did you mean x?", or else "choose from x, y". */
  public static String hint(String typed, Collection<String> names) {
    return nearest(typed, names)
        .map(name -> "did you mean " + name + "?")
        .orElse(names.isEmpty() ? "none is installed" : "choose from " + String.join(", ", names));
  }

  /** Counts insertions, deletions, replacements and swaps of neighbours. */
  private static int edits(String from, String to) {
    int[][] cost = new int[from.length() + 1][to.length() + 1];
    for (int i = 0; i <= from.length(); i++) {
      for (int j = 0; j <= to.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && from.charAt(i - 1) == to.charAt(j - 2)
            && from.charAt(i - 2) == to.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[from.length()][to.length()];
  }
}
