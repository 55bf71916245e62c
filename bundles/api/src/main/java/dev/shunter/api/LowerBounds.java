package dev.shunter.api;

import dev.shunter.model.LowerBound;
import dev.shunter.model.Problem;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Proves what every plan without temporary copies needs for one placement, and where it can, that
 * the same holds in a wider {@link LowerBound.Scope}. Results depend on the arguments alone, not on
 * the seed or the machine.
 */
@ProviderType
public interface LowerBounds {
  /** Returns the best of the bounds that take about as long as reading the problem. */
  LowerBound quick(Problem problem, Context context);

  /**
   * Tries to raise a bound towards {@code rounds}, which a known schedule achieves, within a fixed
   * amount of work. Returns {@code known} if it cannot, or if time is up.
   */
  LowerBound tighten(Problem problem, LowerBound known, int rounds, Context context);
}
