package dev.shunter.benchmark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The benchmark's figures mean what its tables say. Nothing here is timed. */
class BenchmarkTest {
  @TempDir Path folder;

  private static int[] itemsPerDisk(Path layout) throws IOException {
    JsonArray disks =
        JsonParser.parseString(Files.readString(layout)).getAsJsonObject().getAsJsonArray("disks");
    return disks.asList().stream()
        .mapToInt(disk -> disk.getAsJsonObject().getAsJsonArray("items").size())
        .toArray();
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void workloadsHaveTheStatedSize(Kind kind) throws IOException {
    Job job =
        kind.generate(50, 5000, 1).write(new Lab(folder, 1, 1, 1, List.of(Kind.values())), "w");
    int[] now = itemsPerDisk(job.current());
    int[] then = itemsPerDisk(job.target());
    assertEquals(50, now.length);
    int copies = IntStream.of(then).sum();
    assertTrue(copies >= 5000 && copies < 5050, "copies: " + copies);
    assertEquals(
        kind == Kind.MOVES, IntStream.range(0, 50).allMatch(disk -> now[disk] + then[disk] == 200));
  }

  @Test
  void aTimeIsTheMedianOfItsRuns() throws IOException {
    Iterator<Double> times = List.of(9.0, 1.0, 2.0).iterator();
    assertEquals(2, new Lab(folder, 1, 3, 1, List.of(Kind.values())).medians(times::next)[0]);
  }

  @Test
  void aMissedGoalIsMarked() {
    Table table = new Table("T", "Kind", "Ratio");
    table.row("a", Table.atMost(3, 3));
    assertTrue(table.allMet());
    table.row("b", Table.atMost(3, 3.01));
    assertFalse(table.allMet());
    assertEquals(
        "T\n\n| Kind | Ratio |\n|---|--:|\n| a | 3.00 |\n| b | 3.01 (missed) |",
        table.markdown(true));
  }
}
