package dev.shunter.goals.internal;

import dev.shunter.api.goal.Goal;
import dev.shunter.api.goal.Measure;
import dev.shunter.api.goal.Placement;
import dev.shunter.api.goal.ShunterGoal;
import dev.shunter.model.Field;
import dev.shunter.model.Layout;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/** Keeps each collection off a few disks, so that its traffic is shared. */
@Component
@ShunterGoal(
    name = "collections",
    description = "Evens out each collection's copies over the disks.",
    order = 300)
public final class CollectionsGoal implements Goal {
  static boolean anyIn(Layout layout) {
    return IntStream.range(0, layout.itemCount())
        .anyMatch(item -> layout.get(item, Field.COLLECTION).isPresent());
  }

  @Override
  public boolean byDefault(Layout layout) {
    return anyIn(layout);
  }

  @Override
  public Measure measure(Placement placement) {
    return new Crowding(placement);
  }
}
