package dev.shunter.views;

/** What a plan is laid out along. */
public enum Axis {
  /** Round n lasts from n - 1 to n. */
  ROUNDS,
  /** Seconds on the timeline, which only a plan with a rate has. */
  TIME
}
