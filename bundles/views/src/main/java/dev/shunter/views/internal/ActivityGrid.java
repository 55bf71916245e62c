package dev.shunter.views.internal;

import dev.shunter.model.Pipes;
import dev.shunter.model.Problem;
import dev.shunter.views.Activity;
import dev.shunter.views.Activity.Row;
import dev.shunter.views.Axis;
import dev.shunter.views.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Sums up the copies of some disks over a span into a grid of bounded size, in one pass over the
 * plan, so that a chart costs the same to send and to draw however long the plan is.
 */
final class ActivityGrid {
  /** The most copies that are listed one by one. */
  private static final int MAX_COPIES = 2_000;

  private final Problem problem;
  private final StepIndex steps;
  private final Span span;
  private final boolean ofBandwidth;
  private final int[] disks;
  private final int disksPerRow;
  private final int[] rowOf;
  private final double columnWidth;
  private final double[][] sending;
  private final double[][] receiving;

  ActivityGrid(
      Problem problem, StepIndex steps, Span span, int[] disks, int maxRows, int maxColumns) {
    this.problem = problem;
    this.steps = steps;
    this.span = span;
    ofBandwidth = span.axis() == Axis.TIME && problem.limits().bandwidth().isPresent();
    this.disks = disks;
    disksPerRow = roundUp((disks.length + maxRows - 1) / maxRows);
    rowOf = new int[problem.diskCount()];
    Arrays.fill(rowOf, -1);
    for (int at = 0; at < disks.length; at++) {
      rowOf[disks[at]] = at / disksPerRow;
    }
    double extent = span.to() - span.from();
    columnWidth = span.axis() == Axis.ROUNDS ? Math.ceil(extent / maxColumns) : extent / maxColumns;
    int columns = extent <= 0 ? 0 : (int) Math.min(maxColumns, Math.ceil(extent / columnWidth));
    int rows = (disks.length + disksPerRow - 1) / disksPerRow;
    sending = new double[rows][columns];
    receiving = new double[rows][columns];
  }

  /** Returns the next of 1, 2, 5, 10, 20, 50 and so on: groups that are easy to count in. */
  private static int roundUp(int least) {
    for (int power = 1; ; power *= 10) {
      for (int factor : new int[] {1, 2, 5}) {
        if (factor * power >= least) {
          return factor * power;
        }
      }
    }
  }

  Activity sum(int matching, int first) {
    int[] copies =
        steps
            .inOrder(span.axis())
            .filter(step -> steps.isCopy(step) && steps.within(step, span))
            .filter(step -> rowOf[steps.sender(step)] >= 0 || rowOf[steps.disk(step)] >= 0)
            .toArray();
    for (int copy : copies) {
      add(copy, sending, rowOf[steps.sender(copy)]);
      add(copy, receiving, rowOf[steps.disk(copy)]);
    }
    List<Row> rows = new ArrayList<>();
    for (int row = 0; row < sending.length; row++) {
      rows.add(row(row));
    }
    boolean listed = disksPerRow == 1 && copies.length <= MAX_COPIES;
    return new Activity(
        span.axis(),
        span.from(),
        span.to(),
        steps.length(span.axis()),
        columnWidth,
        problem.limits().duplex(),
        ofBandwidth,
        matching,
        first,
        rows,
        copies.length,
        listed ? Arrays.stream(copies).mapToObj(steps::describe).toList() : null);
  }

  private void add(int copy, double[][] grid, int row) {
    if (row < 0) {
      return;
    }
    double start = steps.start(copy, span.axis());
    double end = steps.end(copy, span.axis());
    // A copy is drawn at its mean speed.
    double weight = ofBandwidth ? problem.size(steps.item(copy)) / (end - start) : 1;
    int column = (int) Math.max(0, (start - span.from()) / columnWidth);
    for (; column < grid[row].length && edge(column) < end; column++) {
      grid[row][column] +=
          weight * (Math.min(end, edge(column + 1)) - Math.max(start, edge(column)));
    }
  }

  private double edge(int column) {
    return Math.min(span.to(), span.from() + column * columnWidth);
  }

  private Row row(int row) {
    int[] members =
        Arrays.copyOfRange(
            disks, row * disksPerRow, Math.min(disks.length, (row + 1) * disksPerRow));
    Pipes pipes = problem.migration().pipes();
    double all =
        Arrays.stream(members)
            .mapToDouble(
                disk -> ofBandwidth ? pipes.capacity(pipes.sending(disk)) : problem.streams(disk))
            .sum();
    return new Row(
        Arrays.stream(members).mapToObj(problem::diskId).toList(),
        shares(sending[row], all),
        shares(receiving[row], all));
  }

  private List<Double> shares(double[] busy, double all) {
    List<Double> shares = new ArrayList<>();
    for (int column = 0; column < busy.length; column++) {
      double share = busy[column] / ((edge(column + 1) - edge(column)) * all);
      // Three decimals keep the answer short; any work at all stays above zero.
      shares.add(share > 0 ? Math.max(1, Math.round(Math.min(1, share) * 1000)) / 1000.0 : 0);
    }
    return shares;
  }
}
