package dev.shunter.goals.internal;

import dev.shunter.api.format.Display;
import dev.shunter.api.goal.Placement;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The amounts that some copies bring to a pool, and what that asks of each failure domain. */
final class Demand {
  private double total;
  private double leastInDomain;
  private double mostInDomain;
  private double smallest = Double.POSITIVE_INFINITY;
  private double largest;
  private int copies;
  private int lastItem = Placement.NONE;
  private int ofLastItem;

  /** Returns the disks of each failure domain. */
  static List<List<Integer>> domains(Placement placement, int[] disks) {
    return List.copyOf(
        IntStream.of(disks)
            .boxed()
            .collect(Collectors.groupingBy(placement::domain, TreeMap::new, Collectors.toList()))
            .values());
  }

  /** Says that a domain is too small for what it must hold, or too large for what it may. */
  static String whyUneven(Placement placement, List<Integer> domain, boolean small) {
    String label = placement.layout().spread().get(0);
    return "%s %s %s"
        .formatted(
            placement
                .disks()
                .get(domain.get(0))
                .label(label)
                .map(value -> label + " " + value)
                .orElse("the group of disks without a " + label),
            small
                ? "must keep a copy of each item that spans all, and has only"
                : "may not hold more of any item, though it has",
            Display.count(domain.size(), "disk", "disks"));
  }

  /** Adds a copy's amount, which is above 0. The copies of an item come in a row. */
  void add(Placement placement, int copy, double amount) {
    ofLastItem = placement.item(copy) == lastItem ? ofLastItem + 1 : 1;
    lastItem = placement.item(copy);
    copies++;
    total += amount;
    smallest = Math.min(smallest, amount);
    largest = Math.max(largest, amount);
    // What only one of an item's copies has, such as the lead, may be in any domain.
    leastInDomain += ofLastItem == 2 && placement.inEveryDomain(copy) ? amount : 0;
    mostInDomain += ofLastItem <= placement.mostInDomain(copy) ? amount : 0;
  }

  double total() {
    return total;
  }

  double leastInDomain() {
    return leastInDomain;
  }

  /** Returns the nearest amount that a domain could hold. */
  double inDomain(double amount) {
    return Math.min(mostInDomain, Math.max(leastInDomain, amount));
  }

  Shares.Grain grain() {
    return copies == 0
        ? new Shares.Grain(1, 1, 1)
        : new Shares.Grain(smallest, total / copies, largest);
  }
}
