package dev.shunter.algorithm.kkw.internal;

import dev.shunter.api.MigrationAlgorithm;
import dev.shunter.api.ShunterAlgorithm;
import dev.shunter.model.Limit;
import org.osgi.service.component.annotations.Component;

/** The paper's KKW (a and c). */
@Component(service = MigrationAlgorithm.class)
@ShunterAlgorithm(
    name = "kkw-ac",
    description = "KKW with the changes of kkw-a and kkw-c",
    limits = Limit.MAX_PARALLEL)
public final class KkwAc extends Recipe {
  /** Creates the component. */
  public KkwAc() {
    super(Variant.MORE_REPRESENTATIVES, Variant.NO_NEW_SOURCES);
  }
}
