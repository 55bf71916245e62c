package dev.shunter.executor.internal.journal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.model.Disk;
import dev.shunter.model.InputException;
import dev.shunter.model.Layout;
import dev.shunter.model.Limits;
import dev.shunter.model.LowerBound;
import dev.shunter.model.LowerBound.Scope;
import dev.shunter.model.Migration;
import dev.shunter.model.Plan;
import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import dev.shunter.testkit.EveryField;
import dev.shunter.testkit.RandomPlans;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JournalTest {
  private static final String ODD = "tab\t line\n back\\0041 =\u00e9\ud83d\ude00 lone\ud800 \0";

  @TempDir Path directory;

  private byte[] write(Plan plan) throws IOException {
    Files.deleteIfExists(directory.resolve("journal"));
    try (Journal journal = new Journal(directory)) {
      journal.create(new History("id", "fake", plan));
      journal.begin(List.of(0));
      journal.done(Map.of(0, "sum"));
    }
    return Files.readAllBytes(directory.resolve("journal"));
  }

  private byte[] writeSmall() throws IOException {
    return write(RandomPlans.of(1, 3, 1, 1, 9));
  }

  private Optional<History> load(byte[] bytes) throws IOException {
    Files.write(directory.resolve("journal"), bytes);
    try (Journal journal = new Journal(directory)) {
      return journal.load(false);
    } finally {
      assertArrayEquals(bytes, Files.readAllBytes(directory.resolve("journal")));
    }
  }

  @Test
  void aPlanThatIsReadBackIsWrittenAsTheSameBytes() throws IOException {
    for (long seed = 0; seed < 8; seed++) {
      byte[] bytes = write(RandomPlans.of(seed, 6, seed == 0 ? 5000 : 9, 9, 1L << 40));
      assertArrayEquals(bytes, write(load(bytes).orElseThrow().plan()));
    }
  }

  @Test
  void keepsEveryFieldAndAnyText() throws IOException {
    Disk disk =
        Disk.builder()
            .id(ODD)
            .capacity(9)
            .streams(2)
            .rate(0.1)
            .diskClass("")
            .rack("r")
            .load(3)
            .path("/p=q")
            .build();
    Layout current = Layout.builder(ODD).disk(disk).build();
    Layout.Builder target = Layout.builder("t").disk(Disk.builder().rack("r").build(), ODD);
    target.size(0, 5).order(0, List.of(ODD), List.of("any"));
    Problem problem =
        Migration.builder(current, target.build())
            .archive("tape")
            .limits(Limits.DEFAULT.withMaxParallel(4).withRate(1e-3).withDuplex(true))
            .build()
            .place(new int[] {0});
    Plan plan =
        Plan.verify(problem, Schedule.builder().copy(0, 0, 1, 0, 0.1 + 0.2).build())
            .lowerBound(
                LowerBound.of(1, ODD)
                    .withSeconds(5e3, "slow")
                    .withScopes(Scope.ALL_PLANS, Scope.SAME_PLACEMENT))
            .seed(-7)
            .build();

    Plan back = load(write(plan)).orElseThrow().plan();
    Migration migration = back.problem().migration();
    assertEquals(problem.migration().disks(), migration.disks());
    assertEquals(problem.migration().target().disks(), migration.target().disks());
    assertEquals(ODD, migration.itemId(0));
    assertEquals(5, migration.size(0));
    assertEquals(List.of(ODD), migration.target().order(0));
    assertEquals(List.of("any"), migration.target().logDirs(0));
    assertEquals(4, migration.limits().maxParallel().getAsInt());
    assertEquals(1e-3, migration.limits().rate().getAsDouble());
    assertTrue(migration.limits().duplex());
    assertEquals(0.1 + 0.2, back.schedule().copies().start(0));
    assertEquals(ODD, back.lowerBound().reason());
    assertEquals(Scope.ALL_PLANS, back.lowerBound().scope());
    assertEquals(Scope.SAME_PLACEMENT, back.lowerBound().secondsScope());
    assertEquals(5e3, back.lowerBound().seconds().getAsDouble());
    assertEquals(-7, back.seed());
  }

  @Test
  void keepsEveryFieldOfALayout() throws IOException {
    Layout layout = EveryField.layout();
    Problem problem = Migration.builder(layout, layout).build().place(new int[] {0});
    Plan plan = Plan.verify(problem, Schedule.builder().build()).build();
    Migration back = load(write(plan)).orElseThrow().plan().problem().migration();
    EveryField.assertWhole(back.current());
    EveryField.assertWhole(back.target());
  }

  @Test
  void aJournalCutAnywhereKeepsItsWholeRecords() throws IOException {
    byte[] bytes = writeSmall();
    String text = new String(bytes, ISO_8859_1);
    int sealed = text.indexOf('\n', text.indexOf("sealed"));
    for (int length = 0; length <= bytes.length; length++) {
      Optional<History> history = load(Arrays.copyOf(bytes, length));
      assertEquals(length >= sealed, history.isPresent(), "cut at " + length);
      assertEquals(length >= bytes.length - 1, history.isPresent() && history.get().done(0));
    }
  }

  @Test
  void aTornTailCanBeAppendedToAndTornAgain() throws IOException {
    byte[] bytes = writeSmall();
    for (int cut : new int[] {1, 2, 9, 1, 12}) {
      byte[] torn = Arrays.copyOf(bytes, bytes.length - cut);
      Files.write(directory.resolve("journal"), cut == 9 ? Arrays.copyOf(torn, 4096) : torn);
      try (Journal journal = new Journal(directory)) {
        assertTrue(journal.load(true).isPresent());
        journal.note("cut " + cut, "kept");
        journal.note("last", "at risk");
      }
      bytes = Files.readAllBytes(directory.resolve("journal"));
    }
    History history = load(bytes).orElseThrow();
    for (int cut : new int[] {1, 2, 9, 12}) {
      assertEquals(Optional.of("kept"), history.note("cut " + cut));
    }
  }

  @Test
  void aPlanThatWasNeverSealedIsReplaced() throws IOException {
    byte[] bytes = writeSmall();
    Files.write(directory.resolve("journal"), Arrays.copyOf(bytes, 100));
    try (Journal journal = new Journal(directory)) {
      assertFalse(journal.load(true).isPresent());
      journal.create(new History("other", "fake", RandomPlans.of(2, 3, 2, 2, 9)));
    }
    assertEquals("other", load(Files.readAllBytes(directory.resolve("journal"))).get().id());
  }

  @Test
  void damageBeforeTheLastRecordIsRefused() throws IOException {
    byte[] bytes = writeSmall();
    int lastLine = new String(bytes, ISO_8859_1).lastIndexOf('\n', bytes.length - 2);
    for (int at = 0; at < lastLine; at++) {
      byte[] damaged = bytes.clone();
      damaged[at] ^= 4;
      String message = assertThrows(InputException.class, () -> load(damaged)).getMessage();
      assertTrue(message.matches(".*journal: line \\d+: .*damaged.*"), message);
    }
  }

  @Test
  void aLaterVersionAndAForeignFileAreRefused() {
    byte[] later = new Line(JournalReader.NAME).add(2).encode();
    assertTrue(
        assertThrows(InputException.class, () -> load(later)).getMessage().contains("version 2"));
    for (String diary : List.of("Dear diary", "\nDear diary\n")) {
      assertTrue(
          assertThrows(InputException.class, () -> load(diary.getBytes(ISO_8859_1)))
              .getMessage()
              .contains("not a journal"));
    }
  }
}
