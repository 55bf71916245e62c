package dev.shunter.goals.internal;

import dev.shunter.api.format.Display;
import dev.shunter.api.goal.Finding;
import dev.shunter.api.goal.Measure;
import dev.shunter.api.goal.Placement;
import dev.shunter.collections.Grouping;
import dev.shunter.model.IntLists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Counts the copies beyond a disk's rounded-up share of their collection. Each further one on a
 * disk costs more than the one before. The copies of one collection in one pool are a <i>part</i>.
 */
final class Crowding implements Measure {
  /** A crowded copy is worth this many moves of the largest in its collection. */
  private static final double WORTH = 32;

  /** A part has a count for each disk if it has a copy for this many; others are counted anew. */
  private static final int DISKS_PER_COPY = 16;

  private final class Part {
    final int collection;
    final int pool;
    final int[] copies;
    final double worth;
    final int @Nullable [] counts;

    Part(int collection, int pool, int[] copies) {
      this.collection = collection;
      this.pool = pool;
      this.copies = copies;
      worth = WORTH * IntStream.of(copies).mapToDouble(placement::price).max().orElseThrow();
      counts =
          (long) copies.length * DISKS_PER_COPY >= fraction.length
              ? new int[fraction.length]
              : null;
    }
  }

  private final Placement placement;
  private final List<Part> parts = new ArrayList<>();
  private final @Nullable Part[] partOf;

  /** Each disk's fraction of its pool. */
  private final double[] fraction;

  Crowding(Placement placement) {
    this.placement = placement;
    fraction = new double[placement.disks().size()];
    double[] weight = Weights.rounded(placement);
    for (int pool = 0; pool < placement.poolCount(); pool++) {
      int[] disks = placement.disksOf(pool);
      double weights = IntStream.of(disks).mapToDouble(disk -> weight[disk]).sum();
      IntStream.of(disks).forEach(disk -> fraction[disk] = weight[disk] / weights);
    }
    partOf = new Part[placement.copyCount()];
    IntLists members =
        Grouping.of(
            partOf.length, copy -> placement.collection(copy) + 1, placement.collectionCount() + 1);
    for (int collection = 0; collection < placement.collectionCount(); collection++) {
      int[] copies = members.row(collection + 1);
      for (int pool = 0; pool < placement.poolCount(); pool++) {
        addPart(collection, pool, copies);
      }
    }
  }

  private void addPart(int collection, int pool, int[] ofCollection) {
    int[] copies =
        IntStream.of(ofCollection).filter(copy -> placement.pool(copy) == pool).toArray();
    if (copies.length > 0) {
      Part part = new Part(collection, pool, copies);
      parts.add(part);
      IntStream.of(copies).forEach(copy -> partOf[copy] = part);
    }
  }

  private int share(Part part, int disk) {
    return (int) (part.copies.length * fraction[disk] + (1 - 1e-9));
  }

  private int count(Part part, int disk) {
    int[] counts = part.counts;
    if (counts != null) {
      return counts[disk];
    }
    int count = 0;
    for (int copy : part.copies) {
      count += placement.disk(copy) == disk ? 1 : 0;
    }
    return count;
  }

  @Override
  public double cost(int copy, int disk) {
    Part part = partOf[copy];
    return part == null ? 0 : part.worth * Math.max(0, count(part, disk) + 1 - share(part, disk));
  }

  @Override
  public void changed(int copy, int disk, int change) {
    Part part = partOf[copy];
    int[] counts = part == null ? null : part.counts;
    if (counts != null) {
      counts[disk] += change;
    }
  }

  @Override
  public Finding finding() {
    record Crowd(Part part, int disk, int excess) {}
    List<Crowd> crowds = new ArrayList<>();
    int[] kept = new int[fraction.length];
    double leastMoved = 0;
    for (Part part : parts) {
      Integer[] largestFirst = IntStream.of(part.copies).boxed().toArray(Integer[]::new);
      Arrays.sort(largestFirst, Comparator.comparingLong(copy -> -placement.size(copy)));
      for (int copy : largestFirst) {
        int disk = placement.disk(copy);
        int beyond = ++kept[disk] - share(part, disk);
        leastMoved += beyond > 0 ? (double) placement.size(copy) : 0;
        if (beyond == 1 && fraction[disk] > 0) {
          crowds.add(new Crowd(part, disk, count(part, disk) - share(part, disk)));
        }
      }
      IntStream.of(part.copies).forEach(copy -> kept[placement.disk(copy)] = 0);
    }
    crowds.sort(Comparator.comparingInt(crowd -> -crowd.excess()));
    return unavoidable(crowds.stream().mapToLong(Crowd::excess).sum(), leastMoved)
        .withFaults(
            crowds.stream()
                .map(
                    crowd ->
                        "%s has %s of %s, and its share is %s"
                            .formatted(
                                placement.disks().get(crowd.disk()).id(),
                                Display.count(count(crowd.part(), crowd.disk()), "copy", "copies"),
                                placement.collectionId(crowd.part().collection),
                                Display.number(share(crowd.part(), crowd.disk())))));
  }

  /** Sets a count of crowded copies beside those that small failure domains cannot avoid. */
  private Finding unavoidable(long crowded, double leastMoved) {
    List<List<List<Integer>>> domains =
        IntStream.range(0, placement.poolCount())
            .mapToObj(pool -> Demand.domains(placement, placement.disksOf(pool)))
            .toList();
    double best = 0;
    String limitation = "";
    for (Part part : parts) {
      Demand demand = new Demand();
      IntStream.of(part.copies).forEach(copy -> demand.add(placement, copy, 1));
      for (List<Integer> domain : domains.get(part.pool)) {
        double excess = demand.leastInDomain();
        for (int at = 0; at < domain.size() && excess > 0; at++) {
          excess -= share(part, domain.get(at));
        }
        if (excess > 0) {
          best += excess;
          limitation = Demand.whyUneven(placement, domain, true);
        }
      }
    }
    return Finding.of("crowded copies", (double) crowded, best)
        .withLimitation(limitation)
        .withLeastMoved(best > 0 ? 0 : leastMoved);
  }
}
