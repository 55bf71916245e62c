package dev.shunter.correspondence.internal;

import dev.shunter.api.Context;
import dev.shunter.api.Correspondence;
import dev.shunter.api.ShunterCorrespondence;
import dev.shunter.model.Migration;
import org.osgi.service.component.annotations.Component;

/**
 * The paper's simple min max matching: the disk that receives the most receives as little as it
 * can. Of those placements it takes one with the fewest copies.
 */
@Component
@ShunterCorrespondence(
    name = "min-max",
    description = "Fewest copies to the disk that receives the most")
public final class MinMax implements Correspondence {
  @Override
  public int[] place(Migration migration, Context context) {
    Fit fit = new Fit(migration);
    Matching matching = new Matching(fit, Overlaps.unitWeights(fit), context);
    return fit.placement(matching.leastMax(matching.leastSum()));
  }
}
