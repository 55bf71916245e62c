package dev.shunter.webconsole.internal.views;

import com.google.gson.annotations.SerializedName;

/** What a plan is laid out along. */
public enum Axis {
  /** Round n lasts from n - 1 to n. */
  @SerializedName("rounds")
  ROUNDS,
  /** Seconds on the timeline, which only a plan with a rate has. */
  @SerializedName("time")
  TIME
}
