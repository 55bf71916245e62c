package dev.shunter.retarget.internal.demand;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One step of the search: an overloaded disk hands requests to a disk with load to spare, which
 * gets a copy of their item and may have to give up another to make room.
 *
 * @param given the copy whose requests are handed over
 * @param leaves whether that copy is deleted, to make room for the evicted one
 * @param evicted the copy that the receiver gives up, if any
 * @param refuge the disk that the evicted copy moves to, or -1 if it is dropped
 */
record Exchange(
    Copy given, int receiver, long requests, boolean leaves, @Nullable Copy evicted, int refuge) {
  static final int DROPPED = -1;

  /** The copies that an exchange adds, and whether they fit the budget of rounds. */
  private record Arrivals(Copy given, @Nullable Copy evicted, boolean affordable) {}

  /** Tells whether its copies fit the budget of rounds. */
  boolean affordable(Assignment assignment) {
    return arrivals(assignment).affordable();
  }

  void apply(Assignment assignment) {
    Arrivals arrivals = arrivals(assignment);
    boolean givenGoes = givenGoes(assignment);
    Copy arrival = assignment.add(arrivals.given());
    assignment.shift(given, arrival, requests);
    if (givenGoes) {
      assignment.remove(given, arrival);
    }
    if (evicted != null && arrivals.evicted() != null) {
      assignment.remove(evicted, assignment.add(arrivals.evicted()));
      dropUnused(assignment, refuge, arrivals.evicted());
    } else if (evicted != null) {
      assignment.drop(evicted);
    }
    dropUnused(assignment, receiver, arrival);
  }

  /** A new copy that is left with no requests need not be made. */
  private boolean givenGoes(Assignment assignment) {
    return leaves
        || (requests == given.requests && given.isNew() && assignment.keepsRacks(given, receiver));
  }

  /** Chooses the senders as if the copies that go were gone already. */
  private Arrivals arrivals(Assignment assignment) {
    boolean givenGoes = givenGoes(assignment);
    book(assignment, givenGoes, -1);
    Copy first = assignment.newCopy(given.item, receiver);
    boolean fits = fits(assignment, first);
    Copy second = null;
    if (evicted != null && refuge != DROPPED) {
      assignment.book(first, 1);
      second = assignment.newCopy(evicted.item, refuge);
      fits &= fits(assignment, second);
      assignment.book(first, -1);
    }
    book(assignment, givenGoes, 1);
    return new Arrivals(first, second, fits);
  }

  /** Brings a disk within its limit by dropping unused copies, the least missed first. */
  private static void dropUnused(Assignment assignment, int disk, Copy keep) {
    if (assignment.free(disk) >= 0) {
      return;
    }
    List<Copy> unused =
        assignment.on(disk).stream()
            .filter(copy -> copy != keep && copy.requests == 0 && assignment.size(copy) > 0)
            .filter(copy -> assignment.of(copy.item).size() > 1)
            .sorted(Clearance.leastMissed(assignment))
            .toList();
    for (Copy copy : unused) {
      if (assignment.free(disk) < 0) {
        assignment.drop(copy);
      }
    }
  }

  private void book(Assignment assignment, boolean givenGoes, int sign) {
    if (givenGoes) {
      assignment.book(given, sign);
    }
    if (evicted != null) {
      assignment.book(evicted, sign);
    }
  }

  private static boolean fits(Assignment assignment, Copy copy) {
    return !copy.isNew()
        || (assignment.traffic.canSend(copy.sender) && assignment.traffic.canReceive(copy.disk));
  }
}
