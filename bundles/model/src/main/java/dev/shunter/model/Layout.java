package dev.shunter.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Which disks hold which items, as one file or one scan describes it. Disks and items are numbered
 * in order of first appearance, and the numbers mean nothing in another layout.
 */
public final class Layout {
  /** The item label whose value is shared by items that should stay on the same disks. */
  public static final String TOGETHER = "together";

  private static final long NO_SIZE = -1;

  private final String name;
  private final List<Disk> disks;
  private final IdTable diskIds;
  private final IdTable itemIds;
  private final IntLists contents;
  private final long[] sizes;
  private final long[] spaces;
  private final ItemLabels labels;
  private final @Nullable String[] sources;
  private final Map<Integer, List<String>> orders;
  private final Map<Integer, List<String>> logDirs;

  private Layout(Builder builder) {
    name = builder.name;
    disks = List.copyOf(builder.disks);
    diskIds = new IdTable(builder.diskIds);
    itemIds = new IdTable(builder.itemIds);
    contents = builder.copies.build(disks.size()).distinct(itemIds.size());
    sizes = builder.sizes.clone();
    spaces = builder.spaces.clone();
    labels = new ItemLabels(builder.labels);
    sources = builder.sources.clone();
    orders = new HashMap<>(builder.orders);
    logDirs = new HashMap<>(builder.logDirs);
  }

  /** Starts a layout. Messages about it use {@code name}, usually the name of its file. */
  public static Builder builder(String name) {
    return new Builder(name);
  }

  /** Starts a layout with all of this one, under the same numbers. */
  public Builder toBuilder() {
    Builder builder = builder(name).itemsOf(this);
    for (int disk = 0; disk < disks.size(); disk++) {
      builder.addDisk(disks.get(disk));
      for (int at = contents.start(disk); at < contents.end(disk); at++) {
        builder.addCopy(disk, contents.at(at));
      }
    }
    return builder;
  }

  /** Returns the name that messages use. */
  public String name() {
    return name;
  }

  /** Returns the disks, in order. */
  public List<Disk> disks() {
    return disks;
  }

  /** Tells whether the disks have ids. If not, they are groupings. */
  public boolean named() {
    return diskIds.size() == disks.size();
  }

  /** Returns the number of a disk, or -1. */
  public int findDisk(String id) {
    return diskIds.find(id);
  }

  /** Returns the number of items, including any that are described but on no disk. */
  public int itemCount() {
    return itemIds.size();
  }

  /** Returns an item's id. */
  public String itemId(int item) {
    return itemIds.id(item);
  }

  /** Returns the number of an item, or -1. */
  public int findItem(String id) {
    return itemIds.find(id);
  }

  /** Returns the items of each disk, in the order given and without repeats. */
  public IntLists contents() {
    return contents;
  }

  /** Returns an item's size, if the layout states one. */
  public OptionalLong size(int item) {
    return stated(sizes, item);
  }

  /**
   * Returns what an item takes on a disk, which is what plans count. It is the size, unless the
   * layout states a space, as it does for a file that fills no whole block or has holes.
   */
  public OptionalLong space(int item) {
    OptionalLong own = stated(spaces, item);
    return own.isPresent() ? own : size(item);
  }

  private static OptionalLong stated(long[] amounts, int item) {
    return item < amounts.length && amounts[item] != NO_SIZE
        ? OptionalLong.of(amounts[item])
        : OptionalLong.empty();
  }

  /** Returns an item's texts for storage systems and goals, in the order of their names. */
  public Map<String, String> labels(int item) {
    return labels.of(item);
  }

  /** Returns the id of the only disk that may send an item, if there is one. */
  public Optional<String> source(int item) {
    return item < sources.length ? Optional.ofNullable(sources[item]) : Optional.empty();
  }

  /**
   * Returns the ids of an item's disks in the order that the storage system prefers them, such as a
   * Kafka replica list. It is empty where order has no meaning. Planning ignores it.
   */
  public List<String> order(int item) {
    return orders.getOrDefault(item, List.of());
  }

  /** Returns the directory inside each disk of {@link #order}, or nothing if none is named. */
  public List<String> logDirs(int item) {
    return logDirs.getOrDefault(item, List.of());
  }

  IdTable itemIds() {
    return itemIds;
  }

  /** Collects a layout. A wrong value is an IllegalArgumentException that is fit to be shown. */
  public static final class Builder {
    private final String name;
    private final List<Disk> disks = new ArrayList<>();
    private final IdTable diskIds = new IdTable();
    private final IntLists.Builder copies = IntLists.builder();
    private final Map<Integer, List<String>> orders = new HashMap<>();
    private final Map<Integer, List<String>> logDirs = new HashMap<>();
    private IdTable itemIds = new IdTable();
    private long[] sizes = new long[0];
    private long[] spaces = new long[0];
    private ItemLabels labels = new ItemLabels();
    private @Nullable String[] sources = new String[0];

