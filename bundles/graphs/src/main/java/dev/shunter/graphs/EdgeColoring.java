package dev.shunter.graphs;

import static dev.shunter.graphs.PartialColoring.NONE;

import dev.shunter.api.Context;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/**
 * Splits a transfer graph into rounds in which each disk makes at most one copy.
 *
 * <p>With maximum degree Δ and at most μ copies between two disks, it takes at most min(Δ + μ,
 * ⌊3Δ/2⌋) rounds, the bounds of Vizing and of Shannon, and exactly Δ if the graph is bipartite. It
 * starts with Δ colours and adds one only when the {@link Fan} has proved the palette to be below
 * both bounds, and a short random walk has found no way out either. An edge costs O(disks + Δ²) at
 * worst, and usually O(Δ).
 */
public final class EdgeColoring {
  private static final int WALK_STEPS = 500;

  private EdgeColoring() {}

  /** Returns the rounds, none of them empty. Every sender must hold its item from the start. */
  public static List<List<Copy>> rounds(List<Copy> copies, Context context) {
    return rounds(copies, WALK_STEPS, context);
  }

  static List<List<Copy>> rounds(List<Copy> copies, int walkSteps, Context context) {
    PartialColoring coloring = new PartialColoring(copies);
    Random random = new Random(context.seed());
    for (int edge = 0; edge < copies.size(); edge++) {
      context.checkCancelled();
      context.progress("colouring", (double) edge / copies.size());
      if (!colorByChain(coloring, edge) && !Fan.color(coloring, edge)) {
        int left = walk(coloring, edge, walkSteps, random, context);
        if (left != NONE) {
          coloring.paint(left, coloring.newColor());
        }
      }
    }
    Map<Integer, List<Copy>> rounds = new TreeMap<>();
    for (int edge = 0; edge < copies.size(); edge++) {
      rounds.computeIfAbsent(coloring.color(edge), c -> new ArrayList<>()).add(copies.get(edge));
    }
    return List.copyOf(rounds.values());
  }

  /** Tries a colour free at both ends, then König's exchange, which only an odd cycle defeats. */
  private static boolean colorByChain(PartialColoring coloring, int edge) {
    int from = coloring.edge(edge).from();
    int to = coloring.edge(edge).to();
    int color = coloring.freeAtBoth(from, to);
    if (color == NONE) {
      color = coloring.firstFree(from);
      if (!coloring.swapChain(to, color, coloring.firstFree(to), from)) {
        return false;
      }
    }
    coloring.paint(edge, color);
    return true;
  }

  /**
   * Lets the uncoloured edge take the colour of a neighbour, again and again, until one of them can
   * be coloured. Returns the edge that is left uncoloured, or {@link PartialColoring#NONE}.
   */
  private static int walk(
      PartialColoring coloring, int first, int steps, Random random, Context context) {
    int edge = first;
    for (int step = 0; step < steps; step++) {
      context.checkCancelled();
      int end = random.nextBoolean() ? coloring.edge(edge).from() : coloring.edge(edge).to();
      int[] free = coloring.freeColors(end);
      int color = free[random.nextInt(free.length)];
      int neighbour = coloring.edgeAt(coloring.otherEnd(edge, end), color);
      coloring.paint(neighbour, NONE);
      coloring.paint(edge, color);
      edge = neighbour;
      if (colorByChain(coloring, edge)) {
        return NONE;
      }
    }
    return edge;
  }
}
