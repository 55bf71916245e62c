package dev.shunter.launcher;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

/** A private temporary folder for one run, so that several run at once from a read-only home. */
record Storage(Path path) implements AutoCloseable {
  private static final Path MEMORY = Path.of("/dev/shm");

  /**
   * Makes the folder. Felix rewrites small files for every bundle, which is slow on a disk, so
   * storage that will hold nothing else is kept in memory unless TMPDIR says where.
   */
  static Storage create(boolean small) {
    boolean inMemory = small && System.getenv("TMPDIR") == null && Files.isWritable(MEMORY);
    Path parent = inMemory ? MEMORY : Path.of(System.getProperty("java.io.tmpdir"));
    while (true) {
      try {
        // Files.createTempDirectory would first seed a generator, which is slow.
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
