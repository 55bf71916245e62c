package dev.shunter.collections;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.model.IntLists;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CollectionsTest {
  @Test
  void aHeapFollowsChangedKeysAndForgetsAllWhenCleared() {
    IndexedMaxHeap heap = new IndexedMaxHeap(4);
    IntStream.range(0, 4).forEach(node -> heap.put(node, node));
    heap.put(0, 9);
    heap.remove(3);
    assertEquals(0, heap.pop());
    assertEquals(2, heap.top());
    heap.clear();
    heap.put(1, -5);
    assertEquals(1, heap.size());
    assertEquals(1, heap.pop());
    assertTrue(heap.isEmpty());
  }

  @Test
  void aSetThatIsJoinedKeepsItsRoot() {
    UnionFind sets = new UnionFind(5);
    sets.join(0, 1);
    sets.join(2, 3);
    sets.join(0, 2);
    assertArrayEquals(new int[] {3, 3, 3, 3, 4}, IntStream.range(0, 5).map(sets::root).toArray());
  }

  @Test
  void groupingTwiceSortsByBothKeys() {
    IntLists byThirds = Grouping.of(6, number -> number % 3, 3);
    IntLists byParity = Grouping.of(byThirds, number -> number % 2, 2);
    assertArrayEquals(new int[] {0, 4, 2}, byParity.row(0));
    assertArrayEquals(new int[] {3, 1, 5}, byParity.row(1));
  }

  @Test
  void bisectionStaysWithinItsRange() {
    assertEquals(5, Bisection.first(2, 9, number -> number >= 5));
    assertEquals(2, Bisection.first(2, 9, number -> true));
    assertEquals(9, Bisection.first(2, 9, number -> false));
  }
}
