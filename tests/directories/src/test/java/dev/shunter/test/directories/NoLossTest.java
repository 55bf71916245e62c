package dev.shunter.test.directories;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.api.apply.ApplyRequest;
import dev.shunter.model.Layout;
import dev.shunter.mover.files.internal.fs.JavaKernel;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A file goes only when another is proved to stay, and nobody can still write to it. */
class NoLossTest {
  @TempDir Path base;
  private Pool pool;

  @BeforeEach
  void fill() throws IOException {
    Pool.assumeLinux();
    pool = new Pool(base, "a", "b");
    pool.put("a/films/one", "frames");
  }

  @Test
  void aCopyThatWasThereBeforeIsSyncedWithItsFolderBeforeTheDelete() throws IOException {
    pool.put("b/films/one", "frames");
    List<String> events = new ArrayList<>();
    pool.product.apply(
        pool.prepare()
            .request(
                (change, action) -> {
                  events.add(change.kind() + " " + pool.base.relativize(change.path()));
                  action.run();
                }));
    int delete =
        events.indexOf(
            events.stream()
                .filter(event -> event.startsWith("DELETE a/films/."))
                .findFirst()
                .orElseThrow());
    assertTrue(
        events
            .subList(0, delete)
            .containsAll(List.of("SYNC b/films/one", "SYNC b/films", "SYNC b")),
        events.toString());
  }

  /**
   * The second run starts when the first is about to delete. Locks are off, as between two
   * machines.
   */
  @Test
  void twoRunsThatNoLockKeepsApartLeaveACopy() throws IOException {
    pool.put("b/films/one", "frames");
    Calls unlocked =
        (name, target, call) -> name.equals("lock") ? (Closeable) () -> {} : call.make();
    pool.product = new InProcess(unlocked.kernel());
    Layout current = pool.scan();
    ApplyRequest.Builder keepA = pool.plan(current, item -> new int[] {0}).request();
    pool.plan(current, item -> new int[] {1});
    pool.product.apply(
        pool.request(
            Watcher.before(
                Watcher.Kind.DELETE,
                "a/films/.*",
                () -> pool.assertStops("a/films/one is missing", keepA))));
    assertEquals("frames", Files.readString(pool.path("b/films/one")));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aSecondRunOnTheSameDiskIsRefusedWhateverItsJournalAndPath(boolean systemCalls)
      throws IOException {
    Pool other = new Pool(base.resolve("other"), "a", "b");
    Files.delete(other.path("a"));
    Files.createSymbolicLink(other.path("a"), pool.path("a"));
    if (!systemCalls) {
      pool.product = new InProcess(new JavaKernel("a test"));
      other.product = pool.product;
    }
    other.prepare();
    pool.product.apply(
        pool.prepare()
            .request(
                Watcher.before(
                    Watcher.Kind.WRITE,
                    "b/.*part",
                    () -> other.assertStops("in use by another run", other.request()))));
    assertEquals(Set.of("films", "films/one"), pool.tree("a", "b").facts().keySet());
  }

  @Test
  void aRunOnAFolderInsideADiskIsRefused() throws IOException {
    Pool inner = new Pool(base.resolve("inner"), "a", "b");
    Files.delete(inner.path("a"));
    Files.createSymbolicLink(inner.path("a"), pool.path("a/films"));
    inner.prepare();
    pool.product.apply(
        pool.prepare()
            .request(
                Watcher.before(
                    Watcher.Kind.WRITE,
                    "b/.*part",
                    () -> inner.assertStops("in use by another run", inner.request()))));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aFileThatIsOpenForWritingStays(boolean systemCalls) throws IOException {
    pool.product = systemCalls ? pool.product : new InProcess(new JavaKernel("a test"));
    try (FileChannel writer = FileChannel.open(pool.path("a/films/one"), APPEND)) {
      pool.prepare().assertRefused("a/films/one is open for writing");
      writer.write(UTF_8.encode(" more"));
    }
    assertEquals(
        !systemCalls,
        pool.product.warnings.stream().anyMatch(text -> text.contains("cannot be known")));
  }

  @Test
  void aFileThatIsOpenedAtTheLastMomentIsPutBack() throws IOException {
    List<FileChannel> writers = new ArrayList<>();
    Watcher opener =
        Watcher.before(
            Watcher.Kind.MOVE,
            "a/films/.*",
            () -> writers.add(FileChannel.open(pool.path("a/films/one"), APPEND)));
    pool.assertStops("is open for writing", pool.prepare().request(opener));
    try (FileChannel writer = writers.get(0)) {
      writer.write(UTF_8.encode(" more"));
    }
    assertEquals("frames more", Files.readString(pool.path("a/films/one")));
  }

  @Test
  void aReaderStopsNothing() throws IOException {
    try (FileChannel reader = FileChannel.open(pool.path("a/films/one"))) {
      pool.assertDrains();
      assertEquals(6, reader.size());
    }
  }

  @Test
  void aFileThatTakesTheNameOfOneSetAsideIsNotReplaced() throws IOException {
    Watcher killer =
        (change, action) -> {
          if (Files.notExists(pool.path("a/films/one"))) {
            throw new IOException("killed");
          }
          action.run();
        };
    pool.assertStops("killed", pool.prepare().request(killer));
    pool.put("a/films/one", "FRAMES");
    pool.assertStops("has changed since it was copied", pool.request());
    pool.assertWarned("was made anew while the old file was set aside");
    assertEquals("FRAMES", Files.readString(pool.path("a/films/one")));
    assertEquals(3, pool.tree("a").facts().size());
  }
}
