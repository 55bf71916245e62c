package dev.shunter.testkit;

import dev.shunter.model.Disk;
import dev.shunter.model.Layout;
import dev.shunter.model.Migration;
import dev.shunter.model.Problem;
import java.util.stream.IntStream;

/** The situations that the paper describes by hand. */
public final class PaperProblems {
  private PaperProblems() {}

  /** Table 1: Δ disks hold all of Δ items, and each item is wanted by Δ disks of its own. */
  public static Problem table1(int delta) {
    Sketch sketch = new Sketch(delta * (delta + 1));
    for (int item = 1; item <= delta; item++) {
      sketch.item(
          IntStream.range(0, delta).toArray(),
          IntStream.range(item * delta, (item + 1) * delta).toArray());
    }
    return sketch.problem();
  }

  /**
   * The situation of Figure 2, on five disks of five items: each group is a disk's items with one
   * exchanged, and item V is only on tertiary storage. Placed by position, the first disk must
   * replace everything; {@link #figure2Matched} gives each disk one item to fetch.
   */
  public static Migration figure2() {
    String[] now = {"ABCDE", "FGHIJ", "KLMNO", "PQRST", "UWXYZ"};
    String[] then = {"FGHIV", "ABCDO", "KLMNT", "PQRSZ", "UWXYE"};
    Layout.Builder current = Layout.builder("current");
    Layout.Builder target = Layout.builder("target");
    for (int disk = 0; disk < now.length; disk++) {
      current.disk(Disk.of("d" + disk), letters(now[disk]));
      target.disk(Disk.builder().build(), letters(then[disk]));
    }
    return Migration.builder(current.build(), target.build()).archive("tape").prune(true).build();
  }

  /** Returns {@link #figure2} with each group on the disk that has most of it. */
  public static Problem figure2Matched() {
    return figure2().place(Sketch.on(1, 0, 2, 3, 4));
  }

  private static String[] letters(String word) {
    return word.chars().mapToObj(Character::toString).toArray(String[]::new);
  }
}
