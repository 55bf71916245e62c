package dev.shunter.test.directories;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.api.experiment.Change;
import dev.shunter.model.Plan;
import dev.shunter.model.ShunterException;
import dev.shunter.test.directories.Watcher.Kind;
import dev.shunter.testkit.RandomPlans;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Stops random plans at seeded changes to the file system, again and again, until they finish.
 * Before every delete and after every stop, each item must have its safe number of intact copies
 * among those that would survive a power cut.
 */
class CrashTest {
  @TempDir Path directory;

  private enum Fault {
    KILL,
    POWER_CUT,
    TORN_JOURNAL,
    FULL_DISK,
    FAILED_SYNC,
    CORRUPT_COPY
  }

  @Test
  void survivesKillsAndPowerCuts() throws IOException {
    assertTrue(trials(0, 30, Fault.KILL, Fault.POWER_CUT) > 200);
  }

  @Test
  void survivesTornJournals() throws IOException {
    assertTrue(trials(100, 12, Fault.TORN_JOURNAL) > 80);
  }

  @Test
  void survivesFullDisksFailedSyncsAndCorruptCopies() throws IOException {
    assertTrue(trials(200, 15, Fault.FULL_DISK, Fault.FAILED_SYNC, Fault.CORRUPT_COPY) > 60);
  }

  @Test
  void survivesAllFaultsTogether() throws IOException {
    assertTrue(trials(300, 15, Fault.values()) > 60);
  }

  @Test
  void survivesFaultsAmongFilesThatAreSyncedTogetherOrResumed() throws IOException {
    Moves moves = new Moves().add("large", 400_000, "0", "2");
    for (int file = 0; file < 40; file++) {
      moves.add("folder" + file % 3 + "/" + file, 100 + file, "0", "1");
    }
    Fault[] faults = {Fault.KILL, Fault.POWER_CUT, Fault.FULL_DISK, Fault.FAILED_SYNC};
    assertTrue(trials(400, 10, seed -> moves.plan(), 500, faults) > 15);
  }

  private int trials(long firstSeed, int count, Fault... faults) throws IOException {
    return trials(firstSeed, count, seed -> RandomPlans.of(seed, 4, 6, 5, 2500), 60, faults);
  }

  /** Returns how many faults struck, each within some number of changes. */
  private int trials(
      long firstSeed, int count, LongFunction<Plan> plans, int changes, Fault... faults)
      throws IOException {
    int struck = 0;
    for (long seed = firstSeed; seed < firstSeed + count; seed++) {
      try {
        struck +=
            new Trial(directory.resolve("seed" + seed), seed, plans.apply(seed))
                .run(changes, faults);
      } catch (AssertionError | ShunterException broken) {
        throw new AssertionError("seed " + seed + ": " + broken.getMessage(), broken);
      }
    }
    return struck;
  }

  private static final class Trial implements Watcher {
    static final int MOST_FAULTS = 15;

    final SplittableRandom random;
    final Farm farm;
    final Path journal;
    PowerModel disks;
    Fault fault;
    int changesLeft;
    boolean struck;
    AssertionError violation;

    Trial(Path base, long seed, Plan plan) throws IOException {
      random = new SplittableRandom(seed);
      farm = new Farm(base, plan);
      journal = farm.base.resolve("journal/journal");
      disks = new PowerModel(farm.base);
    }

    int run(int changes, Fault... faults) throws IOException {
      for (int count = 0; ; count++) {
        fault = faults[random.nextInt(faults.length)];
        changesLeft = count < MOST_FAULTS ? random.nextInt(1, changes) : Integer.MAX_VALUE;
        struck = false;
        ShunterException stop = attempt();
        if (violation != null) {
          throw violation;
        }
        assertEquals(struck, stop != null, "the fault and the run disagree: " + stop);
        if (stop == null) {
          disks.cut(random);
          farm.assertFinished();
          return count;
        }
        farm.assertSafe(disks::certain);
        aftermath(stop.getMessage());
        farm.assertSafe();
        farm.assertSound();
      }
    }

    ShunterException attempt() {
      try {
        new InProcess().apply(farm, this);
        return null;
      } catch (ShunterException stop) {
        return stop;
      }
    }

    @Override
    public void around(Change change, Action action) throws IOException {
      boolean due = --changesLeft <= 0;
      switch (fault) {
        case KILL, POWER_CUT, TORN_JOURNAL -> strikeIf(due, "the process is dead");
        case FULL_DISK -> strikeIf(due && takesSpace(change), "No space left on device");
        case FAILED_SYNC ->
            strikeIf(
                due && (change.kind() == Kind.SYNC || change.kind() == Kind.SYNC_ALL),
                "Input/output error");
        case CORRUPT_COPY -> {
          if (due && change.is(Kind.SYNC, ".*\\.part") && Files.size(change.path()) > 0) {
            Farm.corrupt(change.path());
            struck = true;
          }
        }
      }
      action.run();
      disks.follow(change);
      if (change.kind() == Kind.DELETE) {
        try {
          farm.assertSafe(disks::certain);
        } catch (AssertionError unsafe) {
          violation = unsafe;
        }
      }
    }

    static boolean takesSpace(Change change) {
      return Stream.of(Kind.CREATE, Kind.WRITE, Kind.MAKE_DIRECTORY)
          .anyMatch(Predicate.isEqual(change.kind()));
    }

    void strikeIf(boolean condition, String message) throws IOException {
      if (condition) {
        struck = true;
        throw new IOException(message);
      }
    }

    void aftermath(String message) throws IOException {
      switch (fault) {
        case KILL -> {}
        case POWER_CUT -> disks.cut(random);
        case TORN_JOURNAL -> tear();
        case FULL_DISK -> assertTidyStop(message, "No space left on device");
        case FAILED_SYNC -> assertTidyStop(message, "Input/output error");
        case CORRUPT_COPY -> assertTidyStop(message, "failed its checksum");
      }
    }

    /** A run that finds a copy corrupt does not leave it there. */
    void assertTidyStop(String message, String cause) throws IOException {
      assertTrue(message.contains(cause), message);
      if (fault == Fault.CORRUPT_COPY) {
        try (Stream<Path> tree = Files.walk(farm.base)) {
          assertFalse(tree.anyMatch(path -> path.toString().endsWith(".part")));
        }
      }
    }

    /**
     * Worse than a crash can: cuts into the last record although it was synced, or adds rubbish.
     */
    void tear() throws IOException {
      byte[] bytes = Farm.read(journal);
      if (bytes == null || bytes.length < 100) {
        return;
      }
      if (random.nextBoolean()) {
        Files.write(journal, Arrays.copyOf(bytes, bytes.length - random.nextInt(1, 12)));
      } else {
        byte[] rubbish = new byte[random.nextInt(1, 300)];
        random.nextBytes(rubbish);
        Files.write(journal, rubbish, APPEND);
      }
      disks = new PowerModel(farm.base);
    }
  }
}
