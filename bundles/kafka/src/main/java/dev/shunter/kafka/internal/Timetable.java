package dev.shunter.kafka.internal;

import dev.shunter.api.format.Display;
import dev.shunter.api.format.PlanOutput;
import dev.shunter.api.format.SpaceUnit;
import dev.shunter.api.format.Verdicts;
import dev.shunter.model.Limits;
import dev.shunter.model.Plan;
import dev.shunter.model.Steps;
import dev.shunter.model.Usage;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Tells the operator how long each round file should take, as far as sizes and speeds are known.
 */
final class Timetable {
  /** More files than this are tedious to run. */
  private static final int MANY_FILES = 200;

  private final Plan plan;
  private final Usage usage;
  private final SpaceUnit space;
  private final List<String> lines = new ArrayList<>();

  Timetable(Plan plan) {
    this.plan = plan;
    usage = Usage.of(plan);
    space = SpaceUnit.of(plan.problem());
  }

  void add(String file, Batches.Batch batch) {
    String work =
        batch.round() >= 0
            ? work(batch.round())
            : batch.round() == Batches.Batch.INSIDE ? "moves between log directories" : "no copies";
    lines.add(file + ": " + work);
  }

  private String work(int round) {
    Steps copies = plan.schedule().copies();
    DoubleSummaryStatistics sizes =
        IntStream.range(copies.first(round), copies.first(round + 1))
            .mapToDouble(copy -> plan.problem().size(copies.item(copy)))
            .summaryStatistics();
    return "%s, %s in all, the largest %s%s"
        .formatted(
            Display.count(sizes.getCount(), "copy", "copies"),
            space.show(sizes.getSum()),
            space.show(sizes.getMax()),
            plan.timed() ? ", " + time(usage.roundSeconds(round)) : "");
  }

  private String time(double seconds) {
    Limits limits = plan.problem().limits();
    return (limits.shared() && !limits.barriers() ? "at least " : "about ")
        + Display.duration(seconds);
  }

  void tell(PlanOutput output) {
    if (space != SpaceUnit.ITEMS && plan.schedule().rounds() > 0) {
      lines.forEach(output::inform);
      String verdict =
          Verdicts.onTime(plan)
              .filter(words -> plan.problem().limits().barriers())
              .map(", "::concat)
              .orElse("");
      output.inform(
          plan.timed()
              ? "The files take %s%s.".formatted(time(usage.roundByRoundSeconds()), verdict)
              : "The files take as long as copying %s on one stream%s. Give --throttle or --rate for their durations."
                  .formatted(space.show(usage.roundByRoundSeconds()), verdict));
    }
    if (lines.size() > MANY_FILES) {
      output.warn(
          "there are %s round files; with more --streams there would be fewer"
              .formatted(Display.number(lines.size())));
    }
  }
}
