package dev.shunter.model;

import dev.shunter.model.Disk.State;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A current and a target layout under one numbering, before it is decided which disk takes which of
 * the target's entries, here called groups.
 *
 * <p>The current layout's disks and items keep their numbers. Disks that only the target names
 * follow, and the archive comes last.
 */
public final class Migration {
  private final Layout current;
  private final Layout target;
  private final Limits limits;
  private final boolean prune;
  private final List<Disk> disks;
  private final IdTable diskIds = new IdTable();
  private final int archive;
  private final Catalogue items;
  private final List<String> spread;
  private final List<String> levels;
  private final List<List<String>> traits;
  private final Pipes pipes;

  private Migration(Builder builder) {
    current = builder.current;
    target = builder.target;
    limits = builder.limits;
    prune = builder.prune;
    if (!current.named()) {
      throw new InputException(
          current.name(), "disks", "the disks of the current layout need ids; give each one");
    }
    disks = mergeDisks(current, target, builder.archive);
    disks.forEach(disk -> diskIds.add(disk.id()));
    archive = builder.archive == null ? -1 : disks.size() - 1;
    items = new Catalogue(current, target, disks, diskIds, archive);
    spread = (current.attributes().get(Field.SPREAD).isPresent() ? current : target).spread();
    levels =
        Stream.concat(
                spread.stream(),
                current.collections().values().stream()
                    .flatMap(collection -> collection.get(Field.SPREAD).orElse(List.of()).stream()))
            .distinct()
            .toList();
    traits = disks.stream().map(this::traitsOf).toList();
    pipes = Pipes.of(disks, limits);
  }

  /** Starts a migration between two layouts, with the default limits. */
  public static Builder builder(Layout current, Layout target) {
    return new Builder(current, target);
  }

  private static List<Disk> mergeDisks(Layout current, Layout target, @Nullable String archive) {
    List<Disk> merged = new ArrayList<>(current.disks());
    for (Disk disk : target.named() ? target.disks() : List.<Disk>of()) {
      int known = current.findDisk(disk.id());
      if (known < 0) {
        merged.add(disk);
      } else {
        merged.set(known, merged.get(known).toBuilder().fillFrom(disk).build());
      }
    }
    if (archive != null) {
      if (archive.isEmpty() || current.findDisk(archive) >= 0 || target.findDisk(archive) >= 0) {
        throw new InputException(
            "--archive needs an id that no disk has, and '" + archive + "' is not one");
      }
      merged.add(Disk.builder().id(archive).streams(1).build());
    }
    return List.copyOf(merged);
  }

  private List<String> traitsOf(Disk disk) {
    return Stream.concat(
            Stream.concat(Stream.of(Field.CLASS.name(), Field.RACK.name()), levels.stream())
                .map(name -> disk.label(name).orElse("")),
            Stream.of(disk.state() == State.UP ? "" : disk.id()))
        .toList();
  }

  /** Returns the current layout as it was given. */
  public Layout current() {
    return current;
  }

  /** Returns the target layout as it was given; its disks are the groups. */
  public Layout target() {
    return target;
  }

  /** Returns the limits for the whole system. */
  public Limits limits() {
    return limits;
  }

  /** Returns the speeds of the disks, and of the links between them. */
  public Pipes pipes() {
    return pipes;
  }

  /** Tells whether items that the target does not mention are deleted. */
  public boolean prune() {
    return prune;
  }

  /** Returns all disks. Where both layouts give a field, the current layout's wins. */
  public List<Disk> disks() {
    return disks;
  }

  /** Returns the number of a disk, or -1. */
  public int findDisk(String id) {
    return diskIds.find(id);
  }

  /** Returns the device that holds the items no disk has. It only sends. */
  public OptionalInt archive() {
    return archive < 0 ? OptionalInt.empty() : OptionalInt.of(archive);
  }

  /** Returns the id of the {@link #archive}. */
  public Optional<String> archiveId() {
    return archive < 0 ? Optional.empty() : Optional.of(disks.get(archive).id());
  }

  /** Returns the number of items in the two layouts together. */
  public int itemCount() {
    return items.ids.size();
  }

  /** Returns an item's id. */
  public String itemId(int item) {
    return items.ids.id(item);
  }

  /** Returns the number of an item, or -1. */
  public int findItem(String id) {
    return items.ids.find(id);
  }

  /** Returns an item's size as plans count it: its {@linkplain Layout#space space}. */
  public long size(int item) {
    return items.sizes[item];
  }

  /** Tells whether a layout states an item's size, which is otherwise 1. */
  boolean sized(int item) {
    return items.sized[item];
  }

