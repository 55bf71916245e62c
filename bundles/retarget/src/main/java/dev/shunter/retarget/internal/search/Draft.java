package dev.shunter.retarget.internal.search;

import dev.shunter.api.goal.Placement;
import dev.shunter.collections.IntArrayList;
import dev.shunter.model.Disk;
import dev.shunter.model.Layout;
import dev.shunter.model.Limits;
import dev.shunter.retarget.internal.cluster.Cluster;
import dev.shunter.retarget.internal.cluster.SpreadWatch;
import dev.shunter.retarget.internal.cluster.Traffic;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A target in the making: where each of the {@link Copies} is. It tells the goals of each change.
 */
final class Draft implements Placement {
  /** What any copy costs, beside its size over the mean. */
  private static final double LEAST_PRICE = 0.05;

  final Cluster cluster;
  final Copies copies;
  final SpreadWatch spread;
  final Transfers transfers;
  final List<GuardedMeasure> measures;

  private final List<NamedGoal> goals;
  private final GuardedMeasure[] listeners;
  private final boolean forcedOnly;
  private final double pricePerSpace;
  private final int[] diskOf;
  private final int[] classOf;
  private final long[] used;

  /** For each disk, the copies that it had, and those that it is given. */
  private final IntArrayList[] lists;

  private final int[] placeInList;

  /** A drain and a report never ask for the copies that stay, which are most. */
  private boolean residentsListed;

  /** Puts each copy that has a home there. The others are lifted. */
  Draft(
      Cluster cluster, Copies copies, boolean forcedOnly, Traffic traffic, List<NamedGoal> goals) {
    this.cluster = cluster;
    this.copies = copies;
    this.goals = goals;
    this.forcedOnly = forcedOnly;
    diskOf = new int[copies.count()];
    Arrays.fill(diskOf, NONE);
    classOf = IntStream.range(0, diskOf.length).map(copies::classOf).toArray();
    placeInList = new int[diskOf.length];
    used = new long[cluster.diskCount()];
    lists = IntArrayList.lists(2 * cluster.diskCount());
    double total = IntStream.range(0, diskOf.length).mapToDouble(copy -> (double) size(copy)).sum();
    pricePerSpace = total > 0 ? diskOf.length / total : 0;
    spread = new SpreadWatch(cluster, this);
    transfers = new Transfers(this, traffic);
    measures = goals.stream().map(goal -> new GuardedMeasure(goal, this)).toList();
    listeners = measures.toArray(GuardedMeasure[]::new);
    for (int copy = 0; copy < diskOf.length; copy++) {
      if (copies.home(copy) != NONE) {
        put(copy, copies.home(copy));
      }
    }
  }

  /** Returns a cluster's copies as they are, to be measured. */
  static Draft asItIs(Cluster cluster, List<NamedGoal> goals) {
    Traffic traffic = new Traffic(cluster, Limits.DEFAULT, Traffic.UNLIMITED);
    return new Draft(cluster, new Copies(cluster, cluster.holders()::count), false, traffic, goals);
  }

  /** Takes a copy off its disk, and returns that disk. */
  int lift(int copy) {
    int disk = diskOf[copy];
    boolean made = made(copy, disk);
    if (made || residentsListed) {
      IntArrayList list = lists[2 * disk + (made ? 1 : 0)];
      placeInList[list.get(list.size() - 1)] = placeInList[copy];
      list.removeAt(placeInList[copy]);
    }
    diskOf[copy] = NONE;
    changed(copy, disk, made, -1);
    return disk;
  }

  /** Puts a lifted copy on a disk. */
  void put(int copy, int disk) {
    boolean made = made(copy, disk);
    if (made || residentsListed) {
      enlist(copy, lists[2 * disk + (made ? 1 : 0)]);
    }
    diskOf[copy] = disk;
    changed(copy, disk, made, 1);
  }

  private void enlist(int copy, IntArrayList list) {
    placeInList[copy] = list.size();
    list.add(copy);
  }

  private void changed(int copy, int disk, boolean made, int change) {
    used[disk] += change * size(copy);
    spread.changed();
    if (made) {
      transfers.changed(copy, disk, change);
    }
    for (GuardedMeasure measure : listeners) {
      measure.changed(copy, disk, change);
    }
  }

