package dev.shunter.algorithm.kkw.internal;

import dev.shunter.api.MigrationAlgorithm;
import dev.shunter.api.ShunterAlgorithm;
import dev.shunter.model.Limit;
import org.osgi.service.component.annotations.Component;

/** The paper's KKW (Basic). */
@Component(service = MigrationAlgorithm.class)
@ShunterAlgorithm(
    name = "kkw",
    description = "Khuller, Kim and Wan: at most 9.5 times the fewest rounds",
    limits = Limit.MAX_PARALLEL)
public final class Kkw extends Recipe {
  /** Creates the component. */
  public Kkw() {
    super();
  }
}
