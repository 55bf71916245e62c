package dev.shunter.benchmark;

import static dev.shunter.benchmark.Table.atMost;
import static dev.shunter.benchmark.Table.number;
import static dev.shunter.benchmark.Table.seconds;

import dev.shunter.benchmark.Table.Judged;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** How fast the default algorithm and the correspondences are without limits. */
final class SpeedCases {
  static final int DISKS = 10_000;
  static final int COPIES = 1_000_000;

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
            "`plan` ÷ tenth (≤ 13)");
    for (Kind kind : Kind.values()) {
      Job large = workload(lab, kind, 1).write(lab, kind.label());
      Job small = workload(lab, kind, 10).write(lab, kind.label() + "-tenth");
      double[] took = lab.medians(large::plan, large::verify, small::plan);
      Figures plan = large.figures();
      table.row(
          kind.label(),
          new Judged(number(plan.rounds()), plan.nearBound()),
          number(plan.bound()),
          seconds(took[0]),
          seconds(took[1]),
          seconds(took[2]),
          atMost(3, took[0] / took[1]),
          atMost(13, took[0] / took[2]));
    }
    return table;
  }

  static Table baseline(Lab lab) throws IOException {
    Table table =
        new Table(
            "`baseline`: " + size(lab, 10) + ".",
            "Kind",
            "`auto` rounds",
            "`weighted-matching` rounds",
            "`auto`",
            "`weighted-matching`",
            "Speed-up (≥ 20)");
    for (Kind kind : Kind.values()) {
      Job job = workload(lab, kind, 10).write(lab, kind.label());
      double fast = lab.medians(() -> job.plan("--algorithm", "auto"))[0];
      int rounds = job.figures().rounds();
      double slow = job.plan("--algorithm", "weighted-matching");
      int theirs = job.figures().rounds();
      table.row(
          kind.label(),
          new Judged(number(rounds), rounds <= theirs),
          number(theirs),
          seconds(fast),
          seconds(slow),
          new Judged(Table.ratio(slow / fast), slow / fast >= 20));
    }
    return table;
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
    for (Kind kind : Kind.values()) {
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
