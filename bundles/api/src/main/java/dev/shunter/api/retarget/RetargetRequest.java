package dev.shunter.api.retarget;

import dev.shunter.model.Disk;
import dev.shunter.model.InputException;
import dev.shunter.model.Layout;
import dev.shunter.model.Limits;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a target should achieve. With a demand table it serves that demand. Otherwise it makes the
 * copies that draining, replacing and new numbers of copies force, and may {@linkplain #even move
 * others} to meet its goals. Immutable.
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
  private final List<String> goals;
  private final Map<String, String> replaced;
  private final Map<String, Integer> copies;
  private final List<String> only;
  private final List<String> except;
  private final OptionalLong maxMoved;
  private final OptionalInt together;
  private final @Nullable Duration timeLimit;

  private RetargetRequest(Builder builder) {
    current = builder.current;
    drained = List.copyOf(builder.drained);
    added = List.copyOf(builder.added);
    diskDefaults = builder.diskDefaults;
    demand = builder.demand;
    maxRounds = builder.maxRounds;
    headroom = builder.headroom;
    goals = builder.goals;
    replaced = Collections.unmodifiableMap(new LinkedHashMap<>(builder.replaced));
    copies = Collections.unmodifiableMap(new LinkedHashMap<>(builder.copies));
    only = List.copyOf(builder.only);
    except = List.copyOf(builder.except);
    maxMoved = builder.maxMoved;
    together = builder.together;
    timeLimit = builder.timeLimit;
    boolean forces = !drained.isEmpty() || !replaced.isEmpty() || !copies.isEmpty();
    even = builder.even || !added.isEmpty() || !goals.isEmpty() || !forces;
    limits = builder.limits;
    algorithm = builder.algorithm;
    seed = builder.seed;
    fromScratch = builder.fromScratch;
  }

  /** Starts a request, which as it stands pursues the default goals. */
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

  /**
   * Tells whether copies may move for the goals' sake, unless there is a demand table. They may if
   * that is asked for, disks are added, goals are named, or the request forces nothing.
   */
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

  /** Returns the names of the goals, the most important first; none for the default ones. */
  public List<String> goals() {
    return goals;
  }

  /** Returns the id of the disk that takes over from each disk that is replaced. */
  public Map<String, String> replaced() {
    return replaced;
  }

  /** Returns the number of copies for the items that match each glob. The last match counts. */
  public Map<String, Integer> copies() {
    return copies;
  }

  /** Returns the globs of the only items that may change; none if all may. */
  public List<String> only() {
    return only;
  }

  /** Returns the globs of the items that may not change. */
  public List<String> except() {
    return except;
  }

  /** Returns the most space to copy. */
  public OptionalLong maxMoved() {
    return maxMoved;
  }

  /** Returns the number of leading folders by which items belong together. */
  public OptionalInt together() {
    return together;
  }

  /** Returns how long the search may take. */
  public Optional<Duration> timeLimit() {
    return Optional.ofNullable(timeLimit);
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
    private List<String> goals = List.of();
    private final Map<String, String> replaced = new LinkedHashMap<>();
    private final Map<String, Integer> copies = new LinkedHashMap<>();
    private final List<String> only = new ArrayList<>();
    private final List<String> except = new ArrayList<>();
    private OptionalLong maxMoved = OptionalLong.empty();
    private OptionalInt together = OptionalInt.empty();
    private @Nullable Duration timeLimit;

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

    /** Pursues the goals even in a drain, which otherwise moves only the drained items. */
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

    /** Names the goals, the most important first. */
    public Builder goals(List<String> names) {
      if (names.contains("") || Set.copyOf(names).size() < names.size()) {
        throw new InputException("--goals must name each goal once, as in spread,fill");
      }
      goals = List.copyOf(names);
      return this;
    }

    /**
     * Gives all copies of a disk, and its places in each order, to another. If the layout lacks
     * that one, it takes the fields of the old one, but for its path and its state.
     */
    public Builder replace(String old, String successor) {
      if (successor.isEmpty()) {
        throw new InputException("--replace needs the id of the disk that replaces " + old);
      }
      if (replaced.containsKey(old) || replaced.containsValue(successor)) {
        throw new InputException(
            "--replace names %s twice; name it once"
                .formatted(replaced.containsKey(old) ? old : successor));
      }
      replaced.put(old, successor);
      return this;
    }

    /**
     * Gives the items whose id or collection matches a glob this many copies. In a glob, {@code *}
     * stands for any text, {@code ?} for one character and {@code [a-c]} for one of some.
     */
    public Builder copies(String glob, int count) {
      if (count < 1) {
        throw new InputException("--copies must leave at least 1 copy, not " + count);
      }
      copies.remove(glob);
      copies.put(glob, count);
      return this;
    }

    /** Lets the items that match a {@linkplain #copies glob} change, and only such items. */
    public Builder only(String glob) {
      only.add(glob);
      return this;
    }

    /** Keeps the items that match a {@linkplain #copies glob} as they are. */
    public Builder except(String glob) {
      except.add(glob);
      return this;
    }

    /** Settles for what copying this much can reach. */
    public Builder maxMoved(long space) {
      if (space < 0) {
        throw new InputException("--max-moved must be 0 or more, not " + space);
      }
      maxMoved = OptionalLong.of(space);
      return this;
    }

    /** Keeps together the items whose ids share this many leading folders, where they fit. */
    public Builder together(int depth) {
      if (depth < 1) {
        throw new InputException("--together must be 1 or more, not " + depth);
      }
      together = OptionalInt.of(depth);
      return this;
    }

    /** Hurries the search so that it ends by then; null for no limit. */
    public Builder timeLimit(@Nullable Duration limit) {
      if (limit != null && limit.isNegative()) {
        throw new InputException("--time-limit must be 0 or more");
      }
      timeLimit = limit;
      return this;
    }

    /** Returns the request. */
    public RetargetRequest build() {
      return new RetargetRequest(this);
    }
  }
}
