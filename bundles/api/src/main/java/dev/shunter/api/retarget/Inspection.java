package dev.shunter.api.retarget;

import dev.shunter.api.goal.Finding;
import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/** How a layout fares as it is. Immutable. */
@ProviderType
public interface Inspection {
  /** Returns the finding of each goal by its name, the most important first. */
  Map<String, Finding> findings();

  /**
   * Names, whatever the goals, the items that have no good copy, the disks that are over their
   * capacity and the items that are not spread: up to {@link Finding#MOST_FAULTS} of each kind.
   */
  List<String> dangers();

  /** Returns the number of dangers, named or not. */
  long dangerCount();
}
