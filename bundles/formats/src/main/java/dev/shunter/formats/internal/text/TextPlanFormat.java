package dev.shunter.formats.internal.text;

import dev.shunter.api.format.PlanFormat;
import dev.shunter.api.format.PlanOutput;
import dev.shunter.api.format.ShunterPlanFormat;
import dev.shunter.model.InnerMove;
import dev.shunter.model.Plan;
import java.io.IOException;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Writes what an operator asks first, and then the steps or, for a long plan, their outline. */
@Component
@ShunterPlanFormat(name = "text", description = "A summary and the steps, for people")
public final class TextPlanFormat implements PlanFormat {
  @Override
  public void write(Plan plan, PlanOutput output) throws IOException {
    Page page = new Page(output.stream());
    List<InnerMove> innerMoves = plan.innerMoves();
    new Summary(plan, innerMoves, page).write();
    new Listing(plan, innerMoves, page).write(output.full());
  }
}
