package dev.shunter.benchmark;

import static dev.shunter.benchmark.Table.atMost;
import static dev.shunter.benchmark.Table.number;
import static dev.shunter.benchmark.Table.ratio;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** How long migrations last with barriers and with shared bandwidth. Disks have no capacity. */
final class TimeCases {
  private static final int DISKS = 30;
  private static final int RACKS = 3;
  private static final int STREAMS = 5;
  private static final double SPEED = 1e8;
  private static final List<Integer> COPIES = List.of(3_000, 38_000);

  private TimeCases() {}

  private static Job job(Lab lab, Workload workload, boolean fixed, String... limits)
      throws IOException {
    return (fixed ? workload.withFixedSenders() : workload).write(lab, "time").limited(limits);
  }

  static Table barriers(Lab lab) throws IOException {
    Table table =
        new Table(
            "`barriers`: " + DISKS + " disks with 5 streams of 100 MB/s.",
            "Kind",
            "Copies",
            "Senders",
            "Rounds",
            "Fewest",
            "Duration ÷ bound",
            "Duration ÷ largest first (≤ 1)");
    for (Kind kind : lab.kinds()) {
      for (int copies : COPIES) {
        for (boolean fixed : kind.senders()) {
          Workload workload =
              kind.generate(DISKS, lab.scaled(copies), lab.seed()).withSizes(lab.seed());
          Figures plan =
              job(
                      lab,
                      workload,
                      fixed,
                      "--streams",
                      "" + STREAMS,
                      "--rate",
                      "" + SPEED,
                      "--barriers")
                  .verified();
          // Each round of a timeline is rounded up to a microsecond.
          double packed = workload.largestFirst(STREAMS) / SPEED * (1 + 1e-6);
          table.row(
              kind.label(),
              number(lab.scaled(copies)),
              fixed ? "fixed" : "free",
              number(plan.rounds()),
              number(plan.bound()),
              ratio(plan.overBound()),
              atMost(1, plan.seconds() / packed));
        }
      }
    }
    return table;
  }

  static Table bandwidth(Lab lab) throws IOException {
    Table table =
        new Table(
            "`bandwidth`: duration ÷ bound, for "
                + DISKS
                + " disks of 100 MB/s with 5 streams, in "
                + RACKS
                + " racks.",
            "Kind",
            "Copies",
            "Senders (≤ 1.02 fixed, 1.05 free)",
            "Links of 150 MB/s",
            "450 MB/s",
            "10 GB/s");
    for (Kind kind : lab.kinds()) {
      for (int copies : COPIES) {
        for (boolean fixed : kind.senders()) {
          Workload workload =
              kind.generate(DISKS, lab.scaled(copies), lab.seed())
                  .withSizes(lab.seed())
                  .inRacks(RACKS);
          List<Object> row =
              new ArrayList<>(
                  List.of(kind.label(), number(lab.scaled(copies)), fixed ? "fixed" : "free"));
          for (String link : List.of("150MB", "450MB", "10GB")) {
            Job job =
                job(
                    lab,
                    workload,
                    fixed,
                    "--streams",
                    "" + STREAMS,
                    "--bandwidth",
                    "" + SPEED,
                    "--link",
                    "rack=" + link);
            row.add(atMost(fixed ? 1.02 : 1.05, job.verified().overBound()));
          }
          table.row(row.toArray());
        }
      }
    }
    return table;
  }
}
