package dev.shunter.api.format;

import java.io.IOException;
import java.io.Writer;
import org.osgi.annotation.versioning.ProviderType;

/** Where a {@link PlanFormat} writes. Writers are buffered UTF-8; closing them is optional. */
@ProviderType
public interface PlanOutput {
  /** Tells whether a format that summarises long plans is asked for every step. */
  boolean full();

  /** Returns the one stream of a format that declares no {@link ShunterPlanFormat#files}. */
  Writer stream();

  /** Ends the last file of a folder and starts the next, whose name the format has declared. */
  Writer file(String name) throws IOException;

  /** Tells the operator how to use the output. */
  void inform(String message);

  /** Warns the operator about the output. */
  void warn(String message);
}
