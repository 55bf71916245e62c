package dev.shunter.api.format;

import dev.shunter.model.InputException;
import dev.shunter.model.Layout;
import java.io.IOException;
import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Reads one kind of layout file. Formats are asked in order of service ranking, and the first that
 * recognises a document reads it. The stock JSON and CSV formats rank below 0 and take whatever is
 * left, so another format need only recognise its own files.
 */
@ConsumerType
public interface LayoutFormat {
  /** Tells whether a document is meant to be in this format, even if it has faults. */
  boolean recognises(Document document);

  /**
   * Returns the document's one layout, or its current and its target layout in that order.
   *
   * @throws InputException naming the place and the cause of a fault
   */
  List<Layout> read(Document document) throws IOException;
}
