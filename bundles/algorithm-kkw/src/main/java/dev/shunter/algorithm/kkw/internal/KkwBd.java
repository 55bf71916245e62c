package dev.shunter.algorithm.kkw.internal;

import dev.shunter.api.MigrationAlgorithm;
import dev.shunter.api.ShunterAlgorithm;
import dev.shunter.model.Limit;
import org.osgi.service.component.annotations.Component;

/** The paper's KKW (b and d). */
@Component(service = MigrationAlgorithm.class)
@ShunterAlgorithm(
    name = "kkw-bd",
    description = "KKW with the changes of kkw-b and kkw-d",
    limits = Limit.MAX_PARALLEL)
public final class KkwBd extends Recipe {
  /** Creates the component. */
  public KkwBd() {
    super(Variant.PLAIN_DOUBLING, Variant.HOLDERS_AS_NEW_SOURCES);
  }
}
