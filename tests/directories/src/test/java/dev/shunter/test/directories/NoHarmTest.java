package dev.shunter.test.directories;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.shunter.model.Layout;
import dev.shunter.mover.files.internal.fs.Inode;
import dev.shunter.mover.files.internal.fs.JavaKernel;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** After a drain, the union of the disks is the tree that it was, and is open to nobody new. */
class NoHarmTest {
  @TempDir Path base;
  private Pool pool;

  @BeforeEach
  void fill() throws IOException {
    Pool.assumeLinux();
    pool = new Pool(base, "a", "b");
    pool.put("a/papers/will", "text");
  }

  /** Makes the receiver ignore one kind of call, as a file system without that feature does. */
  private void ignore(String ignored) {
    Calls deaf = (name, target, call) -> name.equals(ignored) ? null : call.make();
    pool.product = new InProcess(deaf.kernel());
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void everyKindOfFileArrivesAsItWas(long seed) throws IOException {
    pool = new Pool(base.resolve("random"), "a", "b", "c");
    RandomTree.fill(pool.path("a"), 120, new SplittableRandom(seed));
    pool.assertDrains();
  }

  @Test
  void linksKeepTheirVeryText() throws IOException {
    Tools.run("ln", "-s", "../x//y/./", pool.path("a/odd"));
    Files.createSymbolicLink(pool.path("a/folder"), Path.of("papers"));
    pool.assertDrains();
    assertEquals("../x//y/./", Tools.run("readlink", pool.path("b/odd")));
  }

  @Test
  void aCopyDoesNotInheritTheReceiversDefaultList() throws IOException {
    pool.chmod("a/papers/will", 0640);
    pool.setAttribute("b", "system.posix_acl_default", Pool.acl(4321, 7, 5, 5));
    pool.assertDrains();
  }

  @ParameterizedTest
  @ValueSource(strings = {"a", "a/papers"})
  void filesDoNotLeaveAPrivateFolderForAnOpenOne(String folder) throws IOException {
    pool.put("b/papers/menu", "soup");
    for (String open : List.of(".", "a", "a/papers", "b", "b/papers")) {
      pool.chmod(open, 0755);
    }
    pool.chmod(folder, 0700);
    // The folders above the test's own may be private too, and would then keep the same users out.
    assumeTrue(
        folder.contains("/")
            || Stream.iterate(pool.base, Objects::nonNull, Path::getParent)
                .allMatch(NoHarmTest::isOpen));
    pool.prepare().assertRefused("is open to more users than", "accept-loss");
    pool.chmod("b" + folder.substring(1), 0700);
    pool.apply();
  }

  private static boolean isOpen(Path folder) {
    try {
      return Files.getPosixFilePermissions(folder).contains(PosixFilePermission.OTHERS_EXECUTE);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  @Test
  void aFolderThatLetsMoreUsersWriteNeedsConsent() throws IOException {
    pool.put("b/papers/menu", "soup");
    pool.chmod("a/papers", 0755);
    pool.chmod("b/papers", 0777);
    pool.prepare().assertRefused("in its mode; make them agree, or add --accept-loss");
    pool.apply("accept-loss");
  }

  @Test
  void theDryRunFindsAttributesThatTheReceiverCannotKeep() throws IOException {
    pool.setAttribute("a/papers/will", "user.tag", "work");
    ignore("setAttribute");
    pool.prepare().assertRefused("cannot keep the extended attributes of papers/will");
    pool.apply("accept-loss");
    pool.assertWarned("cannot keep the extended attributes of papers/will");
    assertEquals("text", Files.readString(pool.path("b/papers/will")));
  }

  @Test
  void aListWhoseMaskWouldBecomeTheGroupsRightsIsNeverDropped() throws IOException {
    pool.setAttribute("a/papers/will", "system.posix_acl_access", Pool.acl(4321, 6, 0, 0));
    ignore("setAttribute");
    pool.prepare().assertRefused("more users could then read it", "accept-loss");
  }

  @Test
  void aCopyThatCannotKeepItsOwnerNeedsConsentAndLosesItsSetUserBit() throws IOException {
    assumeTrue(Pool.isRoot(), "only root can give a file away");
    Files.setAttribute(pool.path("a/papers/will"), "unix:uid", 1234);
    pool.chmod("a/papers/will", 04755);
    ignore("setOwner");
    pool.prepare().assertRefused("cannot keep the owner or group of papers/will");
    pool.apply("accept-loss");
    assertEquals(0100755, Files.getAttribute(pool.path("b/papers/will"), "unix:mode"));
  }

  @Test
  void aTimeThatTheReceiverCannotHoldIsFound() throws IOException {
    Files.setLastModifiedTime(pool.path("a/papers/will"), FileTime.fromMillis(0));
    ignore("setTimes");
    pool.prepare().assertRefused("cannot keep the time of modification of papers/will");
  }

  @Test
  void aChangeOfTheOriginalAfterItsCopyReachesTheCopy() throws IOException {
    Watcher late =
        Watcher.before(Watcher.Kind.MOVE, "a/papers/.*", () -> pool.chmod("a/papers/will", 0600));
    pool.product.apply(pool.prepare().request(late));
    assertEquals(0100600, Files.getAttribute(pool.path("b/papers/will"), "unix:mode"));
  }

  @Test
  void aChangeOfTheCopyIsNotUndone() throws IOException {
    Watcher late =
        Watcher.before(Watcher.Kind.MOVE, "a/papers/.*", () -> pool.chmod("b/papers/will", 0600));
    pool.assertStops("has changed since it was copied", pool.prepare().request(late));
    assertEquals(0100600, Files.getAttribute(pool.path("b/papers/will"), "unix:mode"));
    assertTrue(Files.exists(pool.path("a/papers/will")));
  }

  @Test
  void aFileOfTheSameContentThatHasAppearedGetsTheOriginalsMetadata() throws IOException {
    pool.chmod("a/papers/will", 0600);
    String before = pool.tree("a").facts().get("papers/will");
    pool.prepare().put("b/papers/will", "text");
    pool.apply();
    assertEquals(before, pool.tree("b").facts().get("papers/will"));
  }

  @Test
  void aReplicaWithOtherMetadataIsNoSubstituteWithoutConsent() throws IOException {
    pool.put("b/papers/will", "text");
    pool.chmod("a/papers/will", 0600);
    pool.prepare().assertRefused("in its mode; make them agree");
    pool.apply("accept-loss");
    assertEquals(0100644, Files.getAttribute(pool.path("b/papers/will"), "unix:mode"));
  }

  @Test
  void holesAndSecondNamesTakeNoSpaceAndAreNotRead() throws IOException {
    Files.createLink(pool.path("a/second"), pool.path("a/papers/will"));
    long huge = Files.getFileStore(base).getTotalSpace() * 2;
    Moves.sparse(pool.path("a/image"), huge);
    Layout layout = pool.scan();
    assertEquals(
        List.of(huge, 0L), List.of(layout.size(0).orElseThrow(), layout.space(0).orElseThrow()));
    assertEquals(0, layout.space(layout.findItem("second")).orElseThrow());
    pool.prepare().apply();
    assertEquals(huge, Files.size(pool.path("b/image")));
    assertTrue(Files.isSameFile(pool.path("b/second"), pool.path("b/papers/will")));
  }

  @Test
  void aNameIsNotCopiedApartFromAHardLinkThatIsSkipped() throws IOException {
    Files.createLink(pool.path("a/papers/will too"), pool.path("a/papers/will"));
    Tree before = pool.tree("a");
    pool.assertStops(
        "skipped 2 items",
        pool.prepare()
            .request(Watcher.failing(Watcher.Kind.DELETE, "b/papers/.*part"))
            .keepGoing(true));
    pool.apply();
    before.assertSameAs(pool.tree("a", "b"));
  }

  /** That release noted no folders, put no metadata in its receipts, and kept less of a file. */
  @Test
  void theCopiesOfAJournalFromRelease1AreMendedBeforeTheirOriginalsGo() throws IOException {
    pool.setAttribute("a/papers/will", "system.posix_acl_access", Pool.acl(4321, 6, 0, 0));
    Files.setLastModifiedTime(pool.path("a/papers"), FileTime.fromMillis(1000));
    Tree before = pool.tree("a");
    Watcher killer =
        (change, action) -> {
          if (change.is(Watcher.Kind.WRITE, "journal")
              && Files.readString(change.path()).contains("\tdone\t")) {
            throw new IOException("killed");
          }
          action.run();
        };
    pool.assertStops("killed", pool.prepare().request(killer));
    try (Inode copy = Pool.KERNEL.hold(pool.path("b/papers/will"))) {
      copy.setAttribute("system.posix_acl_access", null);
    }
    Files.setLastModifiedTime(pool.path("b/papers"), FileTime.fromMillis(2000));
    Path journal = pool.path("journal-1/journal");
    List<String> lines = new ArrayList<>();
    for (String line : Files.readAllLines(journal)) {
      String body =
          line.substring(9)
              .replaceAll("(:\\p{XDigit}{16}):\\p{XDigit}{8}|\t(label|text)=[^\t]*", "$1");
      CRC32C sum = new CRC32C();
      sum.update(body.getBytes(UTF_8));
      if (!body.matches("note\t(folders|originals) .*")) {
        lines.add("%08x\t%s".formatted(sum.getValue(), body));
      }
    }
    Files.write(journal, lines);
    pool.apply();
    before.assertSameAs(pool.tree("a", "b"));
  }

  @Test
  void aTargetThatPartsHardLinksIsPointedOut() throws IOException {
    Files.createLink(pool.path("a/second"), pool.path("a/papers/will"));
    pool.product.apply(pool.plan(pool.scan(), item -> new int[] {item}).request().confirmed(false));
    pool.assertWarned("has hard links that do not go with it");
  }

  @Test
  void plainJavaKeepsWhatItCanAndSaysWhatItDropsBeforeAnythingMoves() throws IOException {
    pool.setAttribute("a/papers/will", "user.tag", "work");
    Files.createLink(pool.path("a/second"), pool.path("a/papers/will"));
    Files.createDirectory(pool.path("a/empty"));
    Moves.sparse(pool.path("a/caf\uFDD0E9"), 1 << 20);
    pool.product = new InProcess(new JavaKernel("a test"));
    pool.product.apply(pool.prepare().request().confirmed(false));
    pool.assertWarned("so copies drop ACLs");
    pool.assertDrains();
    Tools.run("mkfifo", pool.path("a/pipe"));
    pool.prepare().assertStops("cannot take pipe, which is a special file", pool.request());
  }
}
