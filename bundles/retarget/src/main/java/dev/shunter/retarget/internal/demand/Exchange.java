package dev.shunter.retarget.internal.demand;

import java.util.List;
import java.util.Objects;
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

  /** Tells whether its copies fit the budget of rounds. */
  boolean affordable(Assignment assignment) {
    boolean givenGoes = leaves || (requests == given.requests && given.isNew());
    book(assignment, givenGoes, -1);
    Copy first = new Copy(given.item, receiver, assignment.sender(given.item, receiver));
    boolean fits = fits(assignment, first);
    if (fits && evicted != null && refuge != DROPPED) {
      assignment.book(first, 1);
      fits =
          fits(assignment, new Copy(evicted.item, refuge, assignment.sender(evicted.item, refuge)));
      assignment.book(first, -1);
    }
    book(assignment, givenGoes, 1);
    return fits;
  }

  void apply(Assignment assignment) {
    Copy arrival = assignment.add(given.item, receiver);
    assignment.shift(given, arrival, requests);
    if (leaves || (given.isNew() && given.requests == 0 && assignment.isExtra(given))) {
      assignment.remove(given, arrival);
    }
    if (evicted != null) {
      Copy heir =
          refuge == DROPPED
              ? Objects.requireNonNull(assignment.idlestSibling(evicted))
              : assignment.add(evicted.item, refuge);
      assignment.remove(evicted, heir);
      if (refuge != DROPPED) {
        dropUnused(assignment, refuge, heir);
      }
    }
    dropUnused(assignment, receiver, arrival);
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
        assignment.remove(copy, Objects.requireNonNull(assignment.idlestSibling(copy)));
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
