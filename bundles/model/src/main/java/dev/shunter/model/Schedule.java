package dev.shunter.model;

/**
 * Rounds of deletes and copies, then a cleanup, optionally on a timeline. A round's deletes come
 * before its copies. A schedule is only a claim until the {@link Verifier} has passed it.
 */
public final class Schedule {
  private final int rounds;
  private final Steps copies;
  private final Steps deletes;
  private final Steps cleanup;

  private Schedule(int rounds, Steps copies, Steps deletes, Steps cleanup) {
    this.rounds = rounds;
    this.copies = copies;
    this.deletes = deletes;
    this.cleanup = cleanup;
  }

  /** Starts an empty schedule. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the number of rounds. */
  public int rounds() {
    return rounds;
  }

  /** Returns the copies. */
  public Steps copies() {
    return copies;
  }

  /** Returns the deletes inside rounds. */
  public Steps deletes() {
    return deletes;
  }

  /** Returns the deletes after the last copy, as one round. */
  public Steps cleanup() {
    return cleanup;
  }

  /** Tells whether any copy or delete has a start. If so, all those inside rounds need one. */
  public boolean timed() {
    return copies.hasStart() || deletes.hasStart();
  }

  /** Returns the same rounds on a timeline, given the start of each copy and each delete. */
  public Schedule withStarts(double[] copyStarts, double[] deleteStarts) {
    return new Schedule(
        rounds, copies.withStarts(copyStarts), deletes.withStarts(deleteStarts), cleanup);
  }

  /** Returns the same timeline with the end of each copy, which it needs if bandwidth is shared. */
  public Schedule withEnds(double[] copyEnds) {
    return new Schedule(rounds, copies.withEnds(copyEnds), deletes, cleanup);
  }

  /** Returns when a copy ends; NaN if the schedule does not tell. */
  public double end(Problem problem, int copy) {
    return problem.limits().shared()
        ? copies.end(copy)
        : copies.start(copy)
            + problem.duration(copies.item(copy), copies.sender(copy), copies.disk(copy));
  }

  /** Returns when the last copy on the timeline ends; 0 without copies, NaN without a timeline. */
  public double seconds(Problem problem) {
    double last = 0;
    for (int copy = 0; copy < copies.count() && !Double.isNaN(last); copy++) {
      last = Math.max(last, end(problem, copy));
    }
    return last;
  }

  /** Collects steps, in any order of rounds. Rounds are counted from 0. */
  public static final class Builder {
    private final Steps.Collector copies = new Steps.Collector();
    private final Steps.Collector deletes = new Steps.Collector();
    private final Steps.Collector cleanup = new Steps.Collector();
    private int rounds;

    private Builder() {}

    /** Makes sure that a round exists, even if it gets no step. */
    public Builder round(int round) {
      if (round < 0) {
        throw new IllegalArgumentException("rounds are counted from 0, not from " + round);
      }
      rounds = Math.max(rounds, round + 1);
      return this;
    }

    /** Adds a copy. */
    public Builder copy(int round, int item, int from, int to) {
      return copy(round, item, from, to, Double.NaN);
    }

    /** Adds a copy that starts at a time, in seconds. */
    public Builder copy(int round, int item, int from, int to, double start) {
      return copy(round, item, from, to, start, Double.NaN);
    }

    /** Adds a copy that shares bandwidth from its start to its end. */
    public Builder copy(int round, int item, int from, int to, double start, double end) {
      round(round).copies.add(round, item, from, to, start, end);
      return this;
    }

    /** Adds a delete, which comes before the round's copies. */
    public Builder delete(int round, int item, int disk) {
      return delete(round, item, disk, Double.NaN);
    }

    /** Adds a delete that happens at a time, in seconds. */
    public Builder delete(int round, int item, int disk, double start) {
      round(round).deletes.add(round, item, -1, disk, start, Double.NaN);
      return this;
    }

    /** Adds a delete after the last round. */
    public Builder cleanup(int item, int disk) {
      cleanup.add(0, item, -1, disk, Double.NaN, Double.NaN);
      return this;
    }

    /** Returns exactly the steps that were added. */
    public Schedule build() {
      return new Schedule(rounds, copies.build(rounds), deletes.build(rounds), cleanup.build(1));
    }

    /**
     * Returns the rounds that were added, with a cleanup that deletes every copy they leave behind
     * that the target does not want.
     */
    public Schedule buildWithCleanup(Problem problem) {
      Steps made = copies.build(rounds);
      Steps deleted = deletes.build(rounds);
      Slots slots = new Slots(problem);
      int[] filled = slots.enter(made);
      int[] emptied = slots.enter(deleted);
      int[] present = slots.atStart();
      for (int slot : filled) {
        present[slot]++;
      }
      for (int slot : emptied) {
        present[slot]--;
      }
      Steps.Collector left = new Steps.Collector();
      slots.forEach(
          (slot, item, disk, wanted) -> {
            if (present[slot] > 0 && !wanted) {
              left.add(0, item, -1, disk, Double.NaN, Double.NaN);
            }
          });
      return new Schedule(rounds, made, deleted, left.build(1));
    }
  }
}
