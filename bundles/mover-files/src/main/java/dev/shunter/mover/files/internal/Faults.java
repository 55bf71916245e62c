package dev.shunter.mover.files.internal;

import dev.shunter.api.format.Display;
import dev.shunter.model.ShunterException;
import java.io.IOException;
import java.nio.file.FileSystemException;

/** Words the failures of file operations. */
final class Faults {
  private Faults() {}

  /** Returns "cannot {@code action}: reason". */
  static ShunterException cannot(String action, IOException cause) {
    String file = cause instanceof FileSystemException named ? named.getFile() + ": " : "";
    return new ShunterException("cannot " + action + ": " + file + Display.reason(cause), cause);
  }

  /** Describes two files that have one name, and would be taken for copies of each other. */
  static String different(String id, Root one, Root other) {
    return "%s has different content on disks %s and %s (%s and %s); rename one of them, or scan with --exclude"
        .formatted(id, one.disk(), other.disk(), one.text(id), other.text(id));
  }
}
