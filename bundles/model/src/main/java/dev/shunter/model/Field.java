package dev.shunter.model;

import dev.shunter.model.Disk.State;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Something that a layout may say about itself, a collection, a disk or an item. The constants are
 * the one table of fields: readers, writers and the journal follow from it, in its order. Later
 * releases may add fields, owners and kinds.
 *
 * @param <T> the type of its values, which follows from its {@link Kind}
 */
public final class Field<T> {
  /** What a field describes. */
  public enum Owner {
    LAYOUT,
    COLLECTION,
    DISK,
    ITEM
  }

  /** The form of a field's values. */
  public enum Kind {
    /** A Long that may be written with a unit. */
    SPACE,
    /** A Long. */
    COUNT,
    /** A Double that may be written with a unit. */
    RATE,
    /** A String. */
    TEXT,
    /** A List of Strings. */
    LIST,
    /** A List with the ids of some of the disks that hold the item. */
    HOLDERS,
    /** A List with a String, or {@link #ANY}, for each disk in the item's {@link #ORDER}. */
    PER_COPY,
    /** A Map of Strings, in the order of their names. */
    LABELS
  }

  /** The entry of a {@link Kind#PER_COPY} field that leaves the choice to the storage system. */
  public static final String ANY = "any";

  private static final List<Field<?>> TABLE = new ArrayList<>();

  /** A disk's space, in the unit of the items' sizes. */
  public static final Field<Long> CAPACITY = amount("capacity", Kind.SPACE, Owner.DISK);

  /** How many copies a disk takes part in at once. */
  public static final Field<Long> STREAMS =
      new Field<>("streams", Kind.COUNT, n -> (long) Ranges.count("streams", n), Owner.DISK);

  /** The speed of one of a disk's streams, in size units per second. */
  public static final Field<Double> RATE = speed("rate");

  /** What a disk can send, and what it can receive, over all its streams. */
  public static final Field<Double> BANDWIDTH = speed("bandwidth");

  /** A disk's label "class", such as "ssd". */
  public static final Field<String> CLASS = text("class", Owner.DISK);

  /** A disk's label "rack". */
  public static final Field<String> RACK = text("rack", Owner.DISK);

  /** How many requests a disk can serve. */
  public static final Field<Long> LOAD = amount("load", Kind.COUNT, Owner.DISK);

  /** A disk's directory. */
  public static final Field<String> PATH = text("path", Owner.DISK);

  /** The label of a disk's {@link Disk.State}. */
  public static final Field<String> STATE =
      new Field<>("state", Kind.TEXT, t -> t.isEmpty() ? null : State.of(t).label(), Owner.DISK);

  /** An item's size. */
  public static final Field<Long> SIZE = amount("size", Kind.SPACE, Owner.ITEM);

  /** What an item takes on a disk, where that is not its size. */
  public static final Field<Long> SPACE = amount("space", Kind.SPACE, Owner.ITEM).notInTables();

  /** The id of the only disk that may send an item. */
  public static final Field<String> SOURCE =
      new Field<>("source", Kind.TEXT, id -> Ranges.id("source", id), Owner.ITEM);

  /** The ids of an item's disks, in the order that the storage system prefers them. */
  public static final Field<List<String>> ORDER =
      list("order", Kind.LIST, Owner.ITEM).notInTables();

  /** The directory that each of an item's copies has inside its disk. */
  public static final Field<List<String>> LOG_DIRS =
      list("logDirs", Kind.PER_COPY, Owner.ITEM).eachCalled("logDir").notInTables();

  /** The holders whose copy is out of date. Such a copy takes space and sends nothing. */
  public static final Field<List<String>> STALE = list("stale", Kind.HOLDERS, Owner.ITEM);

  /** The topic or pool that an item is part of. */
  public static final Field<String> COLLECTION = text("collection", Owner.ITEM);

  /** A name shared by items that are spread as if they were copies of one, as shards are. */
  public static final Field<String> APART = text("apart", Owner.ITEM);

  /** Why an item, or each of a collection, must stay as it is for now, as a clause. */
  public static final Field<String> FROZEN =
      text("frozen", Owner.COLLECTION, Owner.ITEM).notInTables();

  /** The labels over which copies are spread, widest first. It may be empty, or "none". */
  public static final Field<List<String>> SPREAD =
      new Field<>("spread", Kind.LIST, Field::levels, Owner.LAYOUT, Owner.COLLECTION);

