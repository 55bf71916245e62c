package dev.shunter.graphs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Colours on some edges of a multigraph, no two alike at any disk. The palette starts with as many
 * colours as the maximum degree, so both ends of an uncoloured edge always have a free one.
 */
final class PartialColoring {
  /** Stands for no colour, or no edge. */
  static final int NONE = -1;

  private final List<Copy> edges;
  private final int[] colors;
  private final List<Map<Integer, Integer>> edgeByColor;

  /** No colour below this is free at a disk. */
  private final int[] searchFrom;

  private int palette;

  PartialColoring(List<Copy> edges) {
    this.edges = edges;
    colors = new int[edges.size()];
    Arrays.fill(colors, NONE);
    int disks = edges.stream().mapToInt(c -> Math.max(c.from(), c.to()) + 1).max().orElse(0);
    edgeByColor = Stream.<Map<Integer, Integer>>generate(HashMap::new).limit(disks).toList();
    searchFrom = new int[disks];
    int[] degree = new int[disks];
    for (Copy edge : edges) {
      palette = Math.max(palette, Math.max(++degree[edge.from()], ++degree[edge.to()]));
    }
  }

  int palette() {
    return palette;
  }

  /** Adds a colour to the palette and returns it. */
  int newColor() {
    return palette++;
  }

  Copy edge(int edge) {
    return edges.get(edge);
  }

  int otherEnd(int edge, int disk) {
    return edge(edge).from() + edge(edge).to() - disk;
  }

  int color(int edge) {
    return colors[edge];
  }

  /** Returns the edge of a colour at a disk, or {@link #NONE} if the colour is free there. */
  int edgeAt(int disk, int color) {
    return edgeByColor.get(disk).getOrDefault(color, NONE);
  }

  /** Returns the first colour that is free at a disk, or the size of the palette. */
  int firstFree(int disk) {
    while (edgeAt(disk, searchFrom[disk]) != NONE) {
      searchFrom[disk]++;
    }
    return searchFrom[disk];
  }

  int[] freeColors(int disk) {
    return IntStream.range(firstFree(disk), palette)
        .filter(color -> edgeAt(disk, color) == NONE)
        .toArray();
  }

  /** Returns the first colour that is free at both disks, or {@link #NONE}. */
  int freeAtBoth(int one, int other) {
    for (int color = Math.max(firstFree(one), firstFree(other)); color < palette; color++) {
      if (edgeAt(one, color) == NONE && edgeAt(other, color) == NONE) {
        return color;
      }
    }
    return NONE;
  }

  /** Gives an edge a colour that is free at both its ends, or {@link #NONE}. */
  void paint(int edge, int color) {
    for (int disk : new int[] {edge(edge).from(), edge(edge).to()}) {
      if (colors[edge] != NONE) {
        edgeByColor.get(disk).remove(colors[edge]);
        searchFrom[disk] = Math.min(searchFrom[disk], colors[edge]);
      }
      if (color != NONE) {
        edgeByColor.get(disk).put(color, edge);
      }
    }
    colors[edge] = color;
  }

  /**
   * Frees colour {@code used} at disk {@code start}, where {@code free} is free, by exchanging the
   * two along their Kempe chain. Does nothing and returns false if the chain ends at {@code avoid}.
   */
  boolean swapChain(int start, int used, int free, int avoid) {
    List<Integer> chain = new ArrayList<>();
    int end = start;
    for (int edge = edgeAt(end, used);
        edge != NONE;
        edge = edgeAt(end, used + free - colors[edge])) {
      chain.add(edge);
      end = otherEnd(edge, end);
    }
    if (end == avoid) {
      return false;
    }
    chain.forEach(edge -> paint(edge, NONE));
    for (int link = 0; link < chain.size(); link++) {
      paint(chain.get(link), link % 2 == 0 ? free : used);
    }
    return true;
  }
}
