package dev.shunter.model;

import dev.shunter.model.LowerBound.Scope;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A schedule that has passed the {@link Verifier}, with its bound and how it was made. */
public final class Plan {
  private final Problem problem;
  private final Schedule schedule;
  private final LowerBound lowerBound;
  private final String algorithm;
  private final String correspondence;
  private final long seed;
  private final List<String> notes;

  private Plan(Builder builder) {
    problem = builder.problem;
    schedule = builder.schedule;
    lowerBound = builder.lowerBound;
    algorithm = builder.algorithm;
    correspondence = builder.correspondence;
    seed = builder.seed;
    notes = List.copyOf(builder.notes);
  }

  /**
   * Verifies a schedule and starts a plan for it. There is no other way to make a plan. For the
   * {@linkplain Problem#usable usable} part of a problem, the plan is one for the whole.
   *
   * @throws InvalidPlanException if the schedule breaks a rule
   */
  public static Builder verify(Problem problem, Schedule schedule) {
    Verifier.check(problem, schedule)
        .ifPresent(
            violation -> {
              throw new InvalidPlanException(violation);
            });
    Problem whole = problem.whole;
    return whole == null
        ? new Builder(problem, schedule)
        : verify(whole, new UsableProblem(whole).restore(schedule));
  }

  /** Returns the problem that the plan solves. */
  public Problem problem() {
    return problem;
  }

  /** Returns the steps. */
  public Schedule schedule() {
    return schedule;
  }

  /** Tells whether it has a timeline; with a speed, a plan without copies has an empty one. */
  public boolean timed() {
    return problem.limits().timed() && (schedule.rounds() == 0 || schedule.timed());
  }

  /**
   * Returns how long it takes: its timeline, or else with barriers the {@linkplain
   * Usage#roundByRoundSeconds sum of its rounds}. If it has copies and neither, that is NaN.
   */
  public double seconds() {
    return problem.limits().barriers() && !schedule.timed()
        ? Usage.of(this).roundByRoundSeconds()
        : schedule.seconds(problem);
  }

  /** Returns the moves inside disks that follow the schedule, within the plan's limits. */
  public List<InnerMove> innerMoves() {
    return InnerMove.of(problem, problem.limits());
  }

  /** Returns the total size of the copies. */
  public double copiedSize() {
    Steps copies = schedule.copies();
    return IntStream.range(0, copies.count())
        .mapToDouble(at -> problem.size(copies.item(at)))
        .sum();
  }

  /** Returns what other plans need, and which plans that is proved of. */
  public LowerBound lowerBound() {
    return lowerBound;
  }

  /** Returns the name of the algorithm. */
  public String algorithm() {
    return algorithm;
  }

  /** Returns the name of the correspondence. */
  public String correspondence() {
    return correspondence;
  }

  /** Returns the seed of all random choices. */
  public long seed() {
    return seed;
  }

  /** Returns advice for the summary, such as what another correspondence would save. */
  public List<String> notes() {
    return notes;
  }

  /** Returns what whoever is shown the plan's figures must be told about them. */
  public List<String> warnings() {
    return MigrationWarnings.of(this);
  }

  /** Collects what is known about a verified schedule. */
  public static final class Builder {
    private final Problem problem;
    private final Schedule schedule;
    private final List<String> notes = new ArrayList<>();
    private LowerBound lowerBound =
        LowerBound.of(0, "no bound was computed").withScopes(Scope.ALL_PLANS, Scope.ALL_PLANS);
    private String algorithm = "unknown";
    private String correspondence = "unknown";
    private long seed;

    private Builder(Problem problem, Schedule schedule) {
      this.problem = problem;
      this.schedule = schedule;
    }

    /** Sets the lower bound. */
    public Builder lowerBound(LowerBound value) {
      lowerBound = value;
      return this;
    }

    /** Sets the name of the algorithm. */
    public Builder algorithm(String name) {
      algorithm = name;
      return this;
    }

    /** Sets the name of the correspondence. */
    public Builder correspondence(String name) {
      correspondence = name;
      return this;
    }

    /** Sets the seed. */
    public Builder seed(long value) {
      seed = value;
      return this;
    }

    /** Adds a sentence of advice. */
    public Builder note(String sentence) {
      notes.add(sentence);
      return this;
    }

    /** Returns the plan. */
    public Plan build() {
      return new Plan(this);
    }
  }
}
