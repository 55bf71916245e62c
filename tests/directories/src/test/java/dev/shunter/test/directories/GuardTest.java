package dev.shunter.test.directories;

import static dev.shunter.test.directories.InProcess.UNHINDERED;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.api.apply.ApplyRequest;
import dev.shunter.model.InputException;
import dev.shunter.model.Plan;
import dev.shunter.model.ShunterException;
import dev.shunter.mover.files.internal.fs.JavaKernel;
import dev.shunter.test.directories.Watcher.Action;
import dev.shunter.test.directories.Watcher.Kind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What stops a run. In the farm, a/one goes from d0 to d1, and two from d0 and d1 to d1 and d2. */
class GuardTest {
  private static final int ONE = 0;
  private static final int TWO = 1;

  private final InProcess product = new InProcess();
  @TempDir Path base;
  private Farm farm;

  @BeforeEach
  void fill() throws IOException {
    farm =
        new Farm(
            base, new Moves().add("a/one", 3000, "0", "1").add("two", 3000, "01", "12").plan());
    base = farm.base;
  }

  private static void assertStops(String words, Executable run) {
    ShunterException stop = assertThrows(ShunterException.class, run);
    assertTrue(stop.getMessage().contains(words), stop.getMessage());
    assertFalse(stop instanceof InputException, stop.getMessage());
  }

  private void assertRefused(
      Class<? extends ShunterException> type, String words, ApplyRequest.Builder request)
      throws IOException {
    Map<Path, Object> before = Farm.snapshot(base);
    ShunterException stop = assertThrows(ShunterException.class, () -> product.apply(request));
    assertTrue(stop.getMessage().contains(words), stop.getMessage());
    assertEquals(type, stop.getClass());
    assertEquals(before, Farm.snapshot(base));
  }

  private void assertRefused(String words) throws IOException {
    assertRefused(ShunterException.class, words, InProcess.request(farm.plan, base));
  }

  /** Returns a watcher that does something once all copies are made and no delete has begun. */
  private Watcher beforeDeletes(Action mischief) {
    AtomicBoolean done = new AtomicBoolean();
    return (change, action) -> {
      if (change.is(Kind.SYNC, "journal/journal")
          && Files.readString(change.path()).matches("(?s).*\tbegin\t2\t3\n")
          && !done.getAndSet(true)) {
        mischief.run();
      }
      action.run();
    };
  }

  private void stopBeforeDeletes() {
    Watcher crash =
        beforeDeletes(
            () -> {
              throw new IOException("killed");
            });
    assertStops("killed", () -> product.apply(farm, crash));
  }

  private void assertFinishes() throws IOException {
    product.apply(farm, UNHINDERED);
    farm.assertFinished();
  }

  @Test
  void aDryRunChangesNothingEvenWithATornJournal() throws IOException {
    for (int round = 0; round < 2; round++) {
      Map<Path, Object> before = Farm.snapshot(base);
      product.apply(InProcess.request(farm.plan, base).confirmed(false));
      assertEquals(before, Farm.snapshot(base));
      if (round == 0) {
        stopBeforeDeletes();
        Files.writeString(base.resolve("journal/journal"), "torn", StandardOpenOption.APPEND);
      }
    }
  }

  @Test
  void aMissingDirectory() throws IOException {
    Files.delete(base.resolve("d2"));
    assertRefused("d2 does not exist; mount the disk");
  }

  @Test
  void anEmptyMountPoint() throws IOException {
    Files.move(base.resolve("d0"), base.resolve("away"));
    Files.createDirectory(base.resolve("d0"));
    assertRefused("has none of its files (2 missing, such as a/one); is the disk mounted?");
  }

  @Test
  void aDiskThatDoesNotComeBackIsNotFilledAgain() throws IOException {
    stopBeforeDeletes();
    Files.move(base.resolve("d2"), base.resolve("away"));
    Files.createDirectory(base.resolve("d2"));
    assertRefused("is the disk mounted?");
    Files.delete(base.resolve("d2"));
    Files.move(base.resolve("away"), base.resolve("d2"));
    assertFinishes();
  }

  @Test
  void aDiskThatGoesDuringTheRun() throws IOException {
    Watcher unmount =
        beforeDeletes(
            () -> {
              Files.move(base.resolve("d1"), base.resolve("away"));
              Files.createDirectory(base.resolve("d1"));
            });
    assertStops("is the disk still mounted?", () -> product.apply(farm, unmount));
    assertTrue(Files.exists(farm.file(ONE, 0)) && Files.exists(farm.file(TWO, 0)));
  }

  @Test
  void aDiskAtAnotherPathThanInTheFirstRun() throws IOException {
    stopBeforeDeletes();
    Files.createDirectory(base.resolve("other"));
    assertRefused(
        ShunterException.class,
        "when this journal began",
        InProcess.request(farm.plan, base, "d2=other"));
  }

  @Test
  void aSourceThatHasGrownOrGoneSinceTheScan() throws IOException {
    Files.writeString(farm.file(ONE, 0), "more", StandardOpenOption.APPEND);
    assertRefused("a/one has changed: it is a file of 3,004 bytes, and the layout says 3,000");
    Files.delete(farm.file(ONE, 0));
    assertRefused("d0/a/one is missing");
  }

  @Test
  void aSourceThatChangesBeforeOrWhileItIsCopied() throws IOException {
    Action rewrite = () -> Files.write(farm.file(ONE, 0), new byte[3000]);
    for (Watcher writer :
        new Watcher[] {
          Watcher.before(Kind.CREATE, "journal/journal", rewrite),
          Watcher.before(Kind.WRITE, "d1/.*part", rewrite)
        }) {
      farm.put(ONE, 0);
      assertStops("a/one has changed during this run", () -> product.apply(farm, writer));
      assertFalse(Files.exists(farm.file(ONE, 1)));
    }
  }

