package dev.shunter.model;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Numbers the places, each an item on a disk, that a schedule touches: holders first, then
 * receivers, then third disks. Slot 0 stands for every other place.
 */
final class Slots {
  private final Problem problem;
  private final IntLists holders;
  private final IntLists receivers;
  private final Map<Place, Integer> others = new LinkedHashMap<>();

  private record Place(int item, int disk) {}

  /** Is told of each slot, and whether the target wants the item there. */
  interface Visitor {
    void visit(int slot, int item, int disk, boolean wanted);
  }

  Slots(Problem problem) {
    this.problem = problem;
    holders = problem.holders();
    receivers = problem.receivers();
  }

  /** Returns the slot that each step changes, after numbering those that are new. */
  int[] enter(Steps steps) {
    int[] changed = new int[steps.count()];
    for (int step = 0; step < changed.length; step++) {
      changed[step] = of(steps.item(step), steps.disk(step));
      if (changed[step] == 0) {
        changed[step] = count();
        others.put(new Place(steps.item(step), steps.disk(step)), changed[step]);
      }
    }
    return changed;
  }

  /** Returns the slot that each copy reads. In a loop of their own, the lookups overlap. */
  int[] origins(Steps copies) {
    int[] read = new int[copies.count()];
    for (int copy = 0; copy < read.length; copy++) {
      int at = holders.find(copies.item(copy), copies.sender(copy));
      read[copy] = at >= 0 ? 1 + at : of(copies.item(copy), copies.sender(copy));
    }
    return read;
  }

  int count() {
    return 1 + holders.total() + receivers.total() + others.size();
  }

  int of(int item, int disk) {
    int at = receivers.find(item, disk);
    if (at >= 0) {
      return 1 + holders.total() + at;
    }
    at = holders.find(item, disk);
    return at >= 0 ? 1 + at : others.getOrDefault(new Place(item, disk), 0);
  }

  /**
   * Returns 1 for each slot entered so far that has its item at the start, and 0 for the others.
   */
  int[] atStart() {
    int[] present = new int[count()];
    Arrays.fill(present, 1, 1 + holders.total(), 1);
    return present;
  }

  void forEach(Visitor visitor) {
    for (int item = 0; item < holders.rows(); item++) {
      for (int at = holders.start(item); at < holders.end(item); at++) {
        int disk = holders.at(at);
        visitor.visit(1 + at, item, disk, problem.leavers().find(item, disk) < 0);
      }
      for (int at = receivers.start(item); at < receivers.end(item); at++) {
        visitor.visit(1 + holders.total() + at, item, receivers.at(at), true);
      }
    }
    others.forEach((place, slot) -> visitor.visit(slot, place.item(), place.disk(), false));
  }
}
