package dev.shunter.algorithm.kkw.internal;

import dev.shunter.api.MigrationAlgorithm;
import dev.shunter.api.ShunterAlgorithm;
import dev.shunter.model.Limit;
import org.osgi.service.component.annotations.Component;

/** The paper's KKW (a, b and c). */
@Component(service = MigrationAlgorithm.class)
@ShunterAlgorithm(
    name = "kkw-abc",
    description = "KKW with the changes of kkw-a, kkw-b and kkw-c",
    limits = Limit.MAX_PARALLEL)
public final class KkwAbc extends Recipe {
  /** Creates the component. */
  public KkwAbc() {
    super(Variant.MORE_REPRESENTATIVES, Variant.PLAIN_DOUBLING, Variant.NO_NEW_SOURCES);
  }
}
