package dev.shunter.executor.internal.journal;

import dev.shunter.model.Attributes;
import dev.shunter.model.Disk;
import dev.shunter.model.IntLists;
import dev.shunter.model.Layout;
import dev.shunter.model.Limits;
import dev.shunter.model.LowerBound;
import dev.shunter.model.Migration;
import dev.shunter.model.Plan;
import dev.shunter.model.Schedule;
import dev.shunter.model.Steps;
import java.io.IOException;
import java.util.Map;
import java.util.stream.DoubleStream;

/** Writes a plan with both its layouts as records, for {@link PlanReader}. */
final class PlanWriter {
  private static final int ITEMS_PER_LINE = 1000;

  private final JournalFile file;

  PlanWriter(JournalFile file) {
    this.file = file;
  }

  void write(Plan plan) throws IOException {
    Migration migration = plan.problem().migration();
    write(migration.current());
    write(migration.target());
    write(options(migration));
    for (Map.Entry<String, Double> link : migration.limits().links().entrySet()) {
      write(new Line("link").add(link.getKey()).add(link.getValue()));
    }
    Line placement = new Line("placement");
    for (int disk : plan.problem().placement()) {
      placement.add(disk);
    }
    write(placement);
    write(origin(plan));
    Schedule schedule = plan.schedule();
    write("copy", schedule.copies(), schedule.rounds());
    write("delete", schedule.deletes(), schedule.rounds());
    write("cleanup", schedule.cleanup(), 1);
  }

  private void write(Layout layout) throws IOException {
    write(new Line("layout").add(layout.name()));
    if (!layout.attributes().equals(Attributes.NONE)) {
      write(new Line("whole").put(layout.attributes()));
    }
    for (Map.Entry<String, Attributes> collection : layout.collections().entrySet()) {
      write(new Line("collection").put("id", collection.getKey()).put(collection.getValue()));
    }
    for (int item = 0; item < layout.itemCount(); item++) {
      write(new Line("item").put("id", layout.itemId(item)).put(layout.attributes(item)));
    }
    IntLists contents = layout.contents();
    for (int disk = 0; disk < contents.rows(); disk++) {
      write(fields(layout.disks().get(disk)));
      for (int from = contents.start(disk); from < contents.end(disk); from += ITEMS_PER_LINE) {
        Line line = new Line("holds").add(disk);
        for (int at = from; at < Math.min(from + ITEMS_PER_LINE, contents.end(disk)); at++) {
          line.add(contents.at(at));
        }
        write(line);
      }
    }
  }

  private static Line fields(Disk disk) {
    Line line = new Line("disk");
    if (!disk.id().isEmpty()) {
      line.put("id", disk.id());
    }
    return line.put(disk.attributes());
  }

  private static Line options(Migration migration) {
    Limits limits = migration.limits();
    Line line = new Line("options").put("streams", limits.streams()).put("duplex", limits.duplex());
    limits.maxParallel().ifPresent(value -> line.put("maxParallel", value));
    limits.rate().ifPresent(value -> line.put("rate", value));
    limits.bandwidth().ifPresent(value -> line.put("bandwidth", value));
    if (limits.barriers()) {
      line.put("barriers", true);
    }
    migration.archiveId().ifPresent(id -> line.put("archive", id));
    return line.put("prune", migration.prune());
  }

  private static Line origin(Plan plan) {
    LowerBound bound = plan.lowerBound();
    Line line =
        new Line("origin")
            .put("algorithm", plan.algorithm())
            .put("correspondence", plan.correspondence())
            .put("seed", plan.seed())
            .put("rounds", bound.rounds())
            .put("reason", bound.reason())
            .put("scope", bound.scope().label())
            .put("secondsScope", bound.secondsScope().label());
    bound
        .seconds()
        .ifPresent(value -> line.put("seconds", value).put("secondsReason", bound.secondsReason()));
    return line;
  }

  private void write(String type, Steps steps, int rounds) throws IOException {
    for (int round = 0; round < rounds; round++) {
      for (int step = steps.first(round); step < steps.first(round + 1); step++) {
        Line line = new Line(type).add(round).add(steps.item(step));
        line.add(steps.sender(step)).add(steps.disk(step));
        DoubleStream.of(steps.start(step), steps.end(step))
            .takeWhile(time -> !Double.isNaN(time))
            .forEach(line::add);
        write(line);
      }
    }
  }

  private void write(Line line) throws IOException {
    file.append(line.encode());
  }
}
