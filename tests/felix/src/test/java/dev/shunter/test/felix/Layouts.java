package dev.shunter.test.felix;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Small files for commands to work on. */
final class Layouts {
  /** Arguments for a migration of 4 copies and 1 delete, for which 2 rounds are enough. */
  static final String FILES = "now.json then.json";

  private Layouts() {}

  static void writeTo(Path folder) throws IOException {
    Files.createDirectories(folder);
    Files.writeString(
        folder.resolve("now.json"),
        """
        {"disks": [{"id": "a", "items": ["x"]}, {"id": "b", "items": []},
                   {"id": "c", "items": ["y"]}, {"id": "d", "items": []}, {"id": "e", "items": []}]}
        """);
    Files.writeString(
        folder.resolve("then.json"),
        """
        {"disks": [{"id": "a", "items": ["x"]}, {"id": "b", "items": ["x"]},
                   {"id": "c", "items": ["x"]}, {"id": "d", "items": ["x"]},
                   {"id": "e", "items": ["y"]}]}
        """);
  }
}
