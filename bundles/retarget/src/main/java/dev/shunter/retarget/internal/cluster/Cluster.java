package dev.shunter.retarget.internal.cluster;

import dev.shunter.api.Monitor;
import dev.shunter.api.format.Display;
import dev.shunter.api.retarget.RetargetRequest;
import dev.shunter.model.Disk;
import dev.shunter.model.Field;
import dev.shunter.model.InputException;
import dev.shunter.model.IntLists;
import dev.shunter.model.Layout;
import dev.shunter.model.ShunterException;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The disks and items of a request, as they are before any change. Both keep their numbers from the
 * current layout, and added disks follow. Disks without a class share one. It serves one thread.
 */
public final class Cluster {
  /** The most space on one disk, and the most requests in all, that the model allows. */
  public static final long MOST = 1L << 61;

  private final Layout current;
  private final Roster roster;
  private final List<Disk> disks;
  private final Scope scope;
  private final UnaryOperator<Layout> expansion;
  private final long headroom;
  private final IntLists holders;
  private final long[] sizes;
  private final int[] sources;
  private final int[] firsts;
  private final int[] collectionOf;
  private final List<String> collections;
  private final BitSet stale = new BitSet();
  private final long[] used;
  private final long[] limit;
  private final Disk.State[] states;
  private final int[] classOf;
  private final IntLists pools;
  private final double[] weights;
  private final Spread spread;

  /** Reads a request, and warns of what it assumes. */
  public Cluster(RetargetRequest request, Monitor monitor) {
    this(
        request.current(),
        new Roster(request, monitor),
        new Scope(request, monitor),
        request.headroom(),
        UnaryOperator.identity());
    long unlimited = staying().filter(disk -> disks.get(disk).capacity().isEmpty()).count();
    if (headroom > 0 && unlimited > 0) {
      monitor.warn(
          "--headroom has no effect on disks without a capacity (%s of %s); --capacity gives them one"
              .formatted(unlimited, staying().count()));
    }
    IntStream.range(0, itemCount()).forEach(this::checkWanted);
  }

  private Cluster(
      Layout current, Roster roster, Scope scope, long headroom, UnaryOperator<Layout> expansion) {
    this.current = current;
    this.roster = roster;
    this.scope = scope;
    this.headroom = headroom;
    this.expansion = expansion;
    disks = roster.disks();
    states = disks.stream().map(Disk::state).toArray(Disk.State[]::new);
    holders = current.contents().transpose(current.itemCount());
    sizes = new long[itemCount()];
    sources = new int[itemCount()];
    firsts = new int[itemCount()];
    collectionOf = new int[itemCount()];
    Map<String, Integer> numbers = new LinkedHashMap<>();
    for (int item = 0; item < itemCount(); item++) {
      sizes[item] = current.space(item).orElse(1);
      sources[item] = current.source(item).map(current::findDisk).orElse(-1);
      firsts[item] =
          current.order(item).isEmpty() ? -1 : current.findDisk(current.order(item).get(0));
      collectionOf[item] =
          current
              .get(item, Field.COLLECTION)
              .map(id -> numbers.computeIfAbsent(id, none -> numbers.size()))
              .orElse(-1);
      stale.set(item, current.get(item, Field.STALE).isPresent());
    }
    collections = List.copyOf(numbers.keySet());
    Map<Optional<String>, Integer> classes = new HashMap<>();
    classOf =
        disks.stream()
            .mapToInt(disk -> classes.computeIfAbsent(disk.diskClass(), name -> classes.size()))
            .toArray();
    IntLists.Builder open = IntLists.builder();
    staying().forEach(disk -> open.add(classOf[disk], disk));
    pools = open.build(classes.size());
    weights = new double[disks.size()];
    IntStream.range(0, pools.rows()).mapToObj(pools::row).forEach(this::weigh);
    used = IntStream.range(0, disks.size()).mapToLong(this::spaceOn).toArray();
    limit = IntStream.range(0, disks.size()).mapToLong(this::limitOf).toArray();
    spread = new Spread(this);
  }

  private void weigh(int[] pool) {
    boolean byCapacity =
        IntStream.of(pool).allMatch(disk -> disks.get(disk).capacity().isPresent());
    for (int disk : pool) {
      weights[disk] =
          byCapacity ? (double) Math.max(1, disks.get(disk).capacity().orElseThrow()) : 1;
    }
  }

  /** Refuses before any memory is spent on copies that cannot be, or any last copy is dropped. */
  private void checkWanted(int item) {
    String start = "cannot change the number of copies: item ";
    if (wanted(item) > diskCount()) {
      throw new ShunterException(
          start
              + "%s would have %s copies, and there are only %s; add a disk with --add"
                  .formatted(
                      current.itemId(item),
                      wanted(item),
                      Display.count(diskCount(), "disk", "disks")));
    }
    if (wanted(item) != holders.count(item) && !movable(item)) {
      throw new ShunterException(
          start + current.itemId(item) + " has no good copy; leave it out with --except");
    }
  }

  /** Returns the same disks and items, with the copies where a target has them. */
  public Cluster at(Layout target) {
    return new Cluster(target, roster, scope, headroom, UnaryOperator.identity());
  }

  /** Returns the cluster in which items that belong together count as one, but for some folders. */
  public Cluster inConvoys(List<Integer> splitFolders) {
    BitSet split = new BitSet();
    splitFolders.forEach(split::set);
    Convoys convoys = new Convoys(this, split);
    return convoys.any()
        ? new Cluster(convoys.merged(), roster, scope, headroom, convoys::expand)
        : this;
  }

