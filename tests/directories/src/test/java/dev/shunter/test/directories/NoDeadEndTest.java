package dev.shunter.test.directories;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.api.apply.ApplyRequest;
import dev.shunter.model.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every run can be finished or given up, and exit 0 after a drain means that the disk is empty. */
class NoDeadEndTest {
  @TempDir Path base;
  private Pool pool;

  @BeforeEach
  void fill() throws IOException {
    pool = new Pool(base, "a", "b");
    pool.put("a/photos/cat", "purr");
    pool.put("a/photos/dog", "woof");
  }

  private Set<String> names(String disk) throws IOException {
    return pool.tree(disk).facts().keySet();
  }

  private void stopBeforeDeletes() {
    pool.assertStops("killed", pool.prepare().request(Watcher.failing(Watcher.Kind.MOVE, "a/.*")));
  }

  @Test
  void whatIsExcludedStaysAndDoesNotCount() throws IOException {
    for (String name : List.of("x.tmp", "photos/y.tmp", "cache/z", "photos/raw/w", "top")) {
      pool.put("a/" + name, "mine");
      pool.put("b/" + name, "theirs");
    }
    pool.put("a/photos/top", "moves");
    pool.prepare(
            "exclude=*.tmp", "exclude=cache/", "exclude=photos/raw", "exclude=/top", "exclude=typo")
        .apply();
    pool.assertWarned("--exclude typo matches nothing");
    assertEquals(
        Set.of(
            "x.tmp",
            "photos",
            "photos/y.tmp",
            "cache",
            "cache/z",
            "photos/raw",
            "photos/raw/w",
            "top"),
        names("a"));
    assertEquals("theirs", Files.readString(pool.path("b/top")));
    assertEquals("moves", Files.readString(pool.path("b/photos/top")));
    assertThrows(InputException.class, () -> pool.scan("exclude=[a"));
  }

  @Test
  void aRunThatExcludesAFileRefusesAPlanThatMovesIt() throws IOException {
    pool.put("a/private/key", "stays");
    pool.prepare().assertRefused("private/key is left alone", "exclude=private");
    assertThrows(InputException.class, () -> pool.apply("exclude=private"));
  }

  @Test
  void litterOnSeveralDisksBlocksNothingAndLitterOnOneMoves() throws IOException {
    pool.put("a/.DS_Store", "mine");
    pool.put("b/.DS_Store", "theirs");
    pool.put("a/photos/Thumbs.db", "only");
    pool.prepare().apply();
    assertEquals(Set.of(".DS_Store"), names("a"));
    assertEquals(
        Set.of(".DS_Store", "photos", "photos/cat", "photos/dog", "photos/Thumbs.db"), names("b"));
  }

  @Test
  void bystandersMayGrowGoOrBecomeSomethingElse() throws IOException {

    for (String name : List.of("grows", "goes", "turns")) {
      pool.put("b/" + name + "/file", "text");
    }
    pool.prepare();
    pool.put("b/grows/file", "more text");
    Files.delete(pool.path("b/goes/file"));
    Files.delete(pool.path("b/turns/file"));
    Files.createDirectory(pool.path("b/turns/file"));
    pool.apply();
    assertEquals(Set.of(), names("a"));
  }

  @Test
  void aReceiverMayLoseItsOnlyFile() throws IOException {
    pool.put("b/goes", "text");
    pool.prepare();
    Files.delete(pool.path("b/goes"));
    pool.apply();
    assertEquals(Set.of(), names("a"));
  }

  @Test
  void aLatecomerFailsTheDrainUntilItIsGoneAndEvenAfterwards() throws IOException {
    pool.prepare().put("a/photos/late", "text");
    pool.product.apply(pool.request().confirmed(false));
    pool.assertWarned("will not end empty: the plan does not move photos/late");
    pool.assertStops("disk a still holds photos/late", pool.request());
    Files.delete(pool.path("a/photos/late"));
    pool.apply();
    pool.put("a/later", "text");
    pool.assertStops("disk a still holds later", pool.request());
  }

  @Test
  void aDiskWithoutFilesIsDrainedOfItsFolders() throws IOException {
    pool = new Pool(base.resolve("bare"), "a", "b");
    Files.createDirectories(pool.path("a/Maildir/new"));
    pool.assertDrains();
  }

  @Test
  void aJournalOnTheDrainedDiskIsRefusedUnlessItIsExcluded() throws IOException {
    Path journal = pool.path("a/state/journal");
    pool.assertStops(
        "is on disk a, which is being drained", pool.prepare().request().journal(journal));
    assertEquals(Set.of(), names("b"));
    pool.product.apply(pool.prepare("exclude=state").request().journal(journal));
  }

  @Test
  void keepingGoingMovesTheRestAndTheResumeMovesWhatWasSkipped() throws IOException {
    Tree before = pool.tree("a");
    ApplyRequest.Builder request =
        pool.prepare().request(Watcher.failing(Watcher.Kind.CREATE, "b/photos/.*-0.part"));
    pool.assertStops("skipped 1 item: photos/cat", request.keepGoing(true));
    assertEquals(Set.of("photos", "photos/cat"), names("a"));
    assertEquals(Set.of("photos", "photos/dog"), names("b"));
    pool.apply();
    before.assertSameAs(pool.tree("a", "b"));
  }

  @Test
  void anAbortPutsAllBackAndClosesTheJournal() throws IOException {
    Tree before = pool.tree("a");
    stopBeforeDeletes();
    pool.product.apply(pool.request().abort(true).confirmed(false));
    assertEquals(3, names("b").size());
    pool.product.apply(pool.request().abort(true));
    assertEquals(Set.of(), names("b"));
    before.assertSameAs(pool.tree("a"));
    assertTrue(pool.product.apply(pool.request().abort(true)).alreadyFinished());
    pool.assertStops("this migration was aborted", pool.request());
    pool.assertDrains();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anAbortRemovesTheCopyOfAFileThatHasGrownSince(boolean recorded) throws IOException {
    if (recorded) {
      stopBeforeDeletes();
    } else {
      pool.assertStops(
          "killed", pool.prepare().request(Watcher.failing(Watcher.Kind.SYNC, "b/photos")));
    }
    assertTrue(names("b").contains("photos/cat"));
    Files.setLastModifiedTime(
        pool.put("a/photos/cat", "purr purr"), FileTime.from(Instant.now().plusSeconds(1)));
    pool.product.apply(pool.request().abort(true));
    assertEquals(Set.of(), names("b"));
  }

  @Test
  void anAbortLeavesACopyThatIsTheOnlyOneOrTheNewerOne() throws IOException {
    stopBeforeDeletes();
    Files.delete(pool.path("a/photos/cat"));
    pool.put("b/photos/dog", "woof woof");
    pool.product.apply(pool.request().abort(true));
    assertEquals(
        "purrwoof woof",
        Files.readString(pool.path("b/photos/cat")) + Files.readString(pool.path("b/photos/dog")));
    pool.assertWarned("b/photos/dog stays, because");
  }

  @Test
  void anAbortKeepsHardLinksTogether() throws IOException {
    Files.createLink(pool.path("a/second"), pool.path("a/photos/cat"));
    Tree before = pool.tree("a");
    pool.assertStops(
        "killed", pool.prepare().request(Watcher.failing(Watcher.Kind.DELETE, "a/.*was-second")));
    pool.product.apply(pool.request().abort(true));
    assertEquals(before.facts().get("second"), pool.tree("a", "b").facts().get("second"));
    assertTrue(Files.isSameFile(pool.path("b/second"), pool.path("b/photos/cat")));
  }
}
