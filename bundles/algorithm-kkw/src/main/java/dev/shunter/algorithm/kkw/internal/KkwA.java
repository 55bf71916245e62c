package dev.shunter.algorithm.kkw.internal;

import dev.shunter.api.MigrationAlgorithm;
import dev.shunter.api.ShunterAlgorithm;
import dev.shunter.model.Limit;
import org.osgi.service.component.annotations.Component;

/** The paper's KKW (a). */
@Component(service = MigrationAlgorithm.class)
@ShunterAlgorithm(
    name = "kkw-a",
    description = "KKW with more representatives",
    limits = Limit.MAX_PARALLEL)
public final class KkwA extends Recipe {
  /** Creates the component. */
  public KkwA() {
    super(Variant.MORE_REPRESENTATIVES);
  }
}
