package dev.shunter.api.experiment;

import dev.shunter.api.Monitor;
import dev.shunter.model.InputException;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.osgi.annotation.versioning.ProviderType;

/** Reruns the paper's evaluation with the installed algorithms. Calls may overlap. */
@ProviderType
public interface Experiments {
  /** Returns the names of the parts, such as "table-1", in the order of the report. */
  List<String> parts();

  /**
   * Runs the parts on all cores, and blocks until they are done. Only the measured times depend on
   * the machine. An algorithm that fails leaves a gap in the report, with a warning.
   *
   * @throws InputException if a part is unknown, or a correspondence that it needs is not installed
   * @throws CancellationException if the caller gives up
   */
  ExperimentReport run(ExperimentRequest request, Monitor monitor);
}
