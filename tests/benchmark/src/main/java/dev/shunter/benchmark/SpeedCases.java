package dev.shunter.benchmark;

import static dev.shunter.benchmark.Table.atMost;
import static dev.shunter.benchmark.Table.number;
import static dev.shunter.benchmark.Table.seconds;

import dev.shunter.benchmark.Table.Judged;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;

/** How fast the default algorithm and the correspondences are without limits. */
final class SpeedCases {
  static final int DISKS = 10_000;
  static final int COPIES = 1_000_000;

  /** A baseline that has taken this many times as long has lost clearly enough. */
  private static final int FAR_BEHIND = 50;

  private SpeedCases() {}

  /** Returns a migration at full size, or at a fraction of it. */
  static Workload workload(Lab lab, Kind kind, int divisor) {
    return kind.generate(lab.scaled(DISKS / divisor), lab.scaled(COPIES / divisor), lab.seed());
  }

  static String size(Lab lab, int divisor) {
    return number(lab.scaled(DISKS / divisor))
        + " disks and "
        + number(lab.scaled(COPIES / divisor))
        + " copies";
  }

  static Table scale(Lab lab) throws IOException {
    Table table =
        new Table(
            "`scale`: " + size(lab, 1) + ", beside a tenth of both.",
            "Kind",
            "Rounds",
            "Bound",
            "`plan`",
            "`verify`",
            "`plan` of a tenth",
            "`plan` ÷ `verify` (≤ 3)",
            "`plan` ÷ tenth (≤ 13)",
            "`plan` ÷ `json.load` (≤ 1.3)");
    for (Kind kind : lab.kinds()) {
      Job large = workload(lab, kind, 1).write(lab, kind.label());
      Job small = workload(lab, kind, 10).write(lab, kind.label() + "-tenth");
      double[] took = lab.medians(large::plan, large::verify, small::plan, large::load);
      Figures plan = large.figures();
      table.row(
          kind.label(),
          new Judged(number(plan.rounds()), plan.nearBound()),
          number(plan.bound()),
          seconds(took[0]),
          seconds(took[1]),
          seconds(took[2]),
          atMost(3, took[0] / took[1]),
          atMost(13, took[0] / took[2]),
          atMost(1.3, took[0] / took[3]));
    }
    return table;
  }

  /** Unless it is {@code patient}, this stops a baseline that is far behind. */
  static Table baseline(Lab lab, boolean patient) throws IOException {
    Table table =
        new Table(
            "`baseline`: " + size(lab, 10) + ".",
            "Kind",
            "Bound",
            "`auto` rounds",
            "`weighted-matching` rounds",
            "`auto`",
            "`weighted-matching`",
            "Speed-up (≥ 40)");
    for (Kind kind : lab.kinds()) {
      race(lab, kind, patient, table);
    }
    return table;
  }

  private static void race(Lab lab, Kind kind, boolean patient, Table table) throws IOException {
    Job job = workload(lab, kind, 10).write(lab, kind.label());
    Lab.Run auto = () -> job.plan("--algorithm", "auto");
    double before = lab.medians(auto)[0];
    Figures ours = job.figures();
    double slow = patient ? Double.POSITIVE_INFINITY : FAR_BEHIND * before;
    OptionalInt theirs = OptionalInt.empty();
    try {
      slow = job.planWithin(slow, "--algorithm", "weighted-matching");
      theirs = OptionalInt.of(job.figures().rounds());
    } catch (Lab.Overdue stopped) {
      System.err.println(stopped.getMessage());
    }
    double fast = (before + lab.medians(auto)[0]) / 2;
    String over = theirs.isPresent() ? "" : "over ";
    table.row(
        kind.label(),
        number(ours.bound()),
        theirs.isPresent()
            ? new Judged(number(ours.rounds()), ours.rounds() <= theirs.getAsInt())
            : number(ours.rounds()),
        theirs.isPresent() ? number(theirs.getAsInt()) : "stopped",
        seconds(fast),
        over + seconds(slow),
        new Judged(over + Table.ratio(slow / fast), slow / fast >= 40));
  }

  /** Plans onto groupings, and then onto a target that already names the disks that were chosen. */
  static Table correspondence(Lab lab) throws IOException {
    Table table =
        new Table(
            "`correspondence`: " + size(lab, 1) + ".",
            "Kind",
            "Correspondence",
            "Rounds",
            "Match and plan",
            "Plan alone",
            "Matching ÷ plan (≤ 1)");
    for (Kind kind : lab.kinds()) {
      Workload workload = workload(lab, kind, 1);
      Path current = workload.writeCurrent(lab.file(kind.label() + ".json"));
      Job matched =
          new Job(lab, current, workload.writeTarget(lab.file("groups.json"), disk -> ""));
      Job placed = new Job(lab, current, lab.file("placed.json"));
      for (String name : List.of("balanced", "min-max", "min-sum")) {
        double[] took =
            lab.medians(
                () -> matched.plan("--correspondence", name),
                () -> {
                  workload.writeTarget(placed.target(), matched.figures().placement()::get);
                  return placed.plan();
                });
        table.row(
            kind.label(),
            "`" + name + "`",
            number(matched.figures().rounds()),
            seconds(took[0]),
            seconds(took[1]),
            atMost(1, took[0] / took[1] - 1));
      }
    }
    return table;
  }
}