  @Test
  void aSourceThatChangesAfterItWasCopiedIsKeptAndCopiedAgain() throws IOException {
    Watcher writer = beforeDeletes(() -> Farm.corrupt(farm.file(ONE, 0)));
    assertStops("has changed since it was copied", () -> product.apply(farm, writer));
    byte[] newest = Farm.read(farm.file(ONE, 0));
    assertStops("never overwritten", () -> product.apply(farm, UNHINDERED));
    Files.delete(farm.file(ONE, 1));
    product.apply(farm, UNHINDERED);
    assertArrayEquals(newest, Farm.read(farm.file(ONE, 1)));
    assertFalse(Files.exists(farm.file(ONE, 0)));
  }

  @Test
  void aCopyThatVanishesBeforeTheDeleteIsMadeAgain() throws IOException {
    Watcher thief = beforeDeletes(() -> Files.delete(farm.file(ONE, 1)));
    assertStops("d1/a/one is missing", () -> product.apply(farm, thief));
    farm.assertSafe();
    assertFinishes();
  }

  @Test
  void aCopyThatVanishesBetweenRunsIsMadeAgain() throws IOException {
    stopBeforeDeletes();
    Files.delete(farm.file(TWO, 2));
    assertStops("The next run makes 1 copy again", () -> product.apply(farm, UNHINDERED));
    assertFinishes();
  }

  @Test
  void aCopyThatRotsBetweenRunsKeepsItsOriginal() throws IOException {
    stopBeforeDeletes();
    Farm.corrupt(farm.file(ONE, 1));
    assertStops("d1/a/one is damaged", () -> product.apply(farm, UNHINDERED));
    farm.assertSafe();
    Files.delete(farm.file(ONE, 1));
    assertFinishes();
  }

  @Test
  void anOldCopyThatRotsIsNotCountedAsSafe() throws IOException {
    Watcher rot = beforeDeletes(() -> Farm.corrupt(farm.file(TWO, 1)));
    assertStops("two has different content on disks d0 and d1", () -> product.apply(farm, rot));
    farm.assertSafe();
  }

  @Test
  void filesOfOneNameThatDiffer() throws IOException {
    Farm.corrupt(farm.file(TWO, 1));
    assertRefused("two has different content on disks d0 and d1");
  }

  @Test
  void aDifferentFileAtTheDestinationStaysAndAnIdenticalOneIsAccepted() throws IOException {
    farm.put(ONE, 1);
    Farm.corrupt(farm.file(ONE, 1));
    assertRefused("d1/a/one exists with different content");
    farm.put(ONE, 1);
    assertFinishes();
  }

  @Test
  void aFileThatAppearsAtTheLastMomentStays() throws IOException {
    Watcher rival =
        Watcher.before(Kind.LINK, "d2/two", () -> Files.writeString(farm.file(TWO, 2), "mine"));
    assertStops("never overwritten", () -> product.apply(farm, rival));
    assertEquals("mine", new String(Farm.read(farm.file(TWO, 2)), UTF_8));
    farm.assertSafe();
  }

  @ParameterizedTest
  @ValueSource(strings = {"d0/a", "d0/a/one", "d1/a", "d2/two"})
  void aLinkOutOfADisk(String name) throws IOException {
    Path link = base.resolve(name);
    Path outside = base.resolve("outside");
    if (Files.exists(link)) {
      Files.move(link, outside);
    } else if (name.endsWith("a")) {
      Files.createDirectory(outside);
    }
    Files.createSymbolicLink(link, outside);
    assertRefused(
        name
            + (name.endsWith("a")
                ? " is a symbolic link"
                : name.startsWith("d0") ? " has changed" : " exists"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../d1/two",
        "a/../two",
        "/two",
        "./two",
        "a//one",
        "a/",
        "t\0wo",
        ".shunter-1-2.part"
      })
  void anIdThatIsNoPlainPath(String id) throws IOException {
    Plan plan = new Moves().add(id, 3000, "0", "2").plan();
    assertRefused(InputException.class, "current: item " + id, InProcess.request(plan, base));
  }

  @Test
  void directoriesThatCoincideOrNest() throws IOException {
    Files.createSymbolicLink(base.resolve("alias"), base.resolve("d0"));
    assertRefused(
        InputException.class,
        "disks d0 and d2 are the same directory",
        InProcess.request(farm.plan, base, "d2=alias"));
    assertRefused(
        InputException.class,
        "lies inside disk d0",
        InProcess.request(farm.plan, base, "d2=alias/a"));
    assertRefused(
        InputException.class, "did you mean d2?", InProcess.request(farm.plan, base, "D2=d2"));
  }

  @Test
  void aFileWhereAnotherNeedsADirectory() throws IOException {
    Files.writeString(base.resolve("d1/a"), "a");
    assertRefused("d1/a is a file where a directory belongs");
    Plan plan = new Moves().add("a/one", 3000, "0", "2").add("a", 1, "1", "2").plan();
    assertRefused(
        ShunterException.class,
        "cannot take both the file a and a/one",
        InProcess.request(plan, base));
  }

  @Test
  void moreThanTheFileSystemHasFree() throws IOException {
    long size = Files.getFileStore(base).getUsableSpace() * 2 / 3;
    Moves.sparse(base.resolve("d0/huge"), size);
    // Plain Java cannot see that it is all one hole.
    InProcess blind = new InProcess(new JavaKernel("a test"));
    Plan plan = new Moves().add("huge", size, "0", "12").plan();
    assertStops(
        "not enough space for disks d1, d2",
        () -> blind.apply(InProcess.request(plan, base).confirmed(false)));
  }
}
