package dev.shunter.goals.internal;

import dev.shunter.api.goal.Finding;
import dev.shunter.api.goal.Goal;
import dev.shunter.api.goal.Measure;
import dev.shunter.api.goal.Placement;
import dev.shunter.api.goal.ShunterGoal;
import dev.shunter.model.Layout;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/** Evens out the first places in the items' orders. */
@Component
@ShunterGoal(
    name = "leaders",
    description = "Evens out the first places in the order of replicas.",
    order = 500)
public final class LeadersGoal implements Goal {
  @Override
  public boolean byDefault(Layout layout) {
    return IntStream.range(0, layout.itemCount()).anyMatch(item -> !layout.order(item).isEmpty());
  }

  @Override
  public Measure measure(Placement placement) {
    return new Evenness(
        placement, copy -> placement.first(copy) ? 1 : 0, disk -> Long.MAX_VALUE, 0) {
      @Override
      public boolean aboutOrder() {
        return true;
      }

      @Override
      public Finding finding() {
        return gap("gap in leaders", "leads", "item", "items");
      }
    };
  }
}
