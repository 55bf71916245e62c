package dev.shunter.correspondence.internal;

import dev.shunter.api.Context;
import dev.shunter.api.Correspondence;
import dev.shunter.api.ShunterCorrespondence;
import dev.shunter.model.Migration;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.osgi.service.component.annotations.Component;

/** The paper's random permutation, within what class, rack, drains and capacity allow. */
@Component
@ShunterCorrespondence(
    name = "random",
    description = "Any suitable disk, drawn from the seed; a baseline")
public final class RandomOrder implements Correspondence {
  @Override
  public int[] place(Migration migration, Context context) {
    Fit fit = new Fit(migration);
    Shelves shelves = Shelves.bySpace(fit);
    // A draw can take the last disk of a group in another pool; the assignment mends that.
    Offers drawn = Offers.of(draw(fit, shelves, context.seed()), fit.diskCount());
    return fit.placement(
        new Assignment(fit, drawn, offer -> true, shelves)
            .solve(context)
            .orElseThrow(() -> Shortage.explain(fit, context)));
  }

  /** Shuffles each shelf as far as its groups reach, the choosiest first; -1 if none is left. */
  private static int[] draw(Fit fit, Shelves shelves, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int[] bag = new int[shelves.size()];
    Arrays.setAll(bag, shelves::disk);
    int[] drawnFromPool = new int[fit.pools.rows()];
    boolean[] taken = new boolean[fit.diskCount()];
    int[] drawn = new int[fit.groupCount()];
    Arrays.fill(drawn, -1);
    for (int group : shelves.choosiestFirst()) {
      int next = shelves.start(group) + drawnFromPool[fit.pool(group)];
      for (; drawn[group] < 0 && next < shelves.end(group); next++) {
        int position = random.nextInt(next, shelves.end(group));
        int disk = bag[position];
        bag[position] = bag[next];
        drawn[group] = taken[disk] ? -1 : disk;
        taken[disk] = true;
      }
      drawnFromPool[fit.pool(group)] = next - shelves.start(group);
    }
    return drawn;
  }
}
