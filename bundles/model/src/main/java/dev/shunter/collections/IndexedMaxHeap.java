package dev.shunter.collections;

/** A priority queue of the numbers below a limit, the highest key first. Keys can be changed. */
public final class IndexedMaxHeap {
  private final int[] nodes;
  private final double[] keys;

  /** Each node's index plus one, or 0 if it is not in the queue. */
  private final int[] places;

  private int size;

  public IndexedMaxHeap(int limit) {
    nodes = new int[limit];
    keys = new double[limit];
    places = new int[limit];
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public int size() {
    return size;
  }

  public void clear() {
    while (size > 0) {
      places[nodes[--size]] = 0;
    }
  }

  public int top() {
    return nodes[0];
  }

  public double topKey() {
    return keys[0];
  }

  /** Adds a node, or changes its key. */
  public void put(int node, double key) {
    settle(places[node] == 0 ? size++ : places[node] - 1, node, key);
  }

  public int pop() {
    int top = nodes[0];
    remove(top);
    return top;
  }

  public void remove(int node) {
    int index = places[node] - 1;
    places[node] = 0;
    if (index >= 0 && index < --size) {
      settle(index, nodes[size], keys[size]);
    }
  }

  private void settle(int start, int node, double key) {
    int index = start;
    while (index > 0 && keys[(index - 1) / 2] < key) {
      set(index, nodes[(index - 1) / 2], keys[(index - 1) / 2]);
      index = (index - 1) / 2;
    }
    for (int child = 2 * index + 1; child < size; child = 2 * index + 1) {
      child += child + 1 < size && keys[child + 1] > keys[child] ? 1 : 0;
      if (keys[child] <= key) {
        break;
      }
      set(index, nodes[child], keys[child]);
      index = child;
    }
    set(index, node, key);
  }

  private void set(int index, int node, double key) {
    nodes[index] = node;
    keys[index] = key;
    places[node] = index + 1;
  }
}