    private Builder(String name) {
      this.name = name;
    }

    /** Takes all items of a layout, with their numbers and fields, before any other is added. */
    public Builder itemsOf(Layout layout) {
      if (itemIds.size() > 0) {
        throw new IllegalStateException("the builder already has items");
      }
      itemIds = new IdTable(layout.itemIds);
      sizes = layout.sizes.clone();
      spaces = layout.spaces.clone();
      labels = new ItemLabels(layout.labels);
      sources = layout.sources.clone();
      orders.putAll(layout.orders);
      logDirs.putAll(layout.logDirs);
      return this;
    }

    /** Adds a disk and returns its number. Either all disks have ids, each its own, or none has. */
    public int addDisk(Disk disk) {
      if (!disks.isEmpty() && disks.get(0).id().isEmpty() != disk.id().isEmpty()) {
        throw new IllegalArgumentException(
            "some disks have an id and some do not; give every disk an id, or none");
      }
      if (!disk.id().isEmpty() && diskIds.add(disk.id()) < disks.size()) {
        throw new IllegalArgumentException(
            "disk " + disk.id() + " is listed twice; merge the two entries");
      }
      disks.add(disk);
      return disks.size() - 1;
    }

    /** Adds a disk with its items. */
    public Builder disk(Disk disk, String... items) {
      int number = addDisk(disk);
      for (String item : items) {
        addCopy(number, item(item));
      }
      return this;
    }

    /** Replaces the fields of a disk that was added, which keeps its id. */
    public Builder replaceDisk(int number, Disk disk) {
      if (!disks.get(number).id().equals(disk.id())) {
        throw new IllegalArgumentException("a disk cannot change its id");
      }
      disks.set(number, disk);
      return this;
    }

    /** Returns the number of a disk that was added, or -1. */
    public int findDisk(String id) {
      return diskIds.find(id);
    }

    /** Returns the number of an item, adding it if it is new. */
    public int item(String id) {
      return itemIds.add(Ranges.id("an item's id", id));
    }

    /** Puts an item on a disk, which may be added later. A repeat changes nothing. */
    public Builder addCopy(int disk, int item) {
      copies.add(disk, Objects.checkIndex(item, itemIds.size()));
      return this;
    }

    /** Sets an item's size, from 0 to 2^61, and with it its space. */
    public Builder size(int item, long size) {
      sizes = with(sizes, item, Ranges.amount("size", size));
      if (item < spaces.length) {
        spaces[item] = NO_SIZE;
      }
      return this;
    }

    /** Sets {@link Layout#space}, from 0 to 2^61, after the size. */
    public Builder space(int item, long space) {
      spaces = with(spaces, item, Ranges.amount("space", space));
      return this;
    }

    private long[] with(long[] amounts, int item, long amount) {
      long[] all = amounts;
      if (Objects.checkIndex(item, itemIds.size()) >= all.length) {
        all = Arrays.copyOf(amounts, Math.max(itemIds.size(), 2 * amounts.length));
        Arrays.fill(all, amounts.length, all.length, NO_SIZE);
      }
      all[item] = amount;
      return all;
    }

    /** Sets a label of an item, whose name must not be empty. An empty text removes it. */
    public Builder label(int item, String name, String text) {
      labels.put(Objects.checkIndex(item, itemIds.size()), Ranges.id("a label's name", name), text);
      return this;
    }

    /** Sets the id of the only disk that may send an item; null lets any holder send it. */
    public Builder source(int item, @Nullable String disk) {
      if (Objects.checkIndex(item, itemIds.size()) >= sources.length) {
        sources = Arrays.copyOf(sources, Math.max(itemIds.size(), 2 * sources.length));
      }
      sources[item] = disk == null ? null : Ranges.id("source", disk);
      return this;
    }

    /** Sets {@link Layout#order} and {@link Layout#logDirs}, which is empty or as long. */
    public Builder order(int item, List<String> disks, List<String> dirs) {
      if (!dirs.isEmpty() && dirs.size() != disks.size()) {
        throw new IllegalArgumentException(
            "there are " + dirs.size() + " log directories for " + disks.size() + " replicas");
      }
      orders.put(Objects.checkIndex(item, itemIds.size()), List.copyOf(disks));
      if (dirs.isEmpty()) {
        logDirs.remove(item);
      } else {
        logDirs.put(item, List.copyOf(dirs));
      }
      return this;
    }

    /** Returns the layout. */
    public Layout build() {
      return new Layout(this);
    }
  }
}
