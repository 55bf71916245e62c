package dev.shunter.api;

import dev.shunter.model.Layout;
import dev.shunter.model.Limits;
import dev.shunter.model.Migration;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What to plan, and how. Whatever is left out takes the planner's default. Immutable. */
public final class PlanRequest {
  private final Layout current;
  private final Layout target;
  private final @Nullable String algorithm;
  private final @Nullable String correspondence;
  private final @Nullable Limits limits;
  private final @Nullable Duration timeLimit;
  private final @Nullable String archive;
  private final long seed;
  private final boolean prune;
  private final boolean advice;

  private PlanRequest(Builder builder) {
    current = builder.current;
    target = builder.target;
    algorithm = builder.algorithm;
    correspondence = builder.correspondence;
    limits = builder.limits;
    timeLimit = builder.timeLimit;
    archive = builder.archive;
    seed = builder.seed;
    prune = builder.prune;
    advice = builder.advice;
  }

  /** Starts a request to get from one layout to another. */
  public static Builder builder(Layout current, Layout target) {
    return new Builder(current, target);
  }

  /** Returns where the copies are. */
  public Layout current() {
    return current;
  }

  /** Returns where the copies should be. */
  public Layout target() {
    return target;
  }

  /** Returns the name of the algorithm. */
  public Optional<String> algorithm() {
    return Optional.ofNullable(algorithm);
  }

  /** Returns the name of the correspondence. */
  public Optional<String> correspondence() {
    return Optional.ofNullable(correspondence);
  }

  /** Returns the limits for the whole system. */
  public Optional<Limits> limits() {
    return Optional.ofNullable(limits);
  }

  /** Returns how long to search before settling for the best plan so far. */
  public Optional<Duration> timeLimit() {
    return Optional.ofNullable(timeLimit);
  }

  /** Returns the id of a device that holds the items no disk has. */
  public Optional<String> archive() {
    return Optional.ofNullable(archive);
  }

  /** Returns the seed of all random choices. */
  public long seed() {
    return seed;
  }

  /** Tells whether items that the target does not mention are deleted. */
  public boolean prune() {
    return prune;
  }

  /** Tells whether the plan should have notes that cost extra work to find. */
  public boolean advice() {
    return advice;
  }

  /**
   * Returns the two layouts under one numbering, with the request's limits or else these.
   *
   * @throws dev.shunter.model.InputException if they do not fit together
   */
  public Migration migration(Supplier<Limits> defaults) {
    return Migration.builder(current, target)
        .limits(limits().orElseGet(defaults))
        .prune(prune)
        .archive(archive)
        .build();
  }

  /** Collects a request. Null leaves a choice to the planner. */
  public static final class Builder {
    private final Layout current;
    private final Layout target;
    private @Nullable String algorithm;
    private @Nullable String correspondence;
    private @Nullable Limits limits;
    private @Nullable Duration timeLimit;
    private @Nullable String archive;
    private long seed;
    private boolean prune;
    private boolean advice;

    private Builder(Layout current, Layout target) {
      this.current = current;
      this.target = target;
    }

    /** Chooses the algorithm. */
    public Builder algorithm(@Nullable String name) {
      algorithm = name;
      return this;
    }

    /** Chooses the correspondence; by default direct for disks with ids, else balanced. */
    public Builder correspondence(@Nullable String name) {
      correspondence = name;
      return this;
    }

    /** Sets all the limits; start from {@link Planner#defaultLimits} to change only some. */
    public Builder limits(@Nullable Limits value) {
      limits = value;
      return this;
    }

    /** Limits the search, which makes the result depend on the machine. */
    public Builder timeLimit(@Nullable Duration value) {
      timeLimit = value;
      return this;
    }

    /** Names an outside source, with one stream, for whatever is on no disk. */
    public Builder archive(@Nullable String id) {
      archive = id;
      return this;
    }

    /** Sets the seed, which is 0 by default. */
    public Builder seed(long value) {
      seed = value;
      return this;
    }

    /** Deletes, or by default keeps, the items that the target does not mention. */
    public Builder prune(boolean value) {
      prune = value;
      return this;
    }

    /** Asks for notes for a human reader, such as what a matching correspondence would save. */
    public Builder advice(boolean value) {
      advice = value;
      return this;
    }

    /** Returns the request. */
    public PlanRequest build() {
      return new PlanRequest(this);
    }
  }
}
