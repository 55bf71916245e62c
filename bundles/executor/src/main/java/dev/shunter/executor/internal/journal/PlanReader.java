package dev.shunter.executor.internal.journal;

import dev.shunter.model.Disk;
import dev.shunter.model.Field.Owner;
import dev.shunter.model.Layout;
import dev.shunter.model.Limits;
import dev.shunter.model.LowerBound;
import dev.shunter.model.LowerBound.Scope;
import dev.shunter.model.Migration;
import dev.shunter.model.Plan;
import dev.shunter.model.Schedule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Rebuilds a plan from the records of {@link PlanWriter}. A record that makes no sense is an
 * IllegalArgumentException or an IndexOutOfBoundsException.
 */
final class PlanReader {
  /** The types of the records that make up a plan. */
  static final Set<String> TYPES =
      Set.of(
          "layout",
          "whole",
          "collection",
          "item",
          "disk",
          "holds",
          "options",
          "link",
          "placement",
          "origin",
          "copy",
          "delete",
          "cleanup");

  private static final int START = 4;
  private static final int END = 5;

  private final List<Layout.Builder> layouts = new ArrayList<>();
  private final Schedule.Builder schedule = Schedule.builder();
  private Line options = new Line("options");
  private Limits links = Limits.DEFAULT;
  private Line placement = new Line("placement");
  private Line origin = new Line("origin");

  void read(Line line) {
    switch (line.type()) {
      case "layout" -> layouts.add(Layout.builder(line.text(0)));
      case "whole" -> layout().attributes(line.attributes(Owner.LAYOUT));
      case "collection" -> layout().collection(line.get("id"), line.attributes(Owner.COLLECTION));
      case "item" ->
          layout().attributes(layout().item(line.get("id")), line.attributes(Owner.ITEM));
      case "disk" -> layout().addDisk(disk(line));
      case "holds" -> {
        for (int field = 1; field < line.size(); field++) {
          layout().addCopy(line.number(0), line.number(field));
        }
      }
      case "options" -> options = line;
      case "link" -> links = links.withLink(line.text(0), Double.parseDouble(line.text(1)));
      case "placement" -> placement = line;
      case "origin" -> origin = line;
      case "copy" ->
          schedule.copy(
              line.number(0),
              line.number(1),
              line.number(2),
              line.number(3),
              time(line, START),
              time(line, END));
      case "delete" ->
          schedule.delete(line.number(0), line.number(1), line.number(3), time(line, START));
      case "cleanup" -> schedule.cleanup(line.number(1), line.number(3));
      default -> throw new IllegalArgumentException("a plan has no record " + line.type());
    }
  }

  private Layout.Builder layout() {
    return layouts.get(layouts.size() - 1);
  }

  private static double time(Line line, int field) {
    return line.size() > field ? Double.parseDouble(line.text(field)) : Double.NaN;
  }

  private static Disk disk(Line line) {
    Disk.Builder disk = Disk.builder().set(line.attributes(Owner.DISK));
    line.find("id").ifPresent(disk::id);
    return disk.build();
  }

  /** Returns the plan, verified afresh. */
  Plan plan() {
    Migration migration =
        Migration.builder(layouts.get(0).build(), layouts.get(1).build())
            .limits(limits())
            .prune(Boolean.parseBoolean(options.get("prune")))
            .archive(options.find("archive").orElse(null))
            .build();
    int[] disks = new int[placement.size()];
    Arrays.setAll(disks, placement::number);
    LowerBound bound = LowerBound.of(Integer.parseInt(origin.get("rounds")), origin.get("reason"));
    Optional<String> seconds = origin.find("seconds");
    if (seconds.isPresent()) {
      bound = bound.withSeconds(Double.parseDouble(seconds.get()), origin.get("secondsReason"));
    }
    return Plan.verify(migration.place(disks), schedule.build())
        .lowerBound(bound.withScopes(scope("scope"), scope("secondsScope")))
        .algorithm(origin.get("algorithm"))
        .correspondence(origin.get("correspondence"))
        .seed(Long.parseLong(origin.get("seed")))
        .build();
  }

  private Scope scope(String name) {
    return origin.find(name).map(Scope::of).orElse(Scope.NO_TEMPORARY_COPIES);
  }

  private Limits limits() {
    Limits plain =
        links
            .withBarriers(options.find("barriers").isPresent())
            .withStreams(Long.parseLong(options.get("streams")))
            .withDuplex(Boolean.parseBoolean(options.get("duplex")));
    Limits capped =
        options.find("maxParallel").map(Long::valueOf).map(plain::withMaxParallel).orElse(plain);
    Limits rated = options.find("rate").map(Double::valueOf).map(capped::withRate).orElse(capped);
    return options.find("bandwidth").map(Double::valueOf).map(rated::withBandwidth).orElse(rated);
  }
}
