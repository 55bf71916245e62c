package dev.shunter.mover.files.internal.fs;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class MountTableTest {
  private final MountTable table =
      new MountTable(
          """
          UUID=1 / ext4 defaults 0 1
          UUID=2 none swap sw 0 0
            # UUID=3 /mnt/retired ext4 defaults 0 2
          UUID=4\t/mnt/disk1/  xfs nofail 0 2
          UUID=5 /mnt/disk10 xfs nofail 0 2
          UUID=6 /mnt/my\\040disk xfs nofail 0 2
          """,
          """
          21 1 0:5 / /proc rw - proc proc rw
          1 0 8:1 / / rw shared:1 - ext4 /dev/sda1 rw
          2 1 8:16 / /mnt/disk10 rw - xfs /dev/sdb rw
          3 1 0:40 / /srv/hidden rw - tmpfs tmpfs rw
          4 1 0:41 / /srv rw - nfs4 host:/export rw
          5 2 8:1 /home /mnt/disk10/my\\040home rw - ext4 /dev/sda1 rw
          """);

  private Optional<String> above(String path) {
    return table.unmountedAbove(Path.of(path));
  }

  @Test
  void onlyKnownLocalFileSystemsAreSyncedAsAWhole() {
    assertTrue(table.syncsAsAWhole(Path.of("/mnt/disk10/data")));
    assertFalse(table.syncsAsAWhole(Path.of("/srv/data")));
    assertFalse(new MountTable("", "").syncsAsAWhole(Path.of("/data")));
  }

  @Test
  void findsTheEmptyMountPointAtOrAboveAPath() {
    assertEquals(Optional.of("/mnt/disk1"), above("/mnt/disk1"));
    assertEquals(Optional.of("/mnt/disk1"), above("/mnt/disk1/data"));
    assertEquals(Optional.of("/mnt/my disk"), above("/mnt/my disk/data"));
  }

  @Test
  void knowsBindMountsButNotMountsThatAnotherHides() {
    assertTrue(table.isMountPoint(Path.of("/mnt/disk10/my home")));
    assertTrue(table.isMountPoint(Path.of("/proc")));
    assertFalse(table.isMountPoint(Path.of("/srv/hidden")));
    assertTrue(table.isShared(Path.of("/srv/hidden/file")));
    assertFalse(table.isShared(Path.of("/mnt/disk10/file")));
  }

  @Test
  void ignoresWhatIsMountedCommentedOutOrElsewhere() {
    assertEquals(Optional.empty(), above("/mnt/disk10/data"));
    assertEquals(Optional.empty(), above("/mnt/retired"));
    assertEquals(Optional.empty(), above("/srv"));
  }
}