  /** Returns the folders that have any space on some disks, the one with the most first. */
  public List<Integer> foldersBySize(IntPredicate onDisk) {
    double[] space = new double[scope.folders().size()];
    for (int item = 0; space.length > 0 && item < itemCount(); item++) {
      if (scope.folder(item) != Scope.ALONE
          && (wanted(item) > holders.count(item)
              || IntStream.of(holders.row(item)).anyMatch(onDisk))) {
        space[scope.folder(item)] += (double) sizes[item];
      }
    }
    return IntStream.range(0, space.length)
        .filter(folder -> space[folder] > 0)
        .boxed()
        .sorted(Comparator.comparingDouble(folder -> -space[folder]))
        .toList();
  }

  /** Turns a target for this cluster's items into one for those of the request. */
  Layout expand(Layout target) {
    return expansion.apply(target);
  }

  private long spaceOn(int disk) {
    long space = 0;
    for (int item : disk < current.disks().size() ? current.contents().row(disk) : new int[0]) {
      space += sizes[item];
      if (space > MOST) {
        throw new InputException(
            current.name(),
            "disk " + id(disk),
            "its items' sizes add up to more than 2^61; give sizes in a larger unit");
      }
    }
    return space;
  }

  private long limitOf(int disk) {
    Disk fields = disks.get(disk);
    if (drained(disk)) {
      return 0;
    }
    return fields.capacity().isEmpty()
        ? MOST
        : Math.max(0, fields.capacity().getAsLong() - headroom);
  }

  /** Returns the current layout. */
  public Layout current() {
    return current;
  }

  /** Returns the target's disks. */
  public List<Disk> disks() {
    return disks;
  }

  /** Returns the number of disks. */
  public int diskCount() {
    return disks.size();
  }

  /** Returns a disk's id. */
  public String id(int disk) {
    return disks.get(disk).id();
  }

  /** Tells whether a disk must end empty. */
  public boolean drained(int disk) {
    return roster.drained(disk);
  }

  /** Returns the disk that takes over from one that is replaced, or -1. */
  public int successor(int disk) {
    return roster.successor(disk);
  }

  /** Tells whether a disk is replaced or replaces one, so that the search has no say over it. */
  public boolean exact(int disk) {
    return roster.exact(disk);
  }

  /** Tells whether a disk may be given copies: it is up, and is not drained. */
  public boolean open(int disk) {
    return !drained(disk) && states[disk] == Disk.State.UP;
  }

  /** Tells whether a disk neither sends nor receives. */
  public boolean down(int disk) {
    return states[disk] == Disk.State.DOWN;
  }

  /** Returns the disks that are {@link #open}. Others that are not drained keep what they have. */
  public IntStream staying() {
    return IntStream.range(0, disks.size()).filter(this::open);
  }

  /** Tells whether an item has a good copy, without which it cannot be moved. */
  public boolean movable(int item) {
    for (int at = holders.start(item); at < holders.end(item); at++) {
      if (good(item, holders.at(at))) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether the copy of an item on one of its holders is up to date and can be read. */
  public boolean good(int item, int disk) {
    return !down(disk)
        && !(stale.get(item) && current.get(item, Field.STALE).orElseThrow().contains(id(disk)));
  }

  /** Returns the space to leave free on each disk. */
  public long headroom() {
    return headroom;
  }

  /** Returns the space in use on a disk now. */
  public long used(int disk) {
    return used[disk];
  }

  /** Returns the most space that the target may use on a disk. */
  public long limit(int disk) {
    return limit[disk];
  }

  /** Returns the number of classes. */
  public int classCount() {
    return pools.rows();
  }

  /** Returns the number of a disk's class. */
  public int classOf(int disk) {
    return classOf[disk];
  }

  /** Returns the {@link #open} disks of each class. */
  public IntLists pools() {
    return pools;
  }

  /** Returns an open disk's claim in its class: its capacity if all there have one, or else 1. */
  public double weight(int disk) {
    return weights[disk];
  }

  /** Returns the failure domains. */
  public Spread spread() {
    return spread;
  }

  /** Returns what the request says about single items. */
  public Scope scope() {
    return scope;
  }

  /** Returns the number of items. */
  public int itemCount() {
    return current.itemCount();
  }

  /** Returns an item's size. */
  public long size(int item) {
    return sizes[item];
  }

  /** Returns the disks that hold each item now, in ascending order. */
  public IntLists holders() {
    return holders;
  }

  /** Returns the only disk that may send an item, or -1 if any holder may. */
  public int source(int item) {
    return sources[item];
  }

  /** Returns the first disk in an item's order of replicas, or -1. */
  public int first(int item) {
    return firsts[item];
  }

  /** Tells whether a disk is an item's source, or the first in its order of replicas. */
  public boolean leads(int disk, int item) {
    return sources[item] == disk || firsts[item] == disk;
  }

  /** Returns the number of copies that an item should end with. */
  public int wanted(int item) {
    return scope.copies(item, holders.count(item));
  }

  /** Returns the ids of the collections that have an item. */
  public List<String> collections() {
    return collections;
  }

  /** Returns the number of an item's collection, or -1. */
  public int collection(int item) {
    return collectionOf[item];
  }
}
