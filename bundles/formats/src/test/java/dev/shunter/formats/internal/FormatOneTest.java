package dev.shunter.formats.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.shunter.api.format.Input;
import dev.shunter.api.format.LayoutPair;
import dev.shunter.model.Disk;
import dev.shunter.model.Migration;
import dev.shunter.model.Plan;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Files as release 1.0 wrote them. Every later release must open them: never edit them. */
class FormatOneTest extends Desk {
  private static final Path STORED = Path.of("src/test/resources/format-1");

  private final LayoutPair layouts =
      formats.readLayouts(stored("current.json"), stored("target.csv"), this);
  private final Plan plan =
      formats
          .readPlan(
              stored("plan.json"),
              Migration.builder(layouts.current(), layouts.target()).build(),
              this)
          .verify();

  private static Input stored(String name) {
    return Input.of(STORED.resolve(name));
  }

  @Test
  void everyFieldOpens() {
    assertEquals(
        Disk.builder()
            .id("d1")
            .capacity(5_000_000_000L)
            .streams(2)
            .rate(5e7)
            .diskClass("ssd")
            .rack("r1")
            .load(40)
            .path("/mnt/d1")
            .build(),
        layouts.current().disks().get(0));
    assertEquals(List.of("d1"), layouts.current().order(0));
    assertEquals(List.of("/data"), layouts.current().logDirs(0));
    assertEquals(80, plan.schedule().seconds(plan.problem()));
    assertEquals(7, plan.seed());
  }

  @Test
  void theyAreWrittenBackUnchanged() throws IOException {
    assertEquals(Files.readString(STORED.resolve("current.json")), written(layouts.current()));
    assertEquals(Files.readString(STORED.resolve("plan.json")), written(plan, "json", false));
  }

  @Test
  void theTableKeepsItsColumns() throws IOException {
    assertEquals(
        """
        round,action,item,from,to,size,start,end
        1,copy,b,d2,d3,2000000000,0,20
        2,delete,b,d2,,2000000000,20,
        2,copy,a,d1,d2,3000000000,20,80
        2,copy,007,d1,d3,0,20.5,20.501
        cleanup,delete,a,d1,,3000000000,,
        cleanup,delete,007,d1,,0,,
        """,
        written(plan, "csv", false));
  }

  @Test
  void theSummaryOfATimelineLeadsWithTime() throws IOException {
    assertEquals(
        """
        Expected duration 1 min 20 s, at the lower bound according to the plan's file

          Bound on time   1 min 20 s according to the plan's file: d2 is busy that long
          Bottleneck      d2, busy for 1 min 20 s (100% of the time)
          Round by round  1 min 20 s in 2 rounds, at the lower bound according to the plan's file
          Lower bound     2 rounds according to the plan's file: d3 must receive 2 items
          Copies          3, total size 5 GB
          Deletes         3: 1 on the way to make room, 2 at the end
          Busiest disks   d2 sends 1 and receives 1
                          d1 sends 2
                          d3 receives 2
          Peak space      3 GB on d2, 75% of its capacity (2 GB before, 3 GB after)
          Limits          1 to 2 streams on a disk, rate 100 MB/s
          Made by         algorithm auto, correspondence direct, seed 7

        Round 1
          0:00:00.0  copy    b    d2 -> d3

        Round 2
          0:00:20.0  delete  b    from d2
          0:00:20.0  copy    a    d1 -> d2
          0:00:20.5  copy    007  d1 -> d3

        Cleanup
          delete  a    from d1
          delete  007  from d1
        """,
        written(plan, "text", false));
  }
}
