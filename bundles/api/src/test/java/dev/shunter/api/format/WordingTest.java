package dev.shunter.api.format;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WordingTest {
  private static final Wording KAFKA = Wording.of(Map.of("disk", "broker", "item", "partition"));
  private static final Wording CEPH = Wording.of(Map.of("disk", "OSD", "item", "PG"));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          an item on a disk | a partition on a broker | a PG on an OSD
          Disks hold 3 items. | Brokers hold 3 partitions. | OSDs hold 3 PGs.
          each disk's share (items) | each broker's share (partitions) | each OSD's share (PGs)
          """)
  void speaksOfAStorageSystemsOwnThings(String plain, String kafka, String ceph) {
    assertEquals(plain, Wording.PLAIN.display(plain));
    assertEquals(kafka, KAFKA.display(plain));
    assertEquals(ceph, CEPH.display(plain));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"disk-1 has item.7", "/mnt/disk", "no such id as 'disk'", "a--b or '--c'"})
  void leavesIdsAlone(String message) {
    assertEquals(message, KAFKA.display(message));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          more than --max-parallel 2 copies | more than “max-parallel” 2 copies
          no room; add a disk with --add | no room; add a broker with “add”
          scan again, and apply with a new --journal | scan again, and apply as a new migration
          rename it, or scan with --exclude | rename it, or give the storage the setting “exclude”
          7 has no rack; to name it: --add 7,rack=RACK | 7 has no rack
          """)
  void namesNoFlag(String message, String shown) {
    assertEquals(shown, KAFKA.display(message));
  }
}
