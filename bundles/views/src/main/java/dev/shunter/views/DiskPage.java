package dev.shunter.views;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Some of the matching disks, and the spread of all of them. */
public record DiskPage(int matching, int first, List<Row> disks, Spread spread) {
  /** One disk; {@code before}, {@code peak} and {@code after} are the space in use. */
  public record Row(
      String id,
      @Nullable String rack,
      @Nullable String diskClass,
      int streams,
      int sent,
      int received,
      @Nullable Double busySeconds,
      @Nullable Long capacity,
      long before,
      long peak,
      long after) {}

  /**
   * How many disks are in each tenth of the scale. Where every disk has a capacity, the scale is
   * that capacity, and an eleventh entry counts the disks beyond it. Else it ends at {@code most}.
   */
  public record Spread(
      boolean ofCapacity,
      long most,
      List<Integer> before,
      List<Integer> peak,
      List<Integer> after) {}
}
