package dev.shunter.experiments.internal;

import dev.shunter.api.experiment.ExperimentReport;
import dev.shunter.api.experiment.ExperimentRequest;
import dev.shunter.api.format.Display;
import dev.shunter.experiments.internal.report.HtmlReport;
import dev.shunter.experiments.internal.report.Section;
import dev.shunter.experiments.internal.report.Sheet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The files of a finished evaluation. */
record Report(Map<String, String> files, List<String> findings) implements ExperimentReport {
  private static final List<String> RUN_COLUMNS =
      List.of(
          "correspondence",
          "seed",
          "algorithm",
          "rounds",
          "bound",
          "copies",
          "peak",
          "peak_deleting_last",
          "seconds",
          "bound_scope");

  static Report of(ExperimentRequest request, List<Part> parts, Scope scope, Results results) {
    Map<String, Section> sections = new LinkedHashMap<>();
    parts.forEach(part -> sections.put(part.name(), part.describe(scope, results)));
    Map<String, String> files = new LinkedHashMap<>();
    files.put("report.html", HtmlReport.of(method(request, scope), sections));
    sections.forEach((name, section) -> files.put(name + ".csv", section.sheet().csv()));
    List<List<String>> runs = results.runs().stream().map(Report::row).toList();
    files.put(
        "runs.csv", new Sheet("workload", List.of(new Sheet.Group("", RUN_COLUMNS)), runs).csv());
    return new Report(
        Collections.unmodifiableMap(files),
        sections.values().stream().flatMap(section -> section.findings().stream()).toList());
  }

  private static String method(ExperimentRequest request, Scope scope) {
    String settings =
        scope.settings().stream()
            .map(s -> "%s items and %s requests in setting %s".formatted(s.capacity(), s.load(), s))
            .collect(Collectors.joining(", "));
    return ("Each average is total rounds over total lower bounds, for %s from seed %s. Each of 60"
            + " disks takes %s. A name such as I-A is a scheme and a setting. The instances and the"
            + " bounds are our own, so expect the paper's order of algorithms rather than its digits."
            + " As in the paper, a bound is for one placement and plans without temporary copies.")
        .formatted(
            Display.count(request.instances(), "instance", "instances"), request.seed(), settings);
  }

  private static List<String> row(Run run) {
    return Stream.of(
            run.cell().family().name(),
            run.cell().correspondence(),
            run.seed(),
            run.algorithm(),
            run.rounds(),
            run.bound(),
            run.copies(),
            run.peak(),
            run.peakAsPlanned(),
            Sheet.number((double) run.elapsed().toNanos() / 1e9, 3),
            run.scope().label())
        .map(String::valueOf)
        .toList();
  }
}
