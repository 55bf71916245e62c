package dev.shunter.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Two layout files under some limits, and the JSON plan that was last made for them. */
record Job(Lab lab, Path current, Path target, List<String> limits) {
  Job(Lab lab, Path current, Path target) {
    this(lab, current, target, List.of());
  }

  Job limited(String... flags) {
    return new Job(lab, current, target, List.of(flags));
  }

  double plan(String... flags) throws IOException {
    return planWithin(Lab.PATIENCE, flags);
  }

  double planWithin(double patience, String... flags) throws IOException {
    return lab.migrate(
        List.of(
            "plan",
            current,
            target,
            limits,
            List.of(flags),
            "--format",
            "json",
            "--out",
            planFile()),
        patience);
  }

  double verify() throws IOException {
    return lab.migrate(List.of("verify", current, target, planFile(), limits));
  }

  /** Plans and verifies. */
  Figures verified(String... flags) throws IOException {
    plan(flags);
    verify();
    return figures();
  }

  /** Times Python's parser on the two layouts and the plan. */
  double load() throws IOException {
    String script = "import json, sys; kept = [json.load(open(name)) for name in sys.argv[1:]]";
    return lab.execute(List.of("python3", "-c", script, current, target, planFile()));
  }

  Figures figures() throws IOException {
    return Figures.of(planFile());
  }

  private Path planFile() {
    return Path.of(target + String.join("", limits) + ".plan");
  }
}
