package dev.shunter.api.retarget;

import dev.shunter.model.Disk;
import dev.shunter.model.InputException;
import dev.shunter.model.Layout;
import dev.shunter.model.Limits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * What a target should achieve. With a demand table it serves that demand. Otherwise it empties the
 * drained disks and, if that is asked for, disks are added or none is drained, evens out the fill.
 * Immutable.
 */
public final class RetargetRequest {
  private final Layout current;
  private final List<String> drained;
  private final List<Disk> added;
  private final Disk diskDefaults;
  private final @Nullable Map<String, Long> demand;
  private final OptionalInt maxRounds;
  private final long headroom;
  private final boolean even;
  private final @Nullable Limits limits;
  private final @Nullable String algorithm;
  private final long seed;
  private final boolean fromScratch;

  private RetargetRequest(Builder builder) {
    current = builder.current;
    drained = List.copyOf(builder.drained);
    added = List.copyOf(builder.added);
    diskDefaults = builder.diskDefaults;
    demand = builder.demand;
    maxRounds = builder.maxRounds;
    headroom = builder.headroom;
    even = builder.even || !added.isEmpty() || drained.isEmpty();
    limits = builder.limits;
    algorithm = builder.algorithm;
    seed = builder.seed;
    fromScratch = builder.fromScratch;
  }

  /** Starts a request, which as it stands evens out the fill. */
  public static Builder builder(Layout current) {
    return new Builder(current);
  }

  /** Returns where the copies are. */
  public Layout current() {
    return current;
  }

  /** Returns the ids of the disks to empty. */
  public List<String> drained() {
    return drained;
  }

  /** Returns the disks to fill. */
  public List<Disk> added() {
    return added;
  }

  /** Tells whether the fill is evened out, unless there is a demand table. */
  public boolean even() {
    return even;
  }

  /** Returns the capacity and load of disks that state none. */
  public Disk diskDefaults() {
    return diskDefaults;
  }

  /** Returns the requests for each item. */
  public Optional<Map<String, Long>> demand() {
    return Optional.ofNullable(demand);
  }

  /** Returns the most rounds that the plan may take. */
  public OptionalInt maxRounds() {
    return maxRounds;
  }

  /** Returns the space to leave free on each disk. */
  public long headroom() {
    return headroom;
  }

  /** Returns the limits under which rounds are counted. */
  public Optional<Limits> limits() {
    return Optional.ofNullable(limits);
  }

  /** Returns the name of the algorithm by which rounds are counted. */
  public Optional<String> algorithm() {
    return Optional.ofNullable(algorithm);
  }

  /** Returns the seed of all random choices, the planner's too. */
  public long seed() {
    return seed;
  }

  /** Tells whether the result should have the figures of placing from scratch. */
  public boolean fromScratch() {
    return fromScratch;
  }

  /** Collects a request. A value out of range is an {@link InputException}. */
  public static final class Builder {
    private final Layout current;
    private final List<String> drained = new ArrayList<>();
    private final List<Disk> added = new ArrayList<>();
    private Disk diskDefaults = Disk.builder().build();
    private @Nullable Map<String, Long> demand;
    private OptionalInt maxRounds = OptionalInt.empty();
    private long headroom;
    private boolean even;
    private @Nullable Limits limits;
    private @Nullable String algorithm;
    private long seed;
    private boolean fromScratch = true;

    private Builder(Layout current) {
      this.current = current;
    }

    /** Empties a disk of the current layout. */
    public Builder drain(String id) {
      drained.add(id);
      return this;
    }

    /**
     * Fills a disk that is new, or that the current layout lists already. A new disk takes the
     * class that all others have, and the least capacity, load, streams and rate in that class,
     * where it states none.
     */
    public Builder add(Disk disk) {
      if (disk.id().isEmpty()) {
        throw new InputException("--add needs the id of a disk");
      }
      added.add(disk);
      return this;
    }

    /** Evens out the fill even in a drain, which otherwise moves only the drained items. */
    public Builder even(boolean value) {
      even = value;
      return this;
    }

    /** Gives this disk's capacity and load to the disks that state none. */
    public Builder diskDefaults(Disk fields) {
      diskDefaults = fields;
      return this;
    }

    /** Serves as many of these requests as possible. An item that is not listed has none. */
    public Builder demand(Map<String, Long> requests) {
      demand = Collections.unmodifiableMap(new LinkedHashMap<>(requests));
      return this;
    }

    /** Settles for what a plan of at most this many rounds can reach; 0 allows only deletes. */
    public Builder maxRounds(int rounds) {
      if (rounds < 0) {
        throw new InputException("--max-rounds must be 0 or more, not " + rounds);
      }
      maxRounds = OptionalInt.of(rounds);
      return this;
    }

    /** Leaves this much of each disk's capacity free in the target; 0 by default. */
    public Builder headroom(long space) {
      if (space < 0) {
        throw new InputException("--headroom must be 0 or more, not " + space);
      }
      headroom = space;
      return this;
    }

    /** Sets the limits that the plan will have; null for the planner's default. */
    public Builder limits(@Nullable Limits value) {
      limits = value;
      return this;
    }

    /** Chooses the algorithm that will make the plan; null for the planner's default. */
    public Builder algorithm(@Nullable String name) {
      algorithm = name;
      return this;
    }

    /** Sets the seed, which is 0 by default. */
    public Builder seed(long value) {
      seed = value;
      return this;
    }

    /** Works out, as by default, or leaves out the figures of placing from scratch. */
    public Builder fromScratch(boolean value) {
      fromScratch = value;
      return this;
    }

    /** Returns the request. */
    public RetargetRequest build() {
      return new RetargetRequest(this);
    }
  }
}
