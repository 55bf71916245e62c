package dev.shunter.api.format;

import java.io.Reader;
import org.osgi.annotation.versioning.ProviderType;

/** An input as a format sees it: text that is decoded, not blank, and has no byte order mark. */
@ProviderType
public interface Document {
  /** Returns the name that messages and layouts use. */
  String name();

  /** Returns the first 65,536 characters, or all if there are fewer. */
  String head();

  /** Opens the whole text from its start, as often as needed. Closing the reader is optional. */
  Reader open();

  /** Tells the operator how something was understood. The name is put before the message. */
  void warn(String message);
}
