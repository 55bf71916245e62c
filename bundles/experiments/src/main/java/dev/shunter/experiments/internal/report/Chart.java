package dev.shunter.experiments.internal.report;

/** A picture of a section's numbers. */
public sealed interface Chart permits BarChart, BudgetChart {
  /** Returns the chart and its key, as HTML with inline SVG. */
  String html(String title);
}
