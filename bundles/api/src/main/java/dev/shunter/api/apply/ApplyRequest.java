package dev.shunter.api.apply;

import dev.shunter.api.PlanRequest;
import dev.shunter.model.InputException;
import dev.shunter.model.Plan;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** What to carry out, and where. It is a dry run unless it is confirmed. Immutable. */
public final class ApplyRequest {
  private final PlanRequest planning;
  private final Storage storage;
  private final @Nullable Path journal;
  private final @Nullable Plan plan;
  private final long throttle;
  private final boolean confirmed;
  private final boolean keepGoing;
  private final boolean abort;

  private ApplyRequest(Builder builder) {
    planning = builder.planning;
    storage = builder.storage;
    journal = builder.journal;
    plan = builder.plan;
    throttle = builder.throttle;
    confirmed = builder.confirmed;
    keepGoing = builder.keepGoing;
    abort = builder.abort;
  }

  /** Starts a request to take a storage system from one layout to another. */
  public static Builder builder(PlanRequest planning, Storage storage) {
    return new Builder(planning, storage);
  }

  /**
   * Returns the layouts, and how to plan if there is no plan yet. Its streams and its cap on
   * parallel copies hold for this run, whatever the plan was made for.
   */
  public PlanRequest planning() {
    return planning;
  }

  /** Returns the storage system. */
  public Storage storage() {
    return storage;
  }

  /** Returns the journal's directory, which only a dry run may lack. */
  public Optional<Path> journal() {
    return Optional.ofNullable(journal);
  }

  /** Returns the plan to use instead of planning. */
  public Optional<Plan> plan() {
    return Optional.ofNullable(plan);
  }

  /** Returns the most bytes per second that one disk may send, and the most it may receive. */
  public OptionalLong throttle() {
    return throttle == 0 ? OptionalLong.empty() : OptionalLong.of(throttle);
  }

  /** Tells whether the storage is to be changed. */
  public boolean confirmed() {
    return confirmed;
  }

  /** Tells whether an item that fails is skipped, so that the others are finished. */
  public boolean keepGoing() {
    return keepGoing;
  }

  /** Tells whether the journal's migration is given up instead of resumed. */
  public boolean abort() {
    return abort;
  }

  /** Collects a request. */
  public static final class Builder {
    private final PlanRequest planning;
    private final Storage storage;
    private @Nullable Path journal;
    private @Nullable Plan plan;
    private long throttle;
    private boolean confirmed;
    private boolean keepGoing;
    private boolean abort;

    private Builder(PlanRequest planning, Storage storage) {
      this.planning = planning;
      this.storage = storage;
    }

    /** Sets the journal's directory, which a confirmed run creates if need be. */
    public Builder journal(@Nullable Path directory) {
      journal = directory;
      return this;
    }

    /** Uses a plan for the same layouts instead of planning. */
    public Builder plan(@Nullable Plan value) {
      plan = value;
      return this;
    }

    /**
     * Limits the bytes per second of each disk without a bandwidth of its own; below 1 is an
     * InputException.
     */
    public Builder throttle(long bytesPerSecond) {
      if (bytesPerSecond < 1) {
        throw new InputException("--throttle must be at least 1 byte per second");
      }
      throttle = bytesPerSecond;
      return this;
    }

    /** Changes the storage or, by default, only shows what would happen. */
    public Builder confirmed(boolean value) {
      confirmed = value;
      return this;
    }

    /** Skips each item that fails. The run then finishes the others, and still fails in the end. */
    public Builder keepGoing(boolean value) {
      keepGoing = value;
      return this;
    }

    /**
     * Gives the journal's migration up: each item ends wholly at its old place or its new one, and
     * the journal is closed.
     */
    public Builder abort(boolean value) {
      abort = value;
      return this;
    }

    /**
     * Returns the request.
     *
     * @throws InputException if it is confirmed or aborts, and has no journal
     */
    public ApplyRequest build() {
      if (abort && journal == null) {
        throw new InputException("--abort needs the --journal DIR of the run to give up");
      }
      if (confirmed && journal == null) {
        throw new InputException("--yes needs --journal DIR, so that the run can be resumed");
      }
      return new ApplyRequest(this);
    }
  }
}
