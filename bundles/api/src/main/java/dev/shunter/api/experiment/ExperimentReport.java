package dev.shunter.api.experiment;

import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/** What an evaluation found. Immutable. */
@ProviderType
public interface ExperimentReport {
  /** Returns the text of each file by its plain name, the self-contained HTML report first. */
  Map<String, String> files();

  /** Returns a sentence for each claim that the chosen parts test, saying whether it holds. */
  List<String> findings();
}
