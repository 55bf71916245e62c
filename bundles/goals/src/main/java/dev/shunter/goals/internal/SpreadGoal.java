package dev.shunter.goals.internal;

import dev.shunter.api.goal.Finding;
import dev.shunter.api.goal.Goal;
import dev.shunter.api.goal.Measure;
import dev.shunter.api.goal.Placement;
import dev.shunter.api.goal.ShunterGoal;
import dev.shunter.model.Field;
import java.util.Optional;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/** Mends items that are not spread. That none gets worse is a rule of the search itself. */
@Component
@ShunterGoal(
    name = "spread",
    description = "Spreads each item's copies over the failure domains.",
    order = 100)
public final class SpreadGoal implements Goal {
  /** A copy in the wrong place is worth this many moves, since others may have to make way. */
  private static final double WORTH = 16;

  @Override
  public Measure measure(Placement placement) {
    return new Measure() {
      @Override
      public double cost(int copy, int disk) {
        return WORTH * (1 + placement.price(copy)) * placement.unspread(copy, disk);
      }

      @Override
      public Finding finding() {
        int[] items =
            IntStream.range(0, placement.layout().itemCount())
                .filter(item -> placement.whyNotSpread(item).isPresent())
                .toArray();
        // One move may mend several shards.
        double least =
            IntStream.of(items)
                .filter(item -> placement.layout().get(item, Field.APART).isEmpty())
                .mapToDouble(item -> (double) placement.size(placement.start(item)))
                .sum();
        return Finding.of("items not spread", items.length, 0)
            .withFaults(
                IntStream.of(items).mapToObj(placement::whyNotSpread).flatMap(Optional::stream))
            .withLeastMoved(least);
      }
    };
  }
}
