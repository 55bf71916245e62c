package dev.shunter.api.format;

import dev.shunter.model.InputException;
import dev.shunter.model.Plan;
import java.io.IOException;
import org.osgi.annotation.versioning.ConsumerType;

/** Writes plans in one form. Register it with {@link ShunterPlanFormat}. */
@ConsumerType
public interface PlanFormat {
  /**
   * Writes a plan. The same plan gives the same text.
   *
   * @throws InputException if the plan cannot be put in this form; no file is changed then
   */
  void write(Plan plan, PlanOutput output) throws IOException;
}
