package dev.shunter.correspondence.internal;

import dev.shunter.api.Context;
import dev.shunter.api.Correspondence;
import dev.shunter.api.ShunterCorrespondence;
import dev.shunter.model.Migration;
import org.osgi.service.component.annotations.Component;

/**
 * The paper's complex min sum matching: a copy of item i weighs max(log2(|D_i| / |S_i|), 1). The
 * receivers D_i depend on the placement that is sought, so all the groups with the item stand in
 * for them.
 */
@Component
@ShunterCorrespondence(
    name = "complex-min-sum",
    description = "Fewest copies, counting more for items that spread from few holders")
public final class ComplexMinSum implements Correspondence {
  /** Weights are whole numbers of this fraction of a copy. */
  private static final int GRAIN = 1 << 12;

  @Override
  public int[] place(Migration migration, Context context) {
    Fit fit = new Fit(migration);
    long[] weights = new long[migration.itemCount()];
    for (int item = 0; item < weights.length; item++) {
      double spread = (double) fit.wanted[item] / Math.max(1, migration.holders().count(item));
      weights[item] =
          spread <= 2 ? GRAIN : Math.round(GRAIN * StrictMath.log(spread) / StrictMath.log(2));
    }
    return fit.placement(new Matching(fit, weights, context).leastSum());
  }
}
