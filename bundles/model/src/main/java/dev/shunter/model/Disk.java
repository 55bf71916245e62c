package dev.shunter.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What a layout says about a disk, apart from its items. Without an id it is a grouping. */
public final class Disk {
  /**
   * The label of a target's disk that is being retired. A disk that loses all its items needs none.
   */
  public static final String DRAINED = "drained";

  private final String id;
  private final @Nullable Long capacity;
  private final @Nullable Integer streams;
  private final @Nullable Double rate;
  private final @Nullable String diskClass;
  private final @Nullable String rack;
  private final @Nullable Long load;
  private final @Nullable String path;
  private final Map<String, String> labels;

  private Disk(Builder builder) {
    id = builder.id;
    capacity = builder.capacity;
    streams = builder.streams;
    rate = builder.rate;
    diskClass = builder.diskClass;
    rack = builder.rack;
    load = builder.load;
    path = builder.path;
    labels = Collections.unmodifiableMap(new TreeMap<>(builder.labels));
  }

  /** Returns a disk that has only an id. */
  public static Disk of(String id) {
    return builder().id(id).build();
  }

  /** Starts a disk; it is a grouping until it is given an id. */
  public static Builder builder() {
    return new Builder();
  }

  /** Starts a disk with this one's fields. */
  public Builder toBuilder() {
    return builder().fillFrom(this);
  }

  /** Returns the id, which is empty for a grouping. */
  public String id() {
    return id;
  }

  /** Returns the space, in the unit of the items' sizes. */
  public OptionalLong capacity() {
    return capacity == null ? OptionalLong.empty() : OptionalLong.of(capacity);
  }

  /** Returns how many copies the disk takes part in at once. */
  public OptionalInt streams() {
    return streams == null ? OptionalInt.empty() : OptionalInt.of(streams);
  }

  /** Returns the speed of one stream, in size units per second. */
  public OptionalDouble rate() {
    return rate == null ? OptionalDouble.empty() : OptionalDouble.of(rate);
  }

  /** Returns the class, such as "ssd". */
  public Optional<String> diskClass() {
    return Optional.ofNullable(diskClass);
  }

  /** Returns the rack. */
  public Optional<String> rack() {
    return Optional.ofNullable(rack);
  }

  /** Returns how many requests the disk can serve. */
  public OptionalLong load() {
    return load == null ? OptionalLong.empty() : OptionalLong.of(load);
  }

  /** Returns the disk's directory. */
  public Optional<String> path() {
    return Optional.ofNullable(path);
  }

  /** Returns texts for storage systems and goals, in the order of their names. */
  public Map<String, String> labels() {
    return labels;
  }

  private List<@Nullable Object> fields() {
    return Arrays.<@Nullable Object>asList(
        id, capacity, streams, rate, diskClass, rack, load, path, labels);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Disk disk && fields().equals(disk.fields());
  }

  @Override
  public int hashCode() {
    return fields().hashCode();
  }

  @Override
  public String toString() {
    return "Disk" + fields();
  }

  /** Collects a disk's fields. A value out of range is an IllegalArgumentException. */
  public static final class Builder {
    private String id = "";
    private @Nullable Long capacity;
    private @Nullable Integer streams;
    private @Nullable Double rate;
    private @Nullable String diskClass;
    private @Nullable String rack;
    private @Nullable Long load;
    private @Nullable String path;
    private final Map<String, String> labels = new HashMap<>();

    private Builder() {}

    /** Sets the id, which must not be empty. */
    public Builder id(String value) {
      id = Ranges.id("a disk's id", value);
      return this;
    }

    /** Sets the space, from 0 to 2^61. */
    public Builder capacity(long value) {
      capacity = Ranges.amount("capacity", value);
      return this;
    }

    /** Sets the streams, at least 1. */
    public Builder streams(long value) {
      streams = Ranges.count("streams", value);
      return this;
    }

    /** Sets the speed of one stream, above 0. */
    public Builder rate(double value) {
      rate = Ranges.rate(value);
      return this;
    }

    /** Sets the class. */
    public Builder diskClass(String value) {
      diskClass = value;
      return this;
    }

    /** Sets the rack. */
    public Builder rack(String value) {
      rack = value;
      return this;
    }

    /** Sets the requests that the disk can serve, from 0 to 2^61. */
    public Builder load(long value) {
      load = Ranges.amount("load", value);
      return this;
    }

    /** Sets the directory. */
    public Builder path(String value) {
      path = value;
      return this;
    }

    /** Sets a label, whose name must not be empty. An empty text removes it. */
    public Builder label(String name, String text) {
      labels.compute(
          Ranges.id("a label's name", name), (same, old) -> text.isEmpty() ? null : text);
      return this;
    }

    /** Takes from another disk each field that is not set yet. */
    public Builder fillFrom(Disk other) {
      id = id.isEmpty() ? other.id : id;
      capacity = capacity == null ? other.capacity : capacity;
      streams = streams == null ? other.streams : streams;
      rate = rate == null ? other.rate : rate;
      diskClass = diskClass == null ? other.diskClass : diskClass;
      rack = rack == null ? other.rack : rack;
      load = load == null ? other.load : load;
      path = path == null ? other.path : path;
      other.labels.forEach(labels::putIfAbsent);
      return this;
    }

    /** Returns the disk. */
    public Disk build() {
      return new Disk(this);
    }
  }
}
