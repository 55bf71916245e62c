package dev.shunter.test.directories;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.shunter.harness.Project;
import dev.shunter.model.Disk;
import dev.shunter.model.InputException;
import dev.shunter.model.Layout;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real mounts, and an ordinary user. It needs root, and what {@code .ci/run} installs. */
@Tag("slow")
class MountTest {
  private static final int NOBODY = 65534;

  @TempDir Path base;

  private final Deque<Object[]> undoing = new ArrayDeque<>();
  private Pool pool;

  @BeforeEach
  void fill() throws IOException {
    assumeTrue(Tools.MOUNTS, "-Dshunter.mounts=true switches it on");
    pool = new Pool(base, "a", "b");
    pool.chmod(".", 0755);
  }

  @AfterEach
  void unmount() throws IOException {
    for (Object[] command : undoing) {
      Tools.run(command);
    }
  }

  private void mount(String name, Object... command) throws IOException {
    Path point =
        Files.exists(pool.path(name)) ? pool.path(name) : Files.createDirectories(pool.path(name));
    Tools.run(Stream.concat(Stream.of(command), Stream.of(point)).toArray());
    undoing.push(new Object[] {"umount", "--lazy", point});
  }

  private void tmpfs(String name, String options) throws IOException {
    mount(name, "mount", "-t", "tmpfs", "-o", "mode=755," + options, "tmpfs");
  }

  private void exfat(String name) throws IOException {
    Path image = pool.path("image");
    Moves.sparse(image, 32 << 20);
    Tools.run("mkfs.exfat", image);
    String device = Tools.run("losetup", "--find", "--show", image);
    undoing.push(new Object[] {"losetup", "--detach", device});
    mount(name, "mount.exfat-fuse", device);
  }

