package dev.shunter.mover.files.internal;

import dev.shunter.api.format.Display;
import dev.shunter.model.ShunterException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Collection;
import java.util.Objects;
import java.util.stream.Collectors;

/** Words the failures of file operations. */
final class Faults {
  private static final int EXAMPLES = 10;

  private Faults() {}

  /** Returns "cannot {@code action}: reason". */
  static ShunterException cannot(String action, IOException cause) {
    return new ShunterException("cannot " + action + ": " + reason(cause), cause);
  }

  /** Describes two files that have one name, and would be taken for copies of each other. */
  static String different(String id, Root one, Root other) {
    return "%s has different content on disks %s and %s (%s and %s); rename one of them, or scan with --exclude"
        .formatted(id, one.disk(), other.disk(), one.text(id), other.text(id));
  }

  /** Returns the first few of some names, with commas between. */
  static String some(Collection<String> names) {
    return names.stream().limit(EXAMPLES).map(Display::printable).collect(Collectors.joining(", "))
        + (names.size() > EXAMPLES
            ? " and " + Display.number(names.size() - EXAMPLES) + " more"
            : "");
  }

  private static String reason(IOException cause) {
    if (!(cause instanceof FileSystemException named)) {
      return Objects.requireNonNullElse(cause.getMessage(), cause.toString());
    }
    String reason = named.getReason();
    if (named instanceof AccessDeniedException) {
      reason = "Permission denied";
    } else if (named instanceof NoSuchFileException) {
      reason = "No such file or directory";
    } else if (named instanceof FileAlreadyExistsException) {
      reason = "File exists";
    }
    return named.getFile() + ": " + Objects.requireNonNullElse(reason, "the operation failed");
  }
}
