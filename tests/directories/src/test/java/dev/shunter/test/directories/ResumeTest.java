package dev.shunter.test.directories;

import static java.nio.file.StandardOpenOption.WRITE;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.shunter.mover.files.internal.fs.JavaKernel;
import dev.shunter.test.directories.Watcher.Kind;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A large copy that was cut short goes on from the last byte that is still right. */
class ResumeTest {
  /** The mover compares this much at a time. */
  private static final int CHUNK = 256 << 10;

  private static final int SIZE = 8 * CHUNK;

  /** A watched channel writes this much at a time. */
  private static final int WRITE_SIZE = 1024;

  @TempDir Path base;
  private Pool pool;
  private Path original;

  @BeforeEach
  void fill() throws IOException {
    Pool.assumeLinux();
    pool = new Pool(base, "a", "b");
    original = pool.put("a/films/one", "");
    scribble(original, 0, SIZE);
  }

  private static void scribble(Path file, long position, int length) throws IOException {
    byte[] bytes = new byte[length];
    new SplittableRandom(position + length).nextBytes(bytes);
    try (FileChannel channel = FileChannel.open(file, WRITE)) {
      channel.write(ByteBuffer.wrap(bytes), position);
    }
  }

  /** Fails a write once some bytes have been written, and returns the partial copy. */
  private Path stopAfter(int bytes) throws IOException {
    AtomicInteger left = new AtomicInteger(bytes / WRITE_SIZE);
    Watcher full =
        (change, action) -> {
          if (change.is(Kind.WRITE, ".*part") && left.getAndDecrement() <= 0) {
            throw new IOException("No space left on device");
          }
          action.run();
        };
    pool.assertStops("No space left", pool.prepare().request(full));
    try (Stream<Path> files = Files.list(pool.path("b/films"))) {
      return files.findAny().orElseThrow();
    }
  }

  /** Asserts that the next run moves the file as it is now, and writes just so many chunks. */
  private void assertFinishesWriting(int chunks) throws IOException {
    Tree before = pool.tree("a");
    AtomicInteger writes = new AtomicInteger();
    Watcher counter =
        (change, action) -> {
          writes.addAndGet(change.is(Kind.WRITE, ".*part") ? 1 : 0);
          action.run();
        };
    pool.product.apply(pool.request(counter));
    before.assertSameAs(pool.tree("b"));
    assertEquals(Set.of(), pool.tree("a").facts().keySet());
    assertEquals(chunks, writes.get() * WRITE_SIZE / CHUNK);
  }

  @Test
  void onlyTheRestIsWritten() throws IOException {
    stopAfter(5 * CHUNK + 5000);
    assertFinishesWriting(3);
  }

  @Test
  void aCorruptPartIsWrittenAgain() throws IOException {
    scribble(stopAfter(5 * CHUNK), 2 * CHUNK + 9, 1);
    assertFinishesWriting(6);
  }

  @Test
  void aChangeToTheOriginalIsFoundWhateverItsTime() throws IOException {
    stopAfter(6 * CHUNK);
    Farm.corrupt(original);
    assertFinishesWriting(4);
  }

  /** At one byte a second, a run that throttled what it only checks would take weeks. */
  @Test
  @Timeout(120)
  void whatIsOnlyCheckedIsNotThrottledAndWhatIsSurplusGoes() throws IOException {
    Path partial = stopAfter(2 * CHUNK);
    Files.write(partial, Files.readAllBytes(original));
    scribble(partial, SIZE, 100);
    Tree before = pool.tree("a");
    pool.product.apply(pool.request().throttle(1));
    before.assertSameAs(pool.tree("b"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void holesStayHolesEvenIfTheyWereFilled(boolean filled) throws IOException {
    Files.write(original, new byte[0]);
    Moves.sparse(original, 40L * CHUNK);
    for (int stretch = 0; stretch < 4; stretch++) {
      scribble(original, (8L * stretch + 1) * CHUNK, CHUNK);
    }
    assumeTrue(Pool.KERNEL.dataRanges(original).length > 2, "it needs holes");
    Path partial = stopAfter(3 * CHUNK);
    if (filled) {
      try (FileChannel channel = FileChannel.open(partial, WRITE)) {
        channel.write(ByteBuffer.allocate(5 * CHUNK), 3L * CHUNK);
      }
    }
    assertFinishesWriting(filled ? 3 : 1);
    assertTrue(Pool.KERNEL.stat(pool.path("b/films/one")).allocated() < 5 * CHUNK);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aLinkToAnotherFileIsNotWrittenThrough(boolean hard) throws IOException {
    Path partial = stopAfter(5 * CHUNK);
    Path other = Files.move(partial, pool.path("other"));
    if (hard) {
      Files.createLink(partial, other);
    } else {
      Files.createSymbolicLink(partial, other);
    }
    assertFinishesWriting(8);
    assertEquals(5 * CHUNK, Files.size(other));
  }

  @Test
  void aPartThatOthersCouldHaveOpenedIsNotUsed() throws IOException {
    pool.chmod("a/films/one", 0600);
    Files.setAttribute(stopAfter(5 * CHUNK), "unix:mode", 0644);
    assertFinishesWriting(8);
  }

  @Test
  void aPartThatIsOpenForWritingIsNotUsed() throws IOException {
    try (FileChannel writer = FileChannel.open(stopAfter(5 * CHUNK), WRITE)) {
      assertFinishesWriting(8);
      assertEquals(5 * CHUNK, writer.size());
    }
  }

  @Test
  void aPartThatCannotBeReadPastTheCacheIsNotUsed() throws IOException {
    stopAfter(5 * CHUNK);
    pool.product = new InProcess(new JavaKernel("a test"));
    assertFinishesWriting(8);
  }

  @Test
  void aPartWhoseSyncHasFailedIsRemoved() throws IOException {
    pool.assertStops("killed", pool.prepare().request(Watcher.failing(Kind.SYNC, ".*part")));
    assertEquals(Set.of("films"), pool.tree("b").facts().keySet());
  }

  @Test
  void aPartThatCannotBeReadIsRemoved() throws IOException {
    stopAfter(5 * CHUNK);
    Calls unreadable =
        (name, target, call) -> {
          if (name.equals("evict")) {
            throw new IOException("Input/output error");
          }
          return call.make();
        };
    pool.product = new InProcess(unreadable.kernel());
    pool.assertStops("Input/output error", pool.request());
    assertFinishesWriting(8);
  }

  @Test
  void aRunThatKeepsGoingFreesTheRoomOfWhatItSkips() throws IOException {
    stopAfter(5 * CHUNK);
    pool.assertStops(
        "skipped 1 item", pool.request(Watcher.failing(Kind.WRITE, ".*part")).keepGoing(true));
    assertEquals(Set.of("films"), pool.tree("b").facts().keySet());
  }

  @Test
  void anAbortRemovesThePart() throws IOException {
    Tree before = pool.tree("a");
    stopAfter(5 * CHUNK);
    pool.product.apply(pool.request().abort(true));
    assertEquals(Set.of(), pool.tree("b").facts().keySet());
    before.assertSameAs(pool.tree("a"));
  }
}
