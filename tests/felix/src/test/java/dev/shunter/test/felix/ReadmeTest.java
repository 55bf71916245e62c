package dev.shunter.test.felix;

import static dev.shunter.test.felix.Texts.assertHas;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.harness.Migrate;
import dev.shunter.harness.Project;
import dev.shunter.harness.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs the README's examples as written, in order and in one folder. An example is a fenced block
 * with a line that starts with {@code ./migrate}. Only lines that would build the project or wait
 * for a user are left out.
 */
class ReadmeTest {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^```\\w*\\n(.*?)^```");
  private static final Pattern LEFT_OUT =
      Pattern.compile("(mvn|git|\\./migrate (shell|console))\\b.*");

  @TempDir Path folder;

  @Test
  void everyExampleWorks() throws IOException {
    Files.createSymbolicLink(
        folder.resolve("migrate"), Project.distribution().resolve("bin/migrate"));
    Files.createSymbolicLink(folder.resolve("examples"), Project.root().resolve("examples"));
    Migrate shell =
        Migrate.in(folder)
            .program(Path.of("/bin/sh"))
            .env("MIGRATE_DEPLOY", folder.resolve("deploy"));
    List<String> examples =
        BLOCK
            .matcher(Files.readString(Project.root().resolve("README.md")))
            .results()
            .map(block -> block.group(1))
            .filter(block -> block.lines().anyMatch(line -> line.startsWith("./migrate ")))
            .map(ReadmeTest::runnable)
            .toList();
    List<Result> results =
        examples.stream().map(example -> shell.run("-exc", example).expect(0)).toList();
    assertTrue(examples.get(0).startsWith("./migrate plan examples/"), examples.get(0));
    assertHas(results.get(0).out(), "Round 1");
  }

  private static String runnable(String block) {
    return block
        .lines()
        .filter(LEFT_OUT.asMatchPredicate().negate())
        .collect(Collectors.joining("\n"));
  }
}
