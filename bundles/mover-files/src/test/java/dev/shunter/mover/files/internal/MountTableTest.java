package dev.shunter.mover.files.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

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
          "/dev/sdb /mnt/disk10 xfs rw 0 0\n");

  private Optional<String> above(String path) {
    return table.unmountedAbove(Path.of(path));
  }

  @Test
  void findsTheEmptyMountPointAtOrAboveAPath() {
    assertEquals(Optional.of("/mnt/disk1"), above("/mnt/disk1"));
    assertEquals(Optional.of("/mnt/disk1"), above("/mnt/disk1/data"));
    assertEquals(Optional.of("/mnt/my disk"), above("/mnt/my disk/data"));
  }

  @Test
  void ignoresWhatIsMountedCommentedOutOrElsewhere() {
    assertEquals(Optional.empty(), above("/mnt/disk10/data"));
    assertEquals(Optional.empty(), above("/mnt/retired"));
    assertEquals(Optional.empty(), above("/srv"));
  }
}
