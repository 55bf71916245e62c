package dev.shunter.test.directories;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.harness.Await;
import dev.shunter.harness.Migrate;
import dev.shunter.harness.Project;
import dev.shunter.harness.Result;
import dev.shunter.harness.Running;
import dev.shunter.testkit.RandomPlans;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The real command in processes of its own, on real files with real syncs. */
@Tag("slow")
class KillTest {
  private static final int KILLS = 12;

  @TempDir Path base;
  private Farm farm;
  private List<Object> command;

  private void prepare(Farm filled) throws IOException {
    farm = filled;
    command = new PlanFiles(farm.plan).write(base);
  }

  private Object[] apply(Object... more) {
    List<Object> words = new ArrayList<>(List.of("apply", "--journal", "journal", "--yes"));
    words.addAll(command);
    words.addAll(Arrays.asList(more));
    return words.toArray();
  }

  private Path journal() {
    return base.resolve("journal/journal");
  }

  private long journalSize() {
    return journal().toFile().length();
  }

  private long partialSize() {
    return Stream.of(base.resolve("d1").toFile().listFiles()).mapToLong(File::length).sum();
  }

  private boolean hasPartialCopy() {
    return Stream.of(base.resolve("d1").toFile().list()).anyMatch(name -> name.endsWith(".part"));
  }

  /**
   * Each process is killed once it has added a seeded number of bytes to the journal. After some
   * kills the journal's tail is torn, too. The plan has temporary copies and exact capacities.
   */
  @Test
  void killsAtSeededPointsLoseNothing() throws IOException {
    SplittableRandom random = new SplittableRandom(7);
    prepare(new Farm(base, RandomPlans.of(7, 5, 40, 250, 30_000)));
    for (int kill = 0; kill < KILLS; kill++) {
      long point = journalSize() + random.nextInt(1, 500);
      try (Running run = Migrate.in(base).start(apply("--throttle", "2MB"))) {
        Await.until("the journal to grow", () -> journalSize() >= point || !run.alive());
        assertTrue(run.alive(), "kill " + kill + " came too late for " + run);
        run.kill();
      }
      farm.assertSafe();
      farm.assertSound();
      if (kill % 3 == 2) {
        byte[] bytes = Files.readAllBytes(journal());
        Files.write(journal(), Arrays.copyOf(bytes, bytes.length - random.nextInt(1, 12)));
      }
    }
    assertTrue(Migrate.in(base).run(apply()).expect(0).out().startsWith("Finished the rest in"));
    farm.assertFinished();
  }

  @Test
  void aSecondRunIsRefusedAndCtrlCLeavesNoSmallPartialCopy() throws IOException {
    prepare(new Farm(base, new Moves().add("slow", 1_000_000, "0", "1").plan()));
    try (Running first = Migrate.in(base).start(apply("--throttle", "1kB"))) {
      Await.until("the copy to start", () -> hasPartialCopy() || !first.alive());
      assertTrue(Migrate.in(base).run(apply()).expect(1).err().contains("in use by another run"));
      first.interrupt();
      assertTrue(first.await().expect(130).err().contains("stopped; the same command resumes"));
    }
    assertFalse(hasPartialCopy());
    assertTrue(Migrate.in(base).run(apply("--prune")).expect(2).err().contains("another plan"));
    Migrate.in(base).run(apply()).expect(0);
    farm.assertFinished();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aLargeCopyGoesOnAfterAKillOrCtrlC(boolean kill) throws IOException {
    prepare(new Farm(base, new Moves().add("large", 20_000_000, "0", "1").plan()));
    try (Running first = Migrate.in(base).start(apply("--throttle", "500kB"))) {
      Await.until("a part of the copy", () -> partialSize() > 500_000 || !first.alive());
      if (kill) {
        first.kill();
      } else {
        first.interrupt();
        first.await().expect(130);
      }
    }
    // A run that started afresh would leave this file as short as it is.
    Path partial = base.resolve("d1").toFile().listFiles()[0].toPath();
    try (FileChannel held = FileChannel.open(partial)) {
      Migrate.in(base).run(apply()).expect(0);
      assertEquals(20_000_000, held.size());
    }
    farm.assertFinished();
  }

  /** A limit on the size of files makes the kernel refuse a write, as a full disk does. */
  @Test
  void aWriteThatTheKernelRefusesDeletesNothing() throws IOException {
    prepare(
        new Farm(base, new Moves().add("small", 9, "0", "1").add("big", 9 << 20, "0", "1").plan()));
    List<Object> limited = new ArrayList<>(List.of("-c", "ulimit -f 8000 && exec \"$0\" \"$@\""));
    limited.add(Project.distribution().resolve("bin/migrate"));
    limited.addAll(Arrays.asList(apply()));
    Result result =
        Migrate.in(base)
            .program(Path.of("sh"))
            .env("MIGRATE_CACHE", base.resolve("cache"))
            .run(limited.toArray());
    assertTrue(
        result.expect(1).err().contains("cannot copy big from d0 to d1: File too large"),
        result.err());
    assertTrue(Files.exists(farm.file(0, 0)) && Files.exists(farm.file(1, 0)));
    assertTrue(hasPartialCopy());
    Migrate.in(base).run(apply()).expect(0);
    farm.assertFinished();
  }
}
