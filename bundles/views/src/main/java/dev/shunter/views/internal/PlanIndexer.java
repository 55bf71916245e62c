package dev.shunter.views.internal;

import dev.shunter.model.Plan;
import dev.shunter.views.PlanView;
import dev.shunter.views.PlanViews;
import org.osgi.service.component.annotations.Component;

/** Makes views that keep their indexes in memory. */
@Component
public final class PlanIndexer implements PlanViews {
  @Override
  public PlanView of(Plan plan) {
    return new IndexedPlan(plan);
  }
}
