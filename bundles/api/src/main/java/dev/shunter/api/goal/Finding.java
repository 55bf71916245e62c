package dev.shunter.api.goal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** How a layout fares by one goal. Immutable; each {@code with} method returns a changed copy. */
public final class Finding {
  /** The most faults that a finding keeps. */
  public static final int MOST_FAULTS = 1000;

  private final String label;
  private final double figure;
  private final double best;
  private final boolean met;
  private final List<String> faults;
  private final String limitation;
  private final double leastMoved;

  private Finding(
      String label,
      double figure,
      double best,
      boolean met,
      List<String> faults,
      String limitation,
      double leastMoved) {
    if (!Double.isFinite(figure) || !Double.isFinite(best) || !Double.isFinite(leastMoved)) {
      throw new IllegalArgumentException("the figures of a finding must be finite numbers");
    }
    this.label = Objects.requireNonNull(label);
    this.figure = figure;
    this.best = best;
    this.met = met;
    this.faults = faults;
    this.limitation = Objects.requireNonNull(limitation);
    this.leastMoved = leastMoved;
  }

  /**
   * Returns a finding that is met if the figure is the best.
   *
   * @param label what the figure counts, such as "crowded copies"; less is better
   * @param best a figure that no target can beat
   */
  public static Finding of(String label, double figure, double best) {
    return new Finding(label, figure, best, figure <= best, List.of(), "", 0);
  }

  /** Says whether the goal is met, for one that tolerates some distance from the best. */
  public Finding withMet(boolean value) {
    return new Finding(label, figure, best, value, faults, limitation, leastMoved);
  }

  /** Sets what breaks the goal, the worst first. Only the first {@link #MOST_FAULTS} are read. */
  public Finding withFaults(Stream<String> clauses) {
    List<String> kept = List.copyOf(clauses.limit(MOST_FAULTS).toList());
    return new Finding(label, figure, best, met, kept, limitation, leastMoved);
  }

  /** Says, as a clause, what keeps even the best figure from being ideal. */
  public Finding withLimitation(String clause) {
    return new Finding(label, figure, best, met, faults, clause, leastMoved);
  }

  /** Sets the space that any target which meets the goal must copy. */
  public Finding withLeastMoved(double space) {
    return new Finding(label, figure, best, met, faults, limitation, space);
  }

  /** Returns what the figure counts. */
  public String label() {
    return label;
  }

  /** Returns the layout's figure. */
  public double figure() {
    return figure;
  }

  /** Returns a figure that no target can beat. It may be out of reach. */
  public double best() {
    return best;
  }

  /** Tells whether the goal is met. */
  public boolean met() {
    return met;
  }

  /** Returns what breaks the goal. */
  public List<String> faults() {
    return faults;
  }

  /** Returns what keeps even the best figure from being ideal, if the goal knows. */
  public Optional<String> limitation() {
    return limitation.isEmpty() ? Optional.empty() : Optional.of(limitation);
  }

  /** Returns the space that any target which meets the goal must copy; 0 if nothing is known. */
  public double leastMoved() {
    return leastMoved;
  }
}
