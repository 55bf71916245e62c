package dev.shunter.algorithm.kkw.internal;

import dev.shunter.api.MigrationAlgorithm;
import dev.shunter.api.ShunterAlgorithm;
import dev.shunter.model.Limit;
import org.osgi.service.component.annotations.Component;

/** The paper's KKW (d). */
@Component(service = MigrationAlgorithm.class)
@ShunterAlgorithm(
    name = "kkw-d",
    description = "KKW with holders allowed as new sources",
    limits = Limit.MAX_PARALLEL)
public final class KkwD extends Recipe {
  /** Creates the component. */
  public KkwD() {
    super(Variant.HOLDERS_AS_NEW_SOURCES);
  }
}
