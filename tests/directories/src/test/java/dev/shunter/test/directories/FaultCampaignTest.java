package dev.shunter.test.directories;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.model.ShunterException;
import dev.shunter.mover.files.internal.fs.Inode;
import dev.shunter.mover.files.internal.fs.Stat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Runs {@link FaultTrial}s until enough faults have struck. The system properties {@code
 * shunter.faults} and {@code shunter.seed} say how many, and from which seed.
 */
class FaultCampaignTest {
  /** Every kind of call through which the mover and the journal look at files or change them. */
  static final List<String> CALLS =
      Stream.concat(
              Stream.of(Watcher.Kind.values())
                  .filter(kind -> kind != Watcher.Kind.SET_ATTRIBUTE)
                  .map(Enum::name),
              Stream.of(
                  "stat",
                  "hold",
                  "open",
                  "read",
                  "watchWrites",
                  "evict",
                  "createNameless",
                  "copySpecial",
                  "dataRanges",
                  "openForWriting",
                  "lock",
                  "freeInodes",
                  "attributeNames",
                  "attribute",
                  "setAttribute",
                  "setOwner",
                  "setMode",
                  "setTimes"))
          .toList();

  private static final int FAULTS = Integer.getInteger("shunter.faults", 30);
  private static final long SEED = Long.getLong("shunter.seed", 0);

  private static final int FAULTS_TO_FIND_A_DEFECT = 1000;

  @TempDir Path base;

  private final Map<String, Integer> tally = new TreeMap<>();

  /** Faults in the mover, each of which the campaign must find. */
  enum Defect implements Calls {
    BLIND_TO_WRITERS,
    DROPS_ATTRIBUTES,
    FORGETS_TIMES_OF_FOLDERS,
    SPLITS_HARD_LINKS,
    FILLS_HOLES;

    @SuppressWarnings("ImmutableEnumChecker") // each defect is planted once
    private final Set<Stat.Key> timed = ConcurrentHashMap.newKeySet();

    @Override
    public Object around(String name, Object target, Call call) throws IOException {
      // A folder's time is right when it is made, and must be put back once it has been filled.
      if (this == FORGETS_TIMES_OF_FOLDERS
          && name.equals("setTimes")
          && ((Inode) target).stat().isDirectory()
          && !timed.add(((Inode) target).stat().key())) {
        return null;
      }
      Object result = call.make();
      return switch (this) {
        case BLIND_TO_WRITERS -> name.equals("openForWriting") ? Optional.of(false) : result;
        case DROPS_ATTRIBUTES -> name.equals("attributeNames") ? List.of() : result;
        default -> result instanceof Stat stat && stat.isFile() ? lie(stat) : result;
      };
    }

    private Stat lie(Stat stat) {
      return new Stat(
          stat.mode(),
          stat.device(),
          stat.inode(),
          this == SPLITS_HARD_LINKS ? 1 : stat.links(),
          stat.owner(),
          stat.group(),
          stat.size(),
          this == FILLS_HOLES ? stat.size() : stat.allocated(),
          stat.special(),
          stat.immutable(),
          stat.modified(),
          stat.accessed(),
          stat.changed());
    }
  }

  private int struck() {
    return tally.values().stream().mapToInt(Integer::intValue).sum();
  }

  private void campaign(int faults, Calls defect) throws IOException {
    for (long seed = SEED; struck() < faults; seed++) {
      try {
        new FaultTrial(base.resolve("seed" + seed), seed, tally, defect).run();
      } catch (AssertionError | ShunterException broken) {
        throw new AssertionError("seed " + seed + ": " + broken.getMessage(), broken);
      }
    }
  }

  @BeforeEach
  void needLinux() {
    Pool.assumeLinux();
  }

  @Test
  void nothingIsLostAndTheTreeIsRsyncs() throws IOException {
    campaign(FAULTS, (name, target, call) -> call.make());
    Map<String, Integer> byFault = new TreeMap<>();
    tally.forEach((what, count) -> byFault.merge(what.split(" ", 2)[0], count, Integer::sum));
    System.out.printf(
        "%d faults, in %d pairings of fault and call: %s%n", struck(), tally.size(), byFault);
    assertTrue(tally.size() >= Math.min(FAULTS / 2, 4 * CALLS.size()), tally.toString());
  }

  @ParameterizedTest
  @EnumSource(Defect.class)
  void findsAPlantedDefect(Defect defect) {
    AssertionError found =
        assertThrows(AssertionError.class, () -> campaign(FAULTS_TO_FIND_A_DEFECT, defect));
    String symptom = found.getMessage().replaceAll("\\P{Print}", "?");
    System.out.printf("%s, after %d faults: %.70s%n", defect, struck(), symptom);
    assertTrue(symptom.matches(".*(is lost|expected|after the abort).*"), symptom);
  }
}
