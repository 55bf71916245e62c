package dev.shunter.test.directories;

import dev.shunter.api.Monitor;
import dev.shunter.formats.internal.DefaultFormats;
import dev.shunter.formats.internal.json.JsonPlanFormat;
import dev.shunter.model.Limits;
import dev.shunter.model.Migration;
import dev.shunter.model.Plan;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Puts a plan and its layouts in files, for the command line. */
record PlanFiles(Plan plan) {
  /** Returns the arguments of apply that name the files and give the plan's limits. */
  List<Object> write(Path directory) {
    DefaultFormats formats = new DefaultFormats();
    Migration migration = plan.problem().migration();
    formats.replace(
        directory.resolve("current.json"), out -> formats.writeLayout(migration.current(), out));
    formats.replace(
        directory.resolve("target.json"), out -> formats.writeLayout(migration.target(), out));
    formats.addPlanFormat(new JsonPlanFormat(), Map.of("service.id", 1L, "shunter.name", "json"));
    formats.planWriter("json").write(plan, directory.resolve("plan.json"), Monitor.NONE);
    Limits limits = migration.limits();
    List<Object> words =
        new ArrayList<>(List.of("current.json", "target.json", "--plan", "plan.json"));
    words.add("--streams=" + limits.streams());
    limits.maxParallel().ifPresent(most -> words.add("--max-parallel=" + most));
    if (limits.duplex()) {
      words.add("--duplex");
    }
    if (migration.prune()) {
      words.add("--prune");
    }
    return words;
  }
}
