package dev.shunter.storages;

import dev.shunter.api.PlanRequest;
import dev.shunter.api.storage.ConfiguredStorage;
import dev.shunter.model.ShunterException;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/** A configured storage with its migrations, of which one runs at a time. Calls may overlap. */
@ProviderType
public interface ManagedStorage extends ConfiguredStorage {
  /** Tells whether its operator allows migrations. Otherwise it has none, and prepares none. */
  boolean canApply();

  /**
   * Returns a migration that has not begun, and leaves no trace until it runs. If one was stopped
   * with the very same request, that one is returned. The layouts' paths are never used.
   *
   * @throws ShunterException if migrations are not allowed
   */
  ManagedMigration prepare(PlanRequest planning);

  /** Returns the migrations that have ever run, the latest first. */
  List<ManagedMigration> migrations();
}
