package dev.shunter.api.storage;

import dev.shunter.api.Monitor;
import dev.shunter.model.Layout;
import org.osgi.annotation.versioning.ProviderType;

/**
 * One storage, without its settings. There is a service for each factory configuration of {@link
 * #FACTORY_PID}. Calls may overlap.
 */
@ProviderType
public interface ConfiguredStorage {
  /** The factory in Configuration Admin. */
  String FACTORY_PID = "dev.shunter.storage";

  /** Returns the name that its operator gave it. */
  String name();

  /** Returns the name of its storage system, such as "directories". */
  String system();

  /**
   * Returns what it holds now, and changes nothing.
   *
   * @throws dev.shunter.model.InputException if it is wrongly configured
   * @throws dev.shunter.model.ShunterException if it cannot be read
   */
  Layout scan(Monitor monitor);
}
