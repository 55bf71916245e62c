package dev.shunter.api.format;

import dev.shunter.model.InputException;
import java.io.IOException;
import java.util.Map;
import org.osgi.annotation.versioning.ConsumerType;

/** Reads one kind of file that gives items' sizes. It is chosen as a {@link LayoutFormat} is. */
@ConsumerType
public interface SizeFormat {
  /** Tells whether a document is meant to be in this format, even if it has faults. */
  boolean recognises(Document document);

  /**
   * Returns sizes by item id.
   *
   * @throws InputException naming the place and the cause of a fault
   */
  Map<String, Long> read(Document document) throws IOException;
}
