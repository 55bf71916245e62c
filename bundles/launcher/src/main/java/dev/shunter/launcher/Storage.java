package dev.shunter.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

/** A private temporary folder for one run, so that several run at once from a read-only home. */
record Storage(Path path) implements AutoCloseable {
  /** Avoids {@link Files#createTempDirectory}, whose random numbers are slow to start. */
  static Storage create() {
    Path parent = Path.of(System.getProperty("java.io.tmpdir"));
    while (true) {
      try {
        return new Storage(
            Files.createDirectory(
                parent.resolve("shunter-" + Long.toHexString(System.nanoTime())),
                PosixFilePermissions.asFileAttribute(
                    PosixFilePermissions.fromString("rwx------"))));
      } catch (FileAlreadyExistsException taken) {
        Thread.onSpinWait();
      } catch (IOException failure) {
        throw LaunchException.failure(
            "cannot make a folder in " + parent + "; set TMPDIR to a folder that you may write to");
      }
    }
  }

  @Override
  public void close() {
    try {
      delete(path);
    } catch (IOException failure) {
      Warnings.print("cannot remove " + path, failure);
    }
  }

  /** Links are removed, never followed: they lead to the watched folders. */
  private static void delete(Path path) throws IOException {
    File[] children = Files.isSymbolicLink(path) ? null : path.toFile().listFiles();
    for (File child : children == null ? new File[0] : children) {
      delete(child.toPath());
    }
    Files.deleteIfExists(path);
  }
}
