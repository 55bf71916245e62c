package dev.shunter.shell.internal;

import dev.shunter.model.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A folder for a command that writes several files. */
final class OutputFolder {
  private OutputFolder() {}

  /** Creates the folder if need be, and makes sure that it can take files. */
  static void prepare(Path folder) {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InputException(folder.toString(), "this is a file; give --out a folder");
    }
    try {
      Files.createDirectories(folder);
    } catch (IOException refused) {
      throw new InputException(
          folder.toString(),
          "cannot create this folder; check that its parent is a writable folder");
    }
    if (!Files.isWritable(folder)) {
      throw new InputException(folder.toString(), "this folder is not writable; choose another");
    }
  }
}
