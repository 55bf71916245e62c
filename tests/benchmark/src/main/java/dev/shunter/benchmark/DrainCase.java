package dev.shunter.benchmark;

import static dev.shunter.benchmark.Table.number;
import static dev.shunter.benchmark.Table.seconds;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** Sets {@code retarget --drain} beside {@code convert}, which only reads and writes the layout. */
final class DrainCase {
  private static final int COPIES = 3_000_000;
  private static final int ONE_IN = 100;

  private DrainCase() {}

  static Table run(Lab lab) throws IOException {
    int disks = lab.scaled(SpeedCases.DISKS);
    int copies = lab.scaled(COPIES);
    List<List<String>> drains =
        IntStream.range(0, disks / ONE_IN)
            .mapToObj(k -> List.of("--drain", "d" + k * ONE_IN))
            .toList();
    Table table =
        new Table(
            "`drain`: "
                + drains.size()
                + " of "
                + number(disks)
                + " disks that hold "
                + number(copies)
                + " copies.",
            "Items",
            "`retarget`",
            "`convert`",
            "Ratio (≤ 3)");
    for (boolean sized : List.of(false, true)) {
      Workload workload = Kind.REPLICAS.generate(disks, copies, lab.seed());
      Path layout =
          (sized ? workload.withSizesAndCapacities(lab.seed()) : workload)
              .writeCurrent(lab.file("layout.json"));
      double[] took =
          lab.medians(
              () ->
                  lab.migrate(
                      List.of("retarget", layout, "--out", lab.file("drained.json"), drains)),
              () -> lab.migrate(List.of("convert", layout, "--out", lab.file("same.json"))));
      table.row(
          sized ? "sized, with capacities" : "equal",
          seconds(took[0]),
          seconds(took[1]),
          Table.atMost(3, took[0] / took[1]));
    }
    return table;
  }
}