  private void assertScanRefused(String words) {
    String message = assertThrows(InputException.class, pool::scan).getMessage();
    assertTrue(message.contains(words), message);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aPoolAndItsOwnBranchAreNoTwoDisks(boolean poolFirst) throws IOException {
    pool.put("two/film", "frames");
    mount(
        poolFirst ? "a" : "b",
        "mergerfs",
        "-o",
        "minfreespace=1M",
        pool.path(poolFirst ? "b" : "a") + ":" + pool.path("two"));
    assertScanRefused("are the same directory");
  }

  @Test
  void aBindMountOfAFolderOfAnotherDiskIsFound() throws IOException {
    pool.put("a/media/film", "frames");
    mount("b", "mount", "--bind", pool.path("a/media"));
    assertScanRefused("lies inside disk a");
  }

  /**
   * The mount table does not say what bindfs shows, and its caches answer for a name that is gone.
   */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aMirrorThatOnlyTheProofCanFindLosesNothing(boolean mirrorFirst) throws IOException {
    String real = mirrorFirst ? "b" : "a";
    Files.createLink(pool.path("seeded"), pool.put(real + "/film", "frames"));
    Files.createSymbolicLink(pool.path(real + "/link"), Path.of("film"));
    Tree before = pool.tree(real);
    mount(
        mirrorFirst ? "a" : "b",
        "bindfs",
        "-o",
        "entry_timeout=60,attr_timeout=60",
        pool.path(real));
    pool.assertStops("skipped 2 items", pool.prepare().request().keepGoing(true));
    pool.assertWarned("are one file, reached through two mounts");
    before.assertSameAs(pool.tree(real));
  }

  @Test
  void anOverlayBelowADiskThatShowsTheOtherLosesNothing() throws IOException {
    pool.put("a/media/film", "frames");
    tmpfs("layers", "size=1m");
    mount(
        "b/media",
        "mount",
        "-t",
        "overlay",
        "overlay",
        "-o",
        "lowerdir=%s,upperdir=%s,workdir=%s"
            .formatted(
                pool.path("a/media"),
                Files.createDirectory(pool.path("layers/upper")),
                Files.createDirectory(pool.path("layers/work"))));
    pool.assertStops("are one file", pool.prepare("cross-mounts=true").request());
    assertEquals("frames", Files.readString(pool.path("a/media/film")));
  }

  @Test
  void aFileThatIsMountedOverItsNamesakeLosesNothing() throws IOException {
    Files.createLink(pool.path("seeded"), pool.put("a/film", "frames"));
    pool.put("b/film", "");
    mount("b/film", "mount", "--bind", pool.path("a/film"));
    pool.assertStops("are one file", pool.prepare("cross-mounts=true").request());
    pool.prepare().assertRefused("b/film is another file system");
  }

  @Test
  void aPoolDrainsToAnotherDiskUnlessAFileIsOpenOnABranch() throws IOException {
    RandomTree.fill(Files.createDirectory(pool.path("one")), 30, new SplittableRandom(4));
    Path log = pool.put("two/log", "line");
    Tree before = pool.tree("one", "two");
    mount(
        "a",
        "mergerfs",
        "-o",
        "minfreespace=1M,use_ino",
        pool.path("one") + ":" + pool.path("two"));
    try (FileChannel writer = FileChannel.open(log, APPEND)) {
      pool.assertStops("a/log is open for writing", pool.prepare().request());
      assertEquals(4, writer.size());
    }
    pool.apply();
    before.assertSameAs(pool.tree("b"));
  }

  @Test
  void anotherFileSystemIsLeftOutAndNamedUnlessItIsCrossed() throws IOException {
    pool.put("a/own", "text");
    tmpfs("a/stick", "size=1m");
    pool.put("a/stick/foreign", "text");
    pool.assertStops("still holds stick (another file system", pool.prepare().request());
    pool.assertWarned("a/stick is another file system, and is left out");
    assertEquals(Set.of("own"), pool.tree("b").facts().keySet());
    pool.prepare("cross-mounts=true").apply();
    assertEquals(Set.of("own", "stick", "stick/foreign"), pool.tree("b").facts().keySet());
  }

  @Test
  void aReceiverThatIsUnmountedAfterTheScanIsNotFilled() throws IOException {
    pool.put("a/own", "text");
    tmpfs("b", "size=1m");
    pool.prepare();
    Tools.run(undoing.pop());
    pool.assertRefused("mount it as it was");
  }

  @Test
  void exfatTakesWhatItCanAndTheDryRunNamesTheRest() throws IOException {
    exfat("b");
    for (String name : List.of("NOTES", "notes", "plain", "private", "tagged", "what?", "linked")) {
      pool.put("a/" + name, "same");
    }
    pool.chmod("a/private", 0600);
    pool.setAttribute("a/tagged", "user.tag", "work");
    Files.createLink(pool.path("a/linked too"), pool.path("a/linked"));
    Files.createSymbolicLink(pool.path("a/symbolic"), Path.of("plain"));
    String skipped = "skipped 7 items";
    pool.assertStops(skipped, pool.prepare().request().keepGoing(true).confirmed(false));
    assertEquals(Map.of(), pool.tree("b").facts());
    for (int run = 0; run < 2; run++) {
      pool.assertStops(skipped, pool.request().keepGoing(true));
      assertEquals(Set.of("NOTES", "plain"), pool.tree("b").facts().keySet());
      assertEquals(
          Set.of("notes", "private", "tagged", "what?", "linked", "linked too", "symbolic"),
          pool.tree("a").facts().keySet());
    }
  }

  @Test
  void tinyFilesTakeBlocksAndInodes() throws IOException {
    tmpfs("b", "size=1m,nr_inodes=100");
    for (int file = 0; file < 200; file++) {
      pool.put("a/" + file, "tiny");
    }
    assertEquals(
        Files.getFileStore(pool.path("b")).getBlockSize(), pool.scan().space(0).orElseThrow());
    pool.prepare().assertRefused("not enough inodes for disk b");
  }

  @Test
  void aFileWhoseOtherNameStaysFreesNoSpace() throws IOException {
    tmpfs("a", "size=1m");
    Files.createLink(pool.path("a/stays"), pool.put("a/leaves", "x".repeat(600_000)));
    pool.put("b/comes", "x".repeat(600_000));
    Layout current = pool.scan();
    Layout.Builder unlimited =
        current.toBuilder().replaceDisk(0, Disk.builder().id("a").path("a").build());
    pool.plan(unlimited.build(), item -> new int[] {current.itemId(item).equals("leaves") ? 1 : 0});
    pool.assertRefused("not enough space for disk a");
  }

  @Test
  void timesBefore1970AndFarFromTodayAreKeptOrRefused() throws IOException {
    tmpfs("a", "size=1m");
    Tools.run("touch", "-d", "1601-01-01 00:00:00.25", pool.put("a/old", "text"));
    exfat("b");
    pool.prepare().assertRefused("cannot keep the time of modification of old");
    Tools.run(undoing.pop());
    tmpfs("b", "size=1m");
    pool.assertDrains();
  }

  @Test
  void anOrdinaryUserMovesReadOnlyFoldersAndSkipsWhatIsNotTheirs() throws IOException {
    pool.put("a/archive/2009/report", "text");
    pool.chmod("a/archive/2009/report", 0444);
    Files.createDirectory(pool.path("a/archive/empty"));
    pool.chmod("a/archive/2009", 0555);
    pool.chmod("a/archive", 0500);
    Tools.run("cp", "-R", Project.distribution(), pool.path("shunter"));
    Tools.run("chown", "-R", NOBODY + ":" + NOBODY, pool.base);
    Tree before = pool.tree("a");
    pool.chmod(pool.put("a/locked", "secret").toString(), 0600);
    String script =
        """
        m=shunter/bin/migrate
        $m scan --dir a=a --dir b=b --out now.json && $m retarget now.json --drain a --out then.json || exit 9
        ! $m apply now.json then.json --journal j --yes --keep-going && rm -f a/locked || exit 8
        $m apply now.json then.json --journal j --yes --abort && $m scan --dir a=a --dir b=b --out now.json || exit 7
        $m retarget now.json --drain a --out then.json && $m apply now.json then.json --journal k --yes
        """;
    String said =
        Tools.run(
            "setpriv",
            "--reuid=" + NOBODY,
            "--regid=" + NOBODY,
            "--clear-groups",
            "env",
            "-C",
            pool.base,
            "HOME=" + pool.base,
            "sh",
            "-c",
            script);
    assertTrue(said.contains("skipped 1 item: locked"), said);
    assertEquals(Map.of(), pool.tree("a").facts());
    before.assertSameAs(pool.tree("b"));
  }
}
