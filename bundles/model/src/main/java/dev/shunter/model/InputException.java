package dev.shunter.model;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A file or an option is wrong. The message reads "file: place: cause". */
public final class InputException extends ShunterException {
  private static final long serialVersionUID = 1L;

  private final @Nullable String file;

  /** Reports a fault that belongs to no file, such as a wrong option. */
  public InputException(String cause) {
    super(cause);
    this.file = null;
  }

  /** Reports a fault in a file as a whole. */
  public InputException(String file, String cause) {
    super(file + ": " + cause);
    this.file = file;
  }

  /** Reports a fault at a place in a file, such as "line 3" or "disk d1". */
  public InputException(String file, String place, String cause) {
    this(file, place + ": " + cause);
  }

  /** Returns the name of the file at fault, so that a form can show the error beside it. */
  public Optional<String> file() {
    return Optional.ofNullable(file);
  }
}
