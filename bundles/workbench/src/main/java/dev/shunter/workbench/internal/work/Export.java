package dev.shunter.workbench.internal.work;

import dev.shunter.api.Monitor;
import dev.shunter.api.format.PlanWriter;
import dev.shunter.model.Plan;
import java.nio.file.Path;

/** A format, and the file or folder to write a plan to. */
public record Export(PlanWriter writer, Path path) {
  /** Writes every step of a plan, and returns the path. */
  public Path write(Plan plan, Monitor monitor) {
    writer.full(true).write(plan, path, monitor);
    if (writer.barriers() && plan.timed() && !plan.problem().limits().barriers()) {
      monitor.warn("these rounds run one after another; plan with --barriers to shorten them");
    }
    return path;
  }
}
