package dev.shunter.graphs;

import static dev.shunter.graphs.PartialColoring.NONE;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Colours one more edge by Vizing's fan argument, in its form for multigraphs.
 *
 * <p>The fan grows from the uncoloured edge around one of its ends, the hub: an edge at the hub
 * joins if its colour is free at a disk of the fan. As soon as a colour is free at two disks of the
 * fan, hub included, the edges can be recoloured.
 *
 * <p>Suppose that never happens with k colours. Then each colour free at a rim disk z is on its own
 * edge between hub and rim, so the terms degree(z) + multiplicity(hub, z) − k add up to at least 2,
 * over at least two disks. The largest term is at least 1, which gives k &lt; Δ + μ. The two
 * largest add up to at least 2, which gives 2k ≤ 3Δ − 2. So the fan cannot fail once there are
 * min(Δ + μ, ⌊3Δ/2⌋) colours.
 */
final class Fan {
  /** An edge from the hub to a disk. Its colour is free at the disk of its parent. */
  private record Spoke(int edge, int disk, @Nullable Spoke parent) {}

  private Fan() {}

  /** Colours the edge and returns true, or changes nothing and returns false. */
  static boolean color(PartialColoring coloring, int edge) {
    int hub = coloring.edge(edge).from();
    Queue<Spoke> waiting = new ArrayDeque<>();
    Set<Integer> rim = new HashSet<>();
    Map<Integer, Spoke> freeAt = new HashMap<>();
    waiting.add(new Spoke(edge, coloring.edge(edge).to(), null));
    rim.add(coloring.edge(edge).to());
    while (!waiting.isEmpty()) {
      Spoke spoke = waiting.remove();
      int shared = coloring.freeAtBoth(hub, spoke.disk);
      if (shared != NONE) {
        rotate(coloring, spoke, shared);
        return true;
      }
      for (int color : coloring.freeColors(spoke.disk)) {
        Spoke earlier = freeAt.putIfAbsent(color, spoke);
        if (earlier != null) {
          // The hub ends one chain of these two colours, so the other disk's chain avoids it.
          int hubColor = coloring.firstFree(hub);
          if (coloring.swapChain(earlier.disk, hubColor, color, hub)) {
            rotate(coloring, earlier, hubColor);
          } else {
            coloring.swapChain(spoke.disk, hubColor, color, hub);
            rotate(coloring, spoke, hubColor);
          }
          return true;
        }
        int next = coloring.edgeAt(hub, color);
        int disk = coloring.otherEnd(next, hub);
        if (rim.add(disk)) {
          waiting.add(new Spoke(next, disk, spoke));
        }
      }
    }
    return false;
  }

  /** Gives a spoke a new colour and its old one to its parent, down to the uncoloured edge. */
  private static void rotate(PartialColoring coloring, Spoke last, int color) {
    int handedOn = color;
    for (Spoke spoke = last; spoke != null; spoke = spoke.parent) {
      int old = coloring.color(spoke.edge);
      coloring.paint(spoke.edge, handedOn);
      handedOn = old;
    }
  }
}
