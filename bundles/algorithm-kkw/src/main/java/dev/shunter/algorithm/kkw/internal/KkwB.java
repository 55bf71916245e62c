package dev.shunter.algorithm.kkw.internal;

import dev.shunter.api.MigrationAlgorithm;
import dev.shunter.api.ShunterAlgorithm;
import dev.shunter.model.Limit;
import org.osgi.service.component.annotations.Component;

/** The paper's KKW (b). */
@Component(service = MigrationAlgorithm.class)
@ShunterAlgorithm(
    name = "kkw-b",
    description = "KKW with plain doubling to the representatives",
    limits = Limit.MAX_PARALLEL)
public final class KkwB extends Recipe {
  /** Creates the component. */
  public KkwB() {
    super(Variant.PLAIN_DOUBLING);
  }
}
