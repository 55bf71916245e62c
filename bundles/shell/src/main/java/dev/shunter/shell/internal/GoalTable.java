package dev.shunter.shell.internal;

import dev.shunter.api.format.Display;
import dev.shunter.api.goal.Finding;
import dev.shunter.api.retarget.GoalOutcome;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Sets the goals' figures side by side. */
final class GoalTable {
  private GoalTable() {}

  /** Returns each goal before and after a retarget, and what stands in the way. */
  static List<String> of(List<GoalOutcome> goals) {
    Table table = new Table("lrrrll", "   ");
    table.row("Goal", "Before", "After", "Best", "Met", "Figure");
    Map<String, List<String>> obstacles = new LinkedHashMap<>();
    for (GoalOutcome goal : goals) {
      Finding after = goal.after();
      table.row(
          goal.name(),
          figure(goal.before().figure()),
          figure(after.figure()),
          figure(after.best()),
          met(after),
          after.label());
      goal.obstacle()
          .ifPresent(
              clause ->
                  obstacles.computeIfAbsent(clause, none -> new ArrayList<>()).add(goal.name()));
    }
    List<String> lines = new ArrayList<>(table.lines());
    obstacles.forEach(
        (clause, names) -> lines.add("In the way of " + String.join(", ", names) + ": " + clause));
    return lines;
  }

  /** Returns each goal's figure for one layout. */
  static List<String> of(Map<String, Finding> findings) {
    Table table = new Table("lrrll", "   ");
    table.row("Goal", "Now", "Best", "Met", "Figure");
    findings.forEach(
        (name, now) ->
            table.row(name, figure(now.figure()), figure(now.best()), met(now), now.label()));
    return table.lines();
  }

  private static String met(Finding finding) {
    return finding.met() ? "yes" : "no";
  }

  private static String figure(double value) {
    return value == Math.rint(value)
        ? Display.number((long) value)
        : String.format(Locale.ROOT, "%,.3f", value);
  }
}
