package dev.shunter.retarget.internal.cluster;

import dev.shunter.api.Monitor;
import dev.shunter.api.retarget.RetargetRequest;
import dev.shunter.model.Disk;
import dev.shunter.model.Field;
import dev.shunter.model.InputException;
import dev.shunter.model.IntLists;
import dev.shunter.model.Layout;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * The disks and items of a request, as they are before any change. Both keep their numbers from the
 * current layout, and added disks follow. Disks without a class share one, as do those without a
 * rack, which is the value of the widest label that the layout spreads copies over. It serves one
 * thread.
 */
public final class Cluster {
  /** The most space on one disk, and the most requests in all, that the model allows. */
  public static final long MOST = 1L << 61;

  private final Layout current;
  private final List<Disk> disks;
  private final UnaryOperator<Layout> expansion;
  private final long headroom;
  private final IntLists holders;
  private final long[] sizes;
  private final long[] used;
  private final long[] limit;
  private final boolean[] drained;
  private final int[] classOf;
  private final int[] rackOf;

  /** The disks that are down and whose rack is unknown, which is no reason to count one more. */
  private final boolean[] nowhere;

  private final int openRacks;
  private final int classes;
  private final int racks;
  private final long[] rackSeenAt;
  private long spanCount;

  /** Reads a request, and warns of what it assumes. */
  public Cluster(RetargetRequest request, Monitor monitor) {
    this(
        request, new Roster(request, monitor).disks(), request.current(), UnaryOperator.identity());
    long unlimited = staying().filter(disk -> disks.get(disk).capacity().isEmpty()).count();
    if (headroom > 0 && unlimited > 0) {
      monitor.warn(
          "--headroom has no effect on disks without a capacity (%s of %s); --capacity gives them one"
              .formatted(unlimited, staying().count()));
    }
  }

  private Cluster(
      RetargetRequest request, List<Disk> disks, Layout current, UnaryOperator<Layout> expansion) {
    this.current = current;
    this.disks = disks;
    this.expansion = expansion;
    headroom = request.headroom();
    holders = current.contents().transpose(current.itemCount());
    sizes = IntStream.range(0, itemCount()).mapToLong(i -> current.space(i).orElse(1)).toArray();
    drained = new boolean[disks.size()];
    request.drained().forEach(id -> drained[current.findDisk(id)] = true);
    classOf = number(Disk::diskClass);
    Optional<String> widest = current.spread().stream().findFirst();
    rackOf = number(disk -> widest.flatMap(disk::label));
    nowhere = new boolean[disks.size()];
    for (int disk = 0; disk < nowhere.length; disk++) {
      nowhere[disk] = down(disk) && widest.flatMap(disks.get(disk)::label).isEmpty();
    }
    classes = IntStream.of(classOf).max().orElse(-1) + 1;
    racks = IntStream.of(rackOf).max().orElse(-1) + 1;
    rackSeenAt = new long[racks];
    openRacks = (int) staying().map(this::rackOf).distinct().count();
    used = IntStream.range(0, disks.size()).mapToLong(this::spaceOn).toArray();
    limit = IntStream.range(0, disks.size()).mapToLong(this::limitOf).toArray();
  }

  /** Returns the cluster in which items that belong together count as one. */
  public Cluster inConvoys(RetargetRequest request) {
    Convoys convoys = new Convoys(current, holders);
    return convoys.any() ? new Cluster(request, disks, convoys.merged(), convoys::expand) : this;
  }

  /** Turns a target for this cluster's items into one for those of the request. */
  Layout expand(Layout target) {
    return expansion.apply(target);
  }

  private int[] number(Function<Disk, Optional<String>> field) {
    Map<Optional<String>, Integer> numbers = new HashMap<>();
    return disks.stream()
        .mapToInt(disk -> numbers.computeIfAbsent(field.apply(disk), name -> numbers.size()))
        .toArray();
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
    if (drained[disk]) {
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
    return drained[disk];
  }

  /** Tells whether a disk may be given copies: it is up, and is not drained. */
  public boolean open(int disk) {
    return !drained[disk] && disks.get(disk).state() == Disk.State.UP;
  }

  private boolean down(int disk) {
    return disks.get(disk).state() == Disk.State.DOWN;
  }

  /** Returns the disks that are {@link #open}. Others that are not drained keep what they have. */
  public IntStream staying() {
    return IntStream.range(0, disks.size()).filter(this::open);
  }

  /** Tells whether an item has a good copy, without which it cannot be moved. */
  public boolean movable(int item) {
    List<String> stale = current.get(item, Field.STALE).orElse(List.of());
    for (int at = holders.start(item); at < holders.end(item); at++) {
      if (!down(holders.at(at)) && !stale.contains(id(holders.at(at)))) {
        return true;
      }
    }
    return false;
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
    return classes;
  }

  /** Returns the number of a disk's class. */
  public int classOf(int disk) {
    return classOf[disk];
  }

  /** Returns the number of racks. */
  public int rackCount() {
    return racks;
  }

  /** Returns the number of a disk's rack. */
  public int rackOf(int disk) {
    return rackOf[disk];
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
    return current.source(item).map(current::findDisk).orElse(-1);
  }

  /** Tells whether a disk is an item's source, or the first in its order of replicas. */
  public boolean leads(int disk, int item) {
    List<String> order = current.order(item);
    return source(item) == disk || (!order.isEmpty() && order.get(0).equals(id(disk)));
  }

  /**
   * Returns the number of racks that an item spans now. A copy that leaves an unknown rack counts
   * for one more, if there is one.
   */
  public int span(int item) {
    int known = span(holders.start(item), holders.end(item), holders::at);
    int unknown = 0;
    for (int at = holders.start(item); at < holders.end(item); at++) {
      unknown += nowhere[holders.at(at)] && drained[holders.at(at)] ? 1 : 0;
    }
    return Math.max(known, Math.min(known + unknown, openRacks));
  }

  /** Counts the racks of the disks at a range of positions. A negative disk is in none. */
  public int span(int start, int end, IntUnaryOperator diskAt) {
    spanCount++;
    int span = 0;
    for (int at = start; at < end; at++) {
      int disk = diskAt.applyAsInt(at);
      if (disk >= 0 && !nowhere[disk] && rackSeenAt[rackOf[disk]] != spanCount) {
        rackSeenAt[rackOf[disk]] = spanCount;
        span++;
      }
    }
    return span;
  }
}
