package dev.shunter.model;

import dev.shunter.model.Field.Owner;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** What a layout says about a disk, apart from its items. Without an id it is a grouping. */
public final class Disk {
  /**
   * The label of a target's disk that is being retired. A disk that loses all its items needs none.
   */
  public static final String DRAINED = "drained";

  /** The labels that are fields of their own as well. */
  private static final List<Field<String>> STANDING_ALONE = List.of(Field.CLASS, Field.RACK);

  /** What a disk can take part in. */
  public enum State {
    /** It sends and receives. */
    UP,
    /** It sends, but is given nothing new. */
    CLOSED,
    /** It neither sends nor receives. */
    DOWN;

    /** Returns the state with a label in any case, or throws an IllegalArgumentException. */
    public static State of(String label) {
      for (State state : values()) {
        if (state.name().equalsIgnoreCase(label)) {
          return state;
        }
      }
      throw new IllegalArgumentException("state must be up, closed or down, not '" + label + "'");
    }

    /** Returns the name that files use. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final String id;
  private final Attributes attributes;
  private final State state;

  private Disk(String id, Attributes attributes) {
    this.id = id;
    this.attributes = attributes;
    state = attributes.get(Field.STATE).map(State::of).orElse(State.UP);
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

  /** Returns all its fields. The class and the rack are not among the labels there. */
  public Attributes attributes() {
    return attributes;
  }

  /** Returns the space, in the unit of the items' sizes. */
  public OptionalLong capacity() {
    return attributes.get(Field.CAPACITY).map(OptionalLong::of).orElse(OptionalLong.empty());
  }

  /** Returns how many copies the disk takes part in at once. */
  public OptionalInt streams() {
    return attributes
        .get(Field.STREAMS)
        .map(streams -> OptionalInt.of(streams.intValue()))
        .orElse(OptionalInt.empty());
  }

  /** Returns the speed of one stream, in size units per second. */
  public OptionalDouble rate() {
    return attributes.get(Field.RATE).map(OptionalDouble::of).orElse(OptionalDouble.empty());
  }

  /** Returns what the disk can send, and what it can receive, in size units per second. */
  public OptionalDouble bandwidth() {
    return attributes.get(Field.BANDWIDTH).map(OptionalDouble::of).orElse(OptionalDouble.empty());
  }

  /** Returns the class, such as "ssd". */
  public Optional<String> diskClass() {
    return attributes.get(Field.CLASS);
  }

  /** Returns the rack. */
  public Optional<String> rack() {
    return attributes.get(Field.RACK);
  }

  /** Returns how many requests the disk can serve. */
  public OptionalLong load() {
    return attributes.get(Field.LOAD).map(OptionalLong::of).orElse(OptionalLong.empty());
  }

  /** Returns the disk's directory. */
  public Optional<String> path() {
    return attributes.get(Field.PATH);
  }

  /** Returns the state, which is up unless the layout says otherwise. */
  public State state() {
    return state;
  }

  /** Returns the labels other than the class and the rack, in the order of their names. */
  public Map<String, String> labels() {
    return attributes.get(Field.LABELS).orElse(Map.of());
  }

  /** Returns the text of a label, which may be the class or the rack. */
  public Optional<String> label(String name) {
    for (Field<String> field : STANDING_ALONE) {
      if (field.name().equals(name)) {
        return attributes.get(field);
      }
    }
    return Optional.ofNullable(labels().get(name));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Disk disk && id.equals(disk.id) && attributes.equals(disk.attributes);
  }

  @Override
  public int hashCode() {
    return Objects.hash(id, attributes);
  }

  @Override
  public String toString() {
    return "Disk " + id + attributes;
  }

  /** Collects a disk's fields. A value out of range is an IllegalArgumentException. */
  public static final class Builder {
    private String id = "";
    private Attributes attributes = Attributes.NONE;

    private Builder() {}

    /** Sets the id, which must not be empty. */
    public Builder id(String value) {
      id = Ranges.id("a disk's id", value);
      return this;
    }

    /** Sets each field and each label that has a value. */
    public Builder set(Attributes given) {
      Attributes own = given.of(Owner.DISK);
      for (Field<String> field : STANDING_ALONE) {
        String label = given.get(Field.LABELS).orElse(Map.of()).get(field.name());
        if (label != null) {
          if (!given.get(field).orElse(label).equals(label)) {
            throw new IllegalArgumentException(
                "the field %s and the label %s differ; keep one".formatted(field, field));
          }
          own = own.with(field, label).withLabel(field.name(), "");
        }
      }
      attributes = own.fillFrom(attributes);
      return this;
    }

    private Builder set(Field<?> field, Object value) {
      attributes = attributes.with(field, value);
      return this;
    }

    /** Sets the space, from 0 to 2^61. */
    public Builder capacity(long value) {
      return set(Field.CAPACITY, value);
    }

    /** Sets the streams, at least 1. */
    public Builder streams(long value) {
      return set(Field.STREAMS, value);
    }

    /** Sets the speed of one stream, above 0. */
    public Builder rate(double value) {
      return set(Field.RATE, value);
    }

    /** Sets the speed of all streams together in one direction, above 0. */
    public Builder bandwidth(double value) {
      return set(Field.BANDWIDTH, value);
    }

    /** Sets the class. */
    public Builder diskClass(String value) {
      return set(Field.CLASS, value);
    }

    /** Sets the rack. */
    public Builder rack(String value) {
      return set(Field.RACK, value);
    }

    /** Sets the requests that the disk can serve, from 0 to 2^61. */
    public Builder load(long value) {
      return set(Field.LOAD, value);
    }

    /** Sets the directory. */
    public Builder path(String value) {
      return set(Field.PATH, value);
    }

    /** Sets the state. */
    public Builder state(State value) {
      return set(Field.STATE, value.label());
    }

    /** Sets a label, whose name must not be empty. An empty text removes it. */
    public Builder label(String name, String text) {
      for (Field<String> field : STANDING_ALONE) {
        if (field.name().equals(name)) {
          return set(field, text);
        }
      }
      attributes = attributes.withLabel(name, text);
      return this;
    }

    /** Takes from another disk each field that is not set yet. */
    public Builder fillFrom(Disk other) {
      id = id.isEmpty() ? other.id : id;
      attributes = attributes.fillFrom(other.attributes);
      return this;
    }

    /** Returns the disk. */
    public Disk build() {
      return new Disk(id, attributes);
    }
  }
}
