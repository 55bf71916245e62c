package dev.shunter.test.directories;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.harness.Migrate;
import dev.shunter.harness.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class WalkThroughTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```(sh|text)\n(.*?)^```$");

  /** Runs each shell block of the page. A text block is how the output before it ends. */
  @Test
  void runsAsWritten(@TempDir Path directory) throws IOException {
    Files.createSymbolicLink(
        directory.resolve("migrate"), Project.distribution().resolve("bin/migrate"));
    Matcher block = BLOCK.matcher(Files.readString(Project.root().resolve("docs/directories.md")));
    String out = "";
    int compared = 0;
    while (block.find()) {
      if (block.group(1).equals("sh")) {
        out =
            Migrate.in(directory).program(Path.of("sh")).run("-ec", block.group(2)).expect(0).out();
      } else {
        assertTrue(("\n" + timeless(out)).endsWith("\n" + timeless(block.group(2))), out);
        compared++;
      }
    }
    assertEquals(3, compared);
  }

  private static String timeless(String text) {
    return text.replaceAll("Finished in [^:]*", "Finished");
  }
}
