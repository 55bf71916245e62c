package dev.shunter.correspondence.internal;

import dev.shunter.api.Context;
import dev.shunter.api.Correspondence;
import dev.shunter.api.ShunterCorrespondence;
import dev.shunter.model.Migration;
import org.osgi.service.component.annotations.Component;

/** The paper's simple min sum matching: the placement with the fewest copies. */
@Component
@ShunterCorrespondence(name = "min-sum", description = "Fewest copies in all")
public final class MinSum implements Correspondence {
  @Override
  public int[] place(Migration migration, Context context) {
    Fit fit = new Fit(migration);
    return fit.placement(new Matching(fit, Overlaps.unitWeights(fit), context).leastSum());
  }
}
