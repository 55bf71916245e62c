package dev.shunter.benchmark;

import static dev.shunter.benchmark.Table.atMost;
import static dev.shunter.benchmark.Table.number;
import static dev.shunter.benchmark.Table.ratio;
import static dev.shunter.benchmark.Table.seconds;

import java.io.IOException;

/** What sizes, capacities and streams cost in planning time, and how good the timelines are. */
final class LimitCases {
  private static final String[] STREAMS = {"--streams", "5"};
  private static final String[] TIMED = {"--streams", "5", "--rate", "100MB"};
  private static final int SMALL_DISKS = 60;
  private static final int SMALL_COPIES = 6_000;

  private LimitCases() {}

  static Table limits(Lab lab) throws IOException {
    Table table =
        new Table(
            "`limits`: " + SpeedCases.size(lab, 1) + ", with sizes, capacities and 5 streams.",
            "Kind",
            "Rounds",
            "Bound",
            "No limits",
            "Limits",
            "Ratio (≤ 3)",
            "Limits and `--rate`",
            "Ratio (≤ 2)",
            "Duration ÷ bound (≤ 1.05)");
    for (Kind kind : lab.kinds()) {
      Workload workload = SpeedCases.workload(lab, kind, 1);
      Job free = workload.write(lab, kind.label());
      Job limited =
          workload
              .withSizesAndCapacities(lab.seed())
              .write(lab, kind.label() + "-sized")
              .limited(STREAMS);
      Job timed = limited.limited(TIMED);
      double[] took = lab.medians(free::plan, limited::plan, timed::plan);
      limited.verify();
      timed.verify();
      Figures rounds = limited.figures();
      Figures timeline = timed.figures();
      table.row(
          kind.label(),
          number(rounds.rounds()),
          number(rounds.bound()),
          seconds(took[0]),
          seconds(took[1]),
          atMost(3, took[1] / took[0]),
          seconds(took[2]),
          atMost(2, took[2] / took[0]),
          atMost(1.05, timeline.overBound()));
    }
    return table;
  }

  static Table duration(Lab lab) throws IOException {
    lab.deployFirstFit();
    int copies = lab.scaled(SMALL_COPIES);
    Table table =
        new Table(
            "`duration`: the length of the migration itself, for "
                + SMALL_DISKS
                + " disks and "
                + number(copies)
                + " copies with sizes, capacities and 5 streams of 100 MB/s.",
            "Kind",
            "Senders",
            "Bound",
            "`auto`",
            "`first-fit`",
            "`auto` ÷ bound (≤ 1.05)",
            "`first-fit` ÷ `auto`");
    for (Kind kind : lab.kinds()) {
      for (boolean fixed : kind.senders()) {
        Workload workload =
            kind.generate(SMALL_DISKS, copies, lab.seed()).withSizesAndCapacities(lab.seed());
        Job job =
            (fixed ? workload.withFixedSenders() : workload)
                .write(lab, kind.label())
                .limited(TIMED);
        Figures ours = job.verified("--algorithm", "auto");
        Figures theirs = job.verified("--algorithm", "first-fit");
        table.row(
            kind.label(),
            fixed ? "fixed" : "free",
            wholeSeconds(ours.secondsBound()),
            wholeSeconds(ours.seconds()),
            wholeSeconds(theirs.seconds()),
            atMost(1.05, ours.overBound()),
            ratio(theirs.seconds() / ours.seconds()));
      }
    }
    return table;
  }

  private static String wholeSeconds(double seconds) {
    return number(Math.round(seconds)) + " s";
  }
}
