package dev.shunter.api.experiment;

import dev.shunter.model.InputException;
import java.util.List;
import java.util.OptionalInt;

/** Which parts of the evaluation to run, and on how much. Immutable. */
public final class ExperimentRequest {
  /** The most instances in a cell. Instance k, from 0, has the seed {@code seed * this + k}. */
  public static final int MOST_INSTANCES = 1000;

  private static final int PAPER_INSTANCES = 20;
  private static final int QUICK_INSTANCES = 2;

  private final List<String> parts;
  private final int instances;
  private final long seed;
  private final boolean quick;

  private ExperimentRequest(Builder builder) {
    parts = builder.parts;
    instances = builder.instances.orElse(builder.quick ? QUICK_INSTANCES : PAPER_INSTANCES);
    seed = builder.seed;
    quick = builder.quick;
  }

  /** Starts a request, which as it stands runs everything at the paper's size. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the names of the parts to run; none means all. */
  public List<String> parts() {
    return parts;
  }

  /** Returns the number of instances in each cell. */
  public int instances() {
    return instances;
  }

  /** Returns the seed from which those of the instances come. */
  public long seed() {
    return seed;
  }

  /** Tells whether only setting A and the smallest size of Table 1 are run. */
  public boolean quick() {
    return quick;
  }

  /** Collects a request. A value out of range is an {@link InputException}. */
  public static final class Builder {
    private List<String> parts = List.of();
    private OptionalInt instances = OptionalInt.empty();
    private long seed;
    private boolean quick;

    private Builder() {}

    /** Chooses among {@link Experiments#parts}; none means all. */
    public Builder parts(List<String> names) {
      parts = List.copyOf(names);
      return this;
    }

    /** Sets the instances in each cell, which are 20 by default, or 2 in a quick run. */
    public Builder instances(int value) {
      if (value < 1 || value > MOST_INSTANCES) {
        throw new InputException(
            "--instances must be from 1 to " + MOST_INSTANCES + ", not " + value);
      }
      instances = OptionalInt.of(value);
      return this;
    }

    /** Sets the seed, which is 0 by default. */
    public Builder seed(long value) {
      seed = value;
      return this;
    }

    /** Runs only setting A and the smallest size of Table 1, or by default all of them. */
    public Builder quick(boolean value) {
      quick = value;
      return this;
    }

    /** Returns the request. */
    public ExperimentRequest build() {
      return new ExperimentRequest(this);
    }
  }
}