  /** Returns the only disk that may send an item, or -1 if any holder may. */
  public int source(int item) {
    return items.sources[item];
  }

  /** Returns the disks that hold each item now, in ascending order. */
  public IntLists holders() {
    return items.holders;
  }

  /** Returns those of each item's holders whose copy is stale or on a disk that is down. */
  public IntLists unusable() {
    return items.unusable;
  }

  /** Returns the labels over which an item is spread: its collection's, or else the layouts'. */
  public List<String> spread(int item) {
    return current
        .get(item, Field.COLLECTION)
        .map(current.collections()::get)
        .flatMap(collection -> collection.get(Field.SPREAD))
        .orElse(spread);
  }

  /** Returns the labels over which any item is spread. */
  List<String> levels() {
    return levels;
  }

  /**
   * Returns what two named disks must share to trade groups: class, rack and the labels that items
   * are spread over. A disk that is not up shares its traits with none.
   */
  public List<String> traits(int disk) {
    return traits.get(disk);
  }

  /** Returns the items of each group, in the target's order. */
  public IntLists groups() {
    return items.groups;
  }

  /** Tells whether the target puts an item on any disk. */
  public boolean wanted(int item) {
    return items.wanted[item];
  }

  /** Returns what an operator should know about how the layouts were understood. */
  public List<String> warnings() {
    return MigrationWarnings.of(this);
  }

  /**
   * Tells whether a group may be placed on a disk, by {@link #traits} and drains. Space is not
   * considered.
   */
  public boolean allows(int group, int disk) {
    if (disk == archive) {
      return false;
    }
    Disk wish = target.disks().get(group);
    Disk offer = disks.get(disk);
    if (!target.named()) {
      return (wish.diskClass().isEmpty() || wish.diskClass().equals(offer.diskClass()))
          && (wish.rack().isEmpty() || wish.rack().equals(offer.rack()));
    }
    int ownGroup = target.findDisk(offer.id());
    if (ownGroup == group) {
      return true;
    }
    return ownGroup >= 0
        && groups().count(ownGroup) > 0
        && groups().count(group) > 0
        && traits(findDisk(wish.id())).equals(traits(disk));
  }

  /** Returns why a placement, the disk for each group, is not allowed; nothing if it is. */
  public Optional<String> checkPlacement(int[] placement) {
    if (placement.length != groups().rows()) {
      return Optional.of(
          "the placement names %d disks for the target's %d entries"
              .formatted(placement.length, groups().rows()));
    }
    boolean[] taken = new boolean[disks.size()];
    for (int group = 0; group < placement.length; group++) {
      int disk = placement[group];
      if (disk < 0 || disk >= taken.length) {
        return Optional.of("the placement has no disk for the target's entry " + (group + 1));
      }
      if (taken[disk]) {
        return Optional.of("the placement uses " + disks.get(disk).id() + " twice");
      }
      if (!allows(group, disk)) {
        return Optional.of(
            "the target's entry %d cannot go to %s, which is drained, not up, or of another class or rack"
                .formatted(group + 1, disks.get(disk).id()));
      }
      taken[disk] = true;
    }
    return Optional.empty();
  }

  /**
   * Places each group on a disk.
   *
   * @throws IllegalArgumentException if {@link #checkPlacement} objects
   * @throws InputException if the sizes on one disk add up to more than 2^61
   */
  public Problem place(int[] placement) {
    int[] own = placement.clone();
    Optional<String> objection = checkPlacement(own);
    if (objection.isPresent()) {
      throw new IllegalArgumentException(objection.get());
    }
    return new Problem(this, own, null);
  }

  /** Collects what a migration needs besides its layouts. */
  public static final class Builder {
    private final Layout current;
    private final Layout target;
    private Limits limits = Limits.DEFAULT;
    private boolean prune;
    private @Nullable String archive;

    private Builder(Layout current, Layout target) {
      this.current = current;
      this.target = target;
    }

    /** Sets the limits for the whole system. */
    public Builder limits(Limits value) {
      limits = value;
      return this;
    }

    /** Deletes, or keeps, the items that the target does not mention. */
    public Builder prune(boolean value) {
      prune = value;
      return this;
    }

    /** Adds a one-stream device with this id that holds the items no disk has; null for none. */
    public Builder archive(@Nullable String id) {
      archive = id;
      return this;
    }

    /**
     * Returns the migration.
     *
     * @throws InputException if the layouts do not fit together
     */
    public Migration build() {
      return new Migration(this);
    }
  }
}
