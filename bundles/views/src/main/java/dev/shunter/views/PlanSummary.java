package dev.shunter.views;

import dev.shunter.api.format.SpaceUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an operator asks of a plan first. */
public record PlanSummary(
    String algorithm,
    String correspondence,
    long seed,
    int disks,
    int untouchedDisks,
    int items,
    SpaceUnit unit,
    int rounds,
    @Nullable Double seconds,
    @Nullable Double roundByRoundSeconds,
    Bound lowerBound,
    String verdict,
    int copies,
    int temporaryCopies,
    double copiedSize,
    int deletes,
    int innerMoves,
    DiskPage.@Nullable Row bottleneck,
    List<Link> links,
    DiskPage.@Nullable Row fullest,
    List<String> notes) {

  /** One direction of a link, and how long it needs for its copies. */
  public record Link(String name, double busySeconds) {}

  /** What no plan in a scope can beat, and why. {@code among} is the scope in words. */
  public record Bound(
      int rounds,
      String reason,
      String scope,
      String among,
      @Nullable Double seconds,
      @Nullable String secondsReason,
      @Nullable String secondsScope,
      @Nullable String secondsAmong) {}
}
