package dev.shunter.views;

/** A stretch of a plan, from {@code from} up to but without {@code to}. */
public record Span(Axis axis, double from, double to) {
  /** Returns the stretch, widened to whole rounds where the axis is rounds. */
  public static Span of(Axis axis, double from, double to) {
    return axis == Axis.ROUNDS
        ? new Span(axis, Math.floor(from), Math.ceil(to))
        : new Span(axis, from, to);
  }
}