  /** Returns the disk of each copy, for {@link #restore}. */
  int[] snapshot() {
    return diskOf.clone();
  }

  /** Puts each copy where it was. */
  void restore(int[] snapshot) {
    int[] moved =
        IntStream.range(0, diskOf.length).filter(copy -> diskOf[copy] != snapshot[copy]).toArray();
    IntStream.of(moved).filter(copy -> diskOf[copy] != NONE).forEach(this::lift);
    IntStream.of(moved)
        .filter(copy -> snapshot[copy] != NONE)
        .forEach(copy -> put(copy, snapshot[copy]));
  }

  /** Tells whether a copy on a disk would have to be made, since the disk lacks its item now. */
  boolean made(int copy, int disk) {
    return disk != copies.home(copy) && cluster.holders().find(copies.item(copy), disk) < 0;
  }

  /** Tells whether a copy has any choice of disk in this search. */
  boolean movable(int copy) {
    return (!forcedOnly || copies.unsettled(copy)) && !copies.pinned(copy);
  }

  /** Returns the copies that a disk had and keeps. The list changes with the draft. */
  IntArrayList residents(int disk) {
    for (int copy = 0; !residentsListed && copy < diskOf.length; copy++) {
      if (diskOf[copy] != NONE && !made(copy, diskOf[copy])) {
        enlist(copy, lists[2 * diskOf[copy]]);
      }
    }
    residentsListed = true;
    return lists[2 * disk];
  }

  /** Returns the copies that a disk is given, which cost nothing more if they go elsewhere. */
  IntArrayList arrivals(int disk) {
    return lists[2 * disk + 1];
  }

  int classOf(int copy) {
    return classOf[copy];
  }

  /** Returns the space that a disk may still take, which is negative if it is too full. */
  long free(int disk) {
    return cluster.limit(disk) - used[disk];
  }

  @Override
  public Layout layout() {
    return cluster.current();
  }

  @Override
  public List<Disk> disks() {
    return cluster.disks();
  }

  @Override
  public int copyCount() {
    return diskOf.length;
  }

  @Override
  public int start(int item) {
    return copies.start(item);
  }

  @Override
  public int item(int copy) {
    return copies.item(copy);
  }

  @Override
  public int disk(int copy) {
    return diskOf[copy];
  }

  @Override
  public long size(int copy) {
    return cluster.size(copies.item(copy));
  }

  @Override
  public double price(int copy) {
    return LEAST_PRICE + (double) size(copy) * pricePerSpace;
  }

  @Override
  public boolean first(int copy) {
    return copies.first(copy);
  }

  @Override
  public int collectionCount() {
    return cluster.collections().size();
  }

  @Override
  public String collectionId(int collection) {
    return cluster.collections().get(collection);
  }

  @Override
  public int collection(int copy) {
    return cluster.collection(item(copy));
  }

  @Override
  public int poolCount() {
    return cluster.classCount();
  }

  @Override
  public int[] disksOf(int pool) {
    return cluster.pools().row(pool);
  }

  @Override
  public int pool(int copy) {
    return copies.forced(copy) || cluster.open(copies.home(copy)) ? classOf[copy] : NONE;
  }

  @Override
  public double weight(int disk) {
    return cluster.weight(disk);
  }

  @Override
  public long limit(int disk) {
    return cluster.limit(disk);
  }

  @Override
  public int domain(int disk) {
    return cluster.spread().domain(disk);
  }

  @Override
  public boolean inEveryDomain(int copy) {
    int item = item(copy);
    boolean holds = spread.inEveryDomain(item);
    for (int other = start(item); holds && other < start(item + 1); other++) {
      holds = pool(other) == pool(copy);
    }
    return holds;
  }

  @Override
  public int mostInDomain(int copy) {
    return spread.mostInDomain(item(copy));
  }

  @Override
  public int unspread(int copy, int disk) {
    return spread.faultsAdded(item(copy), disk);
  }

  @Override
  public Optional<String> whyNotSpread(int item) {
    return spread.fault(item);
  }

  @Override
  public boolean pursues(String goal) {
    return goals.stream().anyMatch(named -> named.pursued() && named.name().equals(goal));
  }

  @Override
  public boolean forcedOnly() {
    return forcedOnly;
  }
}
