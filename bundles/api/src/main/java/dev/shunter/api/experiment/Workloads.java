package dev.shunter.api.experiment;

import dev.shunter.api.Monitor;
import dev.shunter.model.InputException;
import java.util.concurrent.CancellationException;
import org.osgi.annotation.versioning.ProviderType;

/** Makes the paper's workloads. The same arguments give the same result. Calls may overlap. */
@ProviderType
public interface Workloads {
  /**
   * Returns a sliding-window layout for a demand, and a target after a change.
   *
   * @throws InputException if the sizes do not fit together, or the disks would hold more than
   *     1,000,000 copies
   * @throws CancellationException if the caller gives up
   */
  Workload generate(WorkloadRequest request, Monitor monitor);

  /**
   * Returns the worst case of the paper's Table 1: {@code delta} disks each hold all of {@code
   * delta} items, and each item is wanted by {@code delta} disks of its own.
   *
   * @throws InputException unless {@code delta} is from 1 to 1,000
   */
  Workload table1(int delta);
}
