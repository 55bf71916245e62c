package dev.shunter.api.apply;

import dev.shunter.api.Monitor;
import dev.shunter.api.option.Option;
import dev.shunter.model.Layout;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** Reads the layout of a storage system. Register it with {@link ShunterStorage}. */
@ConsumerType
@FunctionalInterface
public interface LayoutScanner {
  /**
   * Returns what the system holds now, and changes nothing. Calls may overlap.
   *
   * @throws dev.shunter.model.InputException if a setting is wrong
   * @throws dev.shunter.model.ShunterException if the system cannot be read
   */
  Layout scan(Storage storage, Monitor monitor);

  /** Returns the settings that a scan takes, for front ends to offer. It must return at once. */
  default List<Option> scanOptions() {
    return List.of();
  }
}
