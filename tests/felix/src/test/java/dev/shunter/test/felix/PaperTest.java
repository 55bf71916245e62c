package dev.shunter.test.felix;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.harness.Migrate;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code generate} and {@code experiment}, with the real planner and every algorithm. */
@Tag("slow")
class PaperTest {
  @TempDir Path folder;

  @Test
  void aQuickExperimentWritesEveryPartAndJudgesEachFinding() throws IOException {

    String out = Migrate.in(folder).run("experiment", "--quick", "--instances", 1).expect(0).out();

    assertEquals(
        5, out.lines().filter(line -> line.matches("(Holds|Does not hold): .*")).count(), out);
    assertTrue(out.contains("Holds: in the worst case"), out);
    assertTrue(out.contains("Holds: under geometric demand"), out);
    assertTrue(out.contains("Not in the paper: "), out);
    Path results = folder.resolve("results");
    try (Stream<Path> files = Files.list(results)) {
      assertEquals(14, files.count());
    }
    List<String> table = Files.readAllLines(results.resolve("table-1.csv"));
    assertTrue(
        table.containsAll(List.of("kkw,10,10", "kkw-b,6,6", "edge-coloring,20,20", "auto,5,")),
        table.toString());
    String html = Files.readString(results.resolve("report.html"));
    assertEquals(6, html.split("<svg", -1).length - 1);
    assertFalse(Pattern.compile("NaN|src=|href='[^#]").matcher(html).find());
  }

  @Test
  void generatedLayoutsGoStraightIntoPlan() throws IOException {
    Migrate migrate = Migrate.in(folder);
    Files.writeString(
        folder.resolve("both.json"), migrate.run("generate", "--table1", 8).expect(0).out());
    String plan =
        migrate.run("plan", "both.json", "--algorithm", "kkw-b", "--format", "csv").expect(0).out();
    assertEquals(64, plan.lines().filter(line -> line.contains(",copy,")).count());

    migrate.run("generate", "--scheme", "iii", "--disks", 5, "--out", "a b").expect(0);
    assertEquals(1 + 71, Files.readAllLines(folder.resolve("a b/target-demand.csv")).size());
    migrate
        .run(
            "plan",
            "a b/current.json",
            "a b/target.json",
            "--algorithm",
            "kkw",
            "--max-parallel",
            1)
        .expect(0);
  }

  @Test
  void mistakesAreNamedBeforeAnyWork() throws IOException {
    Migrate migrate = Migrate.in(folder);
    Files.createFile(folder.resolve("taken"));
    assertTrue(
        migrate
            .run("experiment", "--only", "tabel-2")
            .expect(2)
            .err()
            .contains("did you mean table-2?"));
    assertTrue(
        migrate
            .run("experiment", "--out", "taken")
            .expect(2)
            .err()
            .contains("taken: this is a file"));
    assertTrue(
        migrate
            .run("generate", "--table1", 3, "--disks", 9)
            .expect(2)
            .err()
            .contains("--out only"));
  }
}
