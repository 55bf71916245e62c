package dev.shunter.api.experiment;

import dev.shunter.model.InputException;
import java.util.OptionalInt;

/** A scheme and a setting, and whatever should differ from them. Immutable. */
public final class WorkloadRequest {
  private static final int PAPER_DISKS = 60;

  private final int disks;
  private final int capacity;
  private final int load;
  private final OptionalInt items;
  private final OptionalInt spare;
  private final boolean geometric;
  private final double skew;
  private final Change change;
  private final long seed;

  private WorkloadRequest(Builder builder) {
    disks = builder.disks;
    capacity = builder.capacity;
    load = builder.load;
    items = builder.items;
    spare = builder.spare;
    geometric = builder.geometric;
    skew = builder.skew;
    change = builder.change;
    seed = builder.seed;
  }

  /** Starts a request for one of the paper's workloads, on 60 disks. */
  public static Builder builder(Scheme scheme, Setting setting) {
    return new Builder(scheme, setting);
  }

  /** Returns the number of disks, N. */
  public int disks() {
    return disks;
  }

  /** Returns the items that a disk holds, K. */
  public int capacity() {
    return capacity;
  }

  /** Returns the requests that a disk serves, L. There are N·L in all. */
  public int load() {
    return load;
  }

  /** Returns the number of items, unless it is the most that always fit: N·K − N + 1. */
  public OptionalInt items() {
    return items;
  }

  /** Returns the room on a disk beyond K items, unless space is endless as in the paper. */
  public OptionalInt spare() {
    return spare;
  }

  /** Tells whether demand is geometric. If not, it follows Zipf's law. */
  public boolean geometric() {
    return geometric;
  }

  /** Returns the parameter of the distribution: p if it is geometric, else θ. */
  public double skew() {
    return skew;
  }

  /** Returns how the target is made. */
  public Change change() {
    return change;
  }

  /** Returns the seed of all random choices. */
  public long seed() {
    return seed;
  }

  /** Collects a request. A value out of range is an {@link InputException}. */
  public static final class Builder {
    private int disks = PAPER_DISKS;
    private int capacity;
    private int load;
    private OptionalInt items = OptionalInt.empty();
    private OptionalInt spare = OptionalInt.empty();
    private boolean geometric;
    private double skew;
    private Change change;
    private long seed;

    private Builder(Scheme scheme, Setting setting) {
      capacity = setting.capacity();
      load = setting.load();
      geometric = scheme == Scheme.III;
      skew = geometric ? 0.5 : 0;
      change =
          switch (scheme) {
            case I, III -> Change.PROMOTE_LAST;
            case II -> Change.PROMOTE_FIFTH;
            case IV -> Change.ROTATE;
            case V -> Change.ENLARGE;
          };
    }

    private static int atLeast(int least, String flag, int value) {
      if (value < least) {
        throw new InputException(flag + " must be " + least + " or more, not " + value);
      }
      return value;
    }

    /** Sets the number of disks. */
    public Builder disks(int value) {
      disks = atLeast(1, "--disks", value);
      return this;
    }

    /** Sets the items that a disk holds. */
    public Builder capacity(int value) {
      capacity = atLeast(1, "--capacity", value);
      return this;
    }

    /** Sets the requests that a disk serves. */
    public Builder load(int value) {
      load = atLeast(1, "--load", value);
      return this;
    }

    /** Sets the number of items. */
    public Builder items(int value) {
      items = OptionalInt.of(atLeast(1, "--items", value));
      return this;
    }

    /** Makes the disks state a capacity, with room for this many items beyond K. */
    public Builder spare(int value) {
      spare = OptionalInt.of(atLeast(0, "--spare", value));
      return this;
    }

    /** Gives rank i a demand in proportion to 1 / i^(1 − θ), for θ from 0 to 1 (uniform). */
    public Builder zipf(double theta) {
      if (!(theta >= 0 && theta <= 1)) {
        throw new InputException("--zipf must be from 0 to 1, not " + theta);
      }
      geometric = false;
      skew = theta;
      return this;
    }

    /** Gives rank i a demand in proportion to (1 − p)^i, for p above 0 and below 1. */
    public Builder geometric(double p) {
      if (!(p > 0 && p < 1)) {
        throw new InputException("--geometric must be above 0 and below 1, not " + p);
      }
      geometric = true;
      skew = p;
      return this;
    }

    /** Sets how the target is made. */
    public Builder change(Change value) {
      change = value;
      return this;
    }

    /** Sets the seed, which is 0 by default. */
    public Builder seed(long value) {
      seed = value;
      return this;
    }

    /** Returns the request. */
    public WorkloadRequest build() {
      return new WorkloadRequest(this);
    }
  }
}
