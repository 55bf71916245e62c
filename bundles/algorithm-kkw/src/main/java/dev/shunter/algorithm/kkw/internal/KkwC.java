package dev.shunter.algorithm.kkw.internal;

import dev.shunter.api.MigrationAlgorithm;
import dev.shunter.api.ShunterAlgorithm;
import dev.shunter.model.Limit;
import org.osgi.service.component.annotations.Component;

/** The paper's KKW (c). */
@Component(service = MigrationAlgorithm.class)
@ShunterAlgorithm(
    name = "kkw-c",
    description = "KKW with small sets served by their holders",
    limits = Limit.MAX_PARALLEL)
public final class KkwC extends Recipe {
  /** Creates the component. */
  public KkwC() {
    super(Variant.NO_NEW_SOURCES);
  }
}
