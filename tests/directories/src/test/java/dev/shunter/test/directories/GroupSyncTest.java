package dev.shunter.test.directories;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.shunter.mover.files.internal.fs.FileSystemSync;
import dev.shunter.mover.files.internal.fs.JavaKernel;
import dev.shunter.mover.files.internal.fs.MountTable;
import dev.shunter.test.directories.Watcher.Change;
import dev.shunter.test.directories.Watcher.Kind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Small files share a sync, and are as safe as if each had its own. */
class GroupSyncTest {
  private static final int FILES = 40;

  @TempDir Path base;
  private Pool pool;

  @BeforeEach
  void fill() throws IOException {
    pool = new Pool(base, "a", "b");
    try (FileSystemSync sync = Pool.KERNEL.watchWrites(pool.base)) {
      assumeTrue(sync != null && MountTable.read().syncsAsAWhole(pool.base), "it needs syncfs");
    }
    put(FILES);
  }

  private void put(int files) throws IOException {
    for (int file = 0; file < files; file++) {
      pool.put("a/mail/" + file, "letter " + file);
    }
  }

  private List<Change> drain() {
    List<Change> changes = new ArrayList<>();
    pool.product.apply(
        pool.prepare()
            .request(
                (change, action) -> {
                  changes.add(change);
                  action.run();
                }));
    return changes;
  }

  private static long count(List<Change> changes, Kind kind, String path) {
    return changes.stream().filter(change -> change.is(kind, path)).count();
  }

  @Test
  void noFileHasASyncOfItsOwnAndAllIsKept() throws IOException {
    pool.setAttribute("a/mail/7", "user.seen", "yes");
    Tree before = pool.tree("a");
    assertEquals(0, count(drain(), Kind.SYNC, ".*part"));
    before.assertSameAs(pool.tree("b"));
  }

  @Test
  void readingACopyBackLeavesItsTimeOfAccess() throws IOException {
    FileTime accessed = FileTime.fromMillis(1_000_000_000_000L);
    Files.setAttribute(pool.path("a/mail/7"), "lastAccessTime", accessed);
    drain();
    assertEquals(accessed, Files.getAttribute(pool.path("b/mail/7"), "lastAccessTime"));
  }

  @Test
  void plainJavaSyncsEachFile() {
    pool.product = new InProcess(new JavaKernel("a test"));
    List<Change> changes = drain();
    assertEquals(FILES, count(changes, Kind.SYNC, ".*part"));
    assertEquals(0, count(changes, Kind.SYNC_ALL, "b"));
  }

  @Test
  void aCopyIsDurableBeforeItHasItsNameAndItsNameBeforeTheOriginalGoes() throws IOException {
    PowerModel disks = new PowerModel(pool.base);
    Set<Path> unsynced = new HashSet<>();
    List<String> early = new ArrayList<>();
    AtomicInteger gone = new AtomicInteger();
    Watcher judge =
        (change, action) -> {
          if (change.kind() == Kind.WRITE) {
            unsynced.add(change.path());
          } else if (change.kind() == Kind.SYNC_ALL) {
            unsynced.clear();
          } else if (change.kind() == Kind.LINK && unsynced.contains(change.from())) {
            early.add("the name of " + change.path());
          } else if (change.is(Kind.MOVE, "a/mail/.*")) {
            gone.incrementAndGet();
            byte[] copy = disks.certain(pool.path("b/mail/" + change.from().getFileName()));
            if (!Arrays.equals(Files.readAllBytes(change.from()), copy)) {
              early.add("the delete of " + change.from());
            }
          }
          action.run();
          disks.follow(change);
        };
    pool.product.apply(pool.prepare().request(judge));
    assertEquals(List.of(), early);
    assertEquals(FILES, gone.get());
  }

  /** The larger batch is more than one group, and only its first sync reports the failure. */
  @ParameterizedTest
  @ValueSource(ints = {FILES, 2100})
  void aFailedSyncFailsEveryFileOfTheBatch(int files) throws IOException {
    put(files);
    Tree before = pool.tree("a");
    pool.assertStops(
        files > FILES ? "skipped 2,100 items" : "killed",
        pool.prepare().request(Watcher.failing(Kind.SYNC_ALL, "b")).keepGoing(files > FILES));
    assertEquals(Set.of("mail"), pool.tree("b").facts().keySet());
    before.assertSameAs(pool.tree("a"));
    pool.apply();
    before.assertSameAs(pool.tree("b"));
  }

  @Test
  void aCopyIsReadBackAfterTheSync() throws IOException {
    Watcher rot =
        Watcher.before(
            Kind.SYNC_ALL,
            "b",
            () -> {
              try (Stream<Path> copies = Files.list(pool.path("b/mail"))) {
                for (Path copy : copies.filter(path -> path.toFile().length() > 0).toList()) {
                  Farm.corrupt(copy);
                }
              }
            });
    Tree before = pool.tree("a");
    pool.assertStops("failed its checksum", pool.prepare().request(rot));
    before.assertSameAs(pool.tree("a"));
  }
}
