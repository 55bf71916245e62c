package dev.shunter.goals.internal;

import dev.shunter.api.goal.Finding;
import dev.shunter.api.goal.Goal;
import dev.shunter.api.goal.Measure;
import dev.shunter.api.goal.Placement;
import dev.shunter.api.goal.ShunterGoal;
import dev.shunter.model.Layout;
import org.osgi.service.component.annotations.Component;

/** Evens out the number of copies, which a broker pays for however small they are. */
@Component
@ShunterGoal(
    name = "copies",
    description = "Evens out the number of copies on each disk.",
    order = 400)
public final class CopiesGoal implements Goal {
  @Override
  public boolean byDefault(Layout layout) {
    return CollectionsGoal.anyIn(layout);
  }

  @Override
  public Measure measure(Placement placement) {
    return new Evenness(placement, copy -> 1, disk -> Long.MAX_VALUE, 0) {
      @Override
      public Finding finding() {
        return gap("gap in copies", "has", "copy", "copies");
      }
    };
  }
}
