package dev.shunter.collections;

import java.util.stream.IntStream;

/** Disjoint sets of the numbers below a limit. Path halving makes a call O(log n), amortised. */
public final class UnionFind {
  private final int[] parent;

  /** Starts with each number in a set of its own. */
  public UnionFind(int limit) {
    parent = IntStream.range(0, limit).toArray();
  }

  /** Merges the set of {@code member} into that of {@code other}, which keeps its root. */
  public void join(int member, int other) {
    parent[root(member)] = root(other);
  }

  /** Returns the number that stands for a member's whole set. */
  public int root(int member) {
    int at = member;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }
}
