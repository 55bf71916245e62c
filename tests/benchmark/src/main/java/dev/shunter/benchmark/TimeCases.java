package dev.shunter.benchmark;

import static dev.shunter.benchmark.Table.atMost;
import static dev.shunter.benchmark.Table.number;
import static dev.shunter.benchmark.Table.ratio;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** How long migrations last with barriers and with shared bandwidth. Disks have no capacity. */
final class TimeCases {
  private static final int DISKS = 30;
  private static final int RACKS = 3;
  private static final int STREAMS = 5;
  private static final double SPEED = 1e8;
  private static final List<Integer> COPIES = List.of(3_000, 38_000);
  private static final List<String> LINKS = List.of("rack=150MB", "rack=450MB", "rack=10GB");

  private TimeCases() {}

  /** Gives the cells that follow a workload's name in its row. */
  private interface Cells {
    List<Object> of(Workload workload, Job job, boolean fixed) throws IOException;
  }

  private static Table measure(Lab lab, String title, List<String> columns, Cells cells)
      throws IOException {
    Table table =
        new Table(
            title,
            Stream.concat(Stream.of("Kind", "Copies", "Senders"), columns.stream())
                .toArray(String[]::new));
    for (Kind kind : lab.kinds()) {
      for (int copies : COPIES) {
        for (boolean fixed : kind.senders()) {
          Workload workload =
              kind.generate(DISKS, lab.scaled(copies), lab.seed())
                  .withSizes(lab.seed())
                  .inRacks(RACKS);
          Job job = (fixed ? workload.withFixedSenders() : workload).write(lab, "time");
          List<Object> row =
              new ArrayList<>(
                  List.of(kind.label(), number(lab.scaled(copies)), fixed ? "fixed" : "free"));
          row.addAll(cells.of(workload, job, fixed));
          table.row(row.toArray());
        }
      }
    }
    return table;
  }

  static Table barriers(Lab lab) throws IOException {
    return measure(
        lab,
        "`barriers`: " + DISKS + " disks with 5 streams of 100 MB/s.",
        List.of("Rounds", "Fewest", "Duration ÷ bound", "Duration ÷ largest first (≤ 1)"),
        (workload, job, fixed) -> {
          Figures plan =
              job.limited("--streams", "" + STREAMS, "--rate", "" + SPEED, "--barriers").verified();
          // Each round of a timeline is rounded up to a microsecond.
          double packed = workload.largestFirst(STREAMS) / SPEED * (1 + 1e-6);
          return List.of(
              number(plan.rounds()),
              number(plan.bound()),
              ratio(plan.overBound()),
              atMost(1, plan.seconds() / packed));
        });
  }

  static Table bandwidth(Lab lab) throws IOException {
    return measure(
        lab,
        "`bandwidth`: duration ÷ bound (≤ 1.02 with fixed senders, else 1.05), for %d disks of 100 MB/s with 5 streams, in %d racks."
            .formatted(DISKS, RACKS),
        LINKS,
        (workload, job, fixed) -> {
          List<Object> cells = new ArrayList<>();
          for (String link : LINKS) {
            Job linked =
                job.limited("--streams", "" + STREAMS, "--bandwidth", "" + SPEED, "--link", link);
            cells.add(atMost(fixed ? 1.02 : 1.05, linked.verified().overBound()));
          }
          return cells;
        });
  }
}