  /** Any names with texts, for storage systems and goals. An empty text is no label. */
  public static final Field<Map<String, String>> LABELS =
      new Field<>("labels", Kind.LABELS, Field::labels, Owner.COLLECTION, Owner.DISK, Owner.ITEM);

  /** The goals that evening a layout out pursues, unless a request names others. */
  public static final Field<List<String>> GOALS = list("goals", Kind.LIST, Owner.LAYOUT);

  /**
   * The flags, such as "--copies", and the goals that a layout's storage system cannot honour, each
   * with a clause that says why and what to use instead.
   */
  public static final Field<Map<String, String>> UNSUPPORTED =
      new Field<>("unsupported", Kind.LABELS, Field::labels, Owner.LAYOUT);

  /** What a layout's storage system calls a "disk" and an "item". The plural adds an s. */
  public static final Field<Map<String, String>> TERMS =
      new Field<>("terms", Kind.LABELS, Field::labels, Owner.LAYOUT);

  private static final Map<Owner, List<Field<?>>> BY_OWNER =
      Stream.of(Owner.values())
          .collect(
              Collectors.toMap(
                  owner -> owner,
                  owner -> TABLE.stream().filter(field -> field.describes(owner)).toList()));

  private final int number = TABLE.size();
  private final String name;
  private final Kind kind;
  private final Function<T, @Nullable T> check;
  private final List<Owner> owners;
  private String entryName;
  private boolean inTables = true;

  private Field(String name, Kind kind, Function<T, @Nullable T> check, Owner... owners) {
    this.name = name;
    this.kind = kind;
    this.check = check;
    this.owners = List.of(owners);
    entryName = name;
    TABLE.add(this);
  }

  private static Field<Long> amount(String name, Kind kind, Owner owner) {
    return new Field<>(name, kind, value -> Ranges.amount(name, value), owner);
  }

  private static Field<Double> speed(String name) {
    return new Field<>(name, Kind.RATE, value -> Ranges.speed(name, value), Owner.DISK);
  }

  private static Field<String> text(String name, Owner... owners) {
    return new Field<>(name, Kind.TEXT, text -> text.isEmpty() ? null : text, owners);
  }

  private static Field<List<String>> list(String name, Kind kind, Owner owner) {
    return new Field<>(name, kind, all -> all.isEmpty() ? null : List.copyOf(all), owner);
  }

  private Field<T> eachCalled(String singular) {
    entryName = singular;
    return this;
  }

  private Field<T> notInTables() {
    inTables = false;
    return this;
  }

  private static List<String> levels(List<String> labels) {
    if (labels.equals(List.of("none")) || labels.equals(List.of(""))) {
      return List.of();
    }
    if (labels.contains("") || Set.copyOf(labels).size() < labels.size()) {
      throw new IllegalArgumentException("spread must name each label once, as in zone,host");
    }
    return List.copyOf(labels);
  }

  private static @Nullable Map<String, String> labels(Map<String, String> given) {
    Map<String, String> labels = new TreeMap<>(given);
    labels.keySet().forEach(name -> Ranges.id("a label's name", name));
    labels.values().removeIf(String::isEmpty);
    if (labels.isEmpty()) {
      return null;
    }
    return labels.size() == 1 ? Map.copyOf(labels) : Collections.unmodifiableMap(labels);
  }

  /** Returns the fields of an owner, in the order in which they are written. */
  public static List<Field<?>> of(Owner owner) {
    return Objects.requireNonNull(BY_OWNER.get(owner));
  }

  static int count() {
    return TABLE.size();
  }

  static Field<?> numbered(int number) {
    return TABLE.get(number);
  }

  /** Returns the name that files use. */
  public String name() {
    return name;
  }

  /** Returns the name for one entry, where a format repeats a name instead of having lists. */
  public String entryName() {
    return entryName;
  }

  /** Returns the form of its values. */
  public Kind kind() {
    return kind;
  }

  /** Tells whether a table's column of this name can be trusted to mean this field. */
  public boolean inTables() {
    return inTables;
  }

  int number() {
    return number;
  }

  boolean describes(Owner owner) {
    return owners.contains(owner);
  }

  /** Returns a value as it is kept, or null if it says nothing. */
  @Nullable T checked(@Nullable Object value) {
    return value == null ? null : check.apply(cast(value));
  }

  @SuppressWarnings("unchecked") // the check fails on a value of another type
  T cast(Object value) {
    return (T) value;
  }

  @Override
  public String toString() {
    return name;
  }
}
