package dev.shunter.api.goal;

import org.osgi.annotation.versioning.ConsumerType;

/**
 * One goal's view of one {@link Placement}. The search lifts a copy off its disk, asks what it
 * would cost on several disks, and puts it down on one. Several copies may be lifted at once.
 */
@ConsumerType
public interface Measure {
  /**
   * Returns by how much the goal's cost would rise if a lifted copy were put on a disk; it is
   * negative if the cost would fall. This is called millions of times.
   *
   * <p>The total cost must depend only on where the copies are, not on the order in which they
   * came. Its unit is that of {@link Placement#price}: a move is made if it saves more than its
   * price, so a fault should cost several times the price of mending it.
   */
  double cost(int copy, int disk);

  /**
   * Hears that a copy was put on a disk, with a change of 1, or lifted off it, with -1. Before any
   * other call it hears of each copy that is on a disk.
   */
  default void changed(int copy, int disk, int change) {}

  /** Describes the placement as it is. No copy is lifted. */
  Finding finding();

  /**
   * Tells whether a {@linkplain ShunterGoal#hard hard} goal lets a lifted copy go to a disk. It
   * should assume the best of the other copies that are lifted.
   */
  default boolean allows(int copy, int disk) {
    return true;
  }

  /** Says, as a clause in lower case, why {@link #allows} does not hold. */
  default String objection(int copy, int disk) {
    return "it forbids that disk";
  }

  /**
   * Tells whether the cost depends only on where the {@linkplain Placement#first first} copies are.
   * Such a goal is met after the others, by reordering, which copies nothing.
   */
  default boolean aboutOrder() {
    return false;
  }
}
