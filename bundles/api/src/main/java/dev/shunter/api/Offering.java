package dev.shunter.api;

import dev.shunter.model.Limit;
import java.util.Set;
import org.osgi.annotation.versioning.ProviderType;

/** Describes an installed algorithm, correspondence or goal, without keeping its bundle alive. */
@ProviderType
public interface Offering {
  /** Returns the name that operators choose it by. */
  String name();

  /** Returns one line about it, which may be empty. */
  String description();

  /** Returns the symbolic name of its bundle. */
  String bundle();

  /** Returns the version of its bundle. */
  String version();

  /** Returns the limits that an algorithm honours; none for other services. */
  Set<Limit> limits();
}
