package dev.shunter.retarget.internal.demand;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** Keeps, for each disk, the few copies worth trying in an exchange, until the disk changes. */
final class Shortlists {
  private static final int MOST_COPIES = 24;
  private static final int SAMPLE = 96;

  /**
   * What a disk has to offer.
   *
   * @param copies one of each kind, where copies that would fare the same are of one kind
   * @param harmless the free space, with that of unused copies which only the search has made spare
   * @param room the free space, with that of all unused copies whose item has another
   */
  record Shortlist(List<Copy> copies, long harmless, long room) {}

  private record Kind(long requests, long size, boolean isNew, boolean leads) {}

  private final Assignment assignment;
  private final Random random;
  private final Shortlist[] lists;
  private final int[] versions;

  Shortlists(Assignment assignment, Random random) {
    this.assignment = assignment;
    this.random = random;
    lists = new Shortlist[assignment.cluster.diskCount()];
    versions = new int[lists.length];
    forget();
  }

  /** Has each list drawn anew. */
  void forget() {
    Arrays.fill(versions, -1);
  }

  Shortlist of(int disk) {
    if (versions[disk] != assignment.version(disk)) {
      versions[disk] = assignment.version(disk);
      lists[disk] = draw(disk);
    }
    return lists[disk];
  }

  /** Tells whether a copy serves nothing and is not the last of its item. */
  boolean isUnused(Copy copy) {
    return copy.requests == 0 && assignment.of(copy.item).size() > 1;
  }

  private Shortlist draw(int disk) {
    List<Copy> all = assignment.on(disk);
    long harmless = assignment.free(disk);
    long room = harmless;
    Copy busiest = null;
    for (Copy copy : all) {
      if (isUnused(copy)) {
        room += assignment.size(copy);
        harmless += assignment.isExtra(copy) ? assignment.size(copy) : 0;
      }
      busiest = busiest == null || copy.requests > busiest.requests ? copy : busiest;
    }

    List<Copy> sample = new ArrayList<>();
    if (all.size() <= SAMPLE) {
      sample.addAll(all);
      Collections.shuffle(sample, random);
    } else {
      random.ints(SAMPLE, 0, all.size()).distinct().forEach(at -> sample.add(all.get(at)));
    }
    if (busiest != null) {
      sample.remove(busiest);
      sample.add(0, busiest);
    }
    Set<Kind> kinds = new HashSet<>();
    List<Copy> copies = new ArrayList<>();
    for (Copy copy : sample) {
      if (copies.size() < MOST_COPIES
          && (assignment.of(copy.item).size() > 1 || kinds.add(kindOf(copy)))) {
        copies.add(copy);
      }
    }
    copies.sort(Comparator.comparingLong(copy -> copy.requests));
    return new Shortlist(copies, harmless, room);
  }

  private Kind kindOf(Copy copy) {
    return new Kind(
        copy.requests,
        assignment.size(copy),
        copy.isNew(),
        assignment.cluster.leads(copy.disk, copy.item));
  }
}
