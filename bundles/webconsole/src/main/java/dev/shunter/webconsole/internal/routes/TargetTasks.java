package dev.shunter.webconsole.internal.routes;

import dev.shunter.api.Planner;
import dev.shunter.api.format.Formats;
import dev.shunter.api.format.Input;
import dev.shunter.api.format.Units;
import dev.shunter.api.retarget.RetargetRequest;
import dev.shunter.api.retarget.Retargeter;
import dev.shunter.model.Disk;
import dev.shunter.model.Layout;
import dev.shunter.webconsole.internal.http.Fields;
import dev.shunter.webconsole.internal.jobs.Task;
import dev.shunter.webconsole.internal.views.Proposal;
import java.util.List;
import java.util.Optional;

/** Turns a request for a target into work. Options are checked at once, files later. */
record TargetTasks(Planner planner, Formats formats, Retargeter retargeter) {
  private static final List<String> FIELDS =
      SharedOptions.fieldsWith(
          "drain", "add", "even", "demand", "maxRounds", "headroom", "capacity", "load");

  Task propose(Fields request) {
    request.only(FIELDS);
    Uploads uploads = new Uploads();
    Input current = uploads.required(request, "current");
    Optional<Input> sizes = uploads.optional(request, "sizes");
    Optional<Input> demand = uploads.optional(request, "demand");
    SharedOptions options = SharedOptions.read(request, planner);
    List<Disk> drained = disks(request, "drain", List.of("id"));
    List<Disk> added = disks(request, "add", List.of("id", "capacity", "load", "rack", "class"));
    Disk defaults = withSpace(request, Disk.builder()).build();
    boolean even = request.flag("even").orElse(false);
    Optional<Integer> maxRounds = request.whole("maxRounds", 0, Integer.MAX_VALUE);
    long headroom = request.parse("headroom", text -> Units.space("headroom", text)).orElse(0L);
    return new Task(
        monitor -> {
          Layout layout = formats.readLayout(current, monitor);
          RetargetRequest.Builder ask =
              RetargetRequest.builder(
                      sizes.map(file -> formats.withSizes(layout, file, monitor)).orElse(layout))
                  .diskDefaults(defaults)
                  .even(even)
                  .headroom(headroom)
                  .algorithm(options.algorithm())
                  .limits(options.limits())
                  .seed(options.seed());
          drained.forEach(disk -> ask.drain(disk.id()));
          added.forEach(ask::add);
          maxRounds.ifPresent(ask::maxRounds);
          demand.ifPresent(file -> ask.demand(formats.readDemand(file, monitor)));
          return new Proposal(retargeter.retarget(ask.build(), monitor));
        },
        new Culprits(uploads, FIELDS));
  }

  private static List<Disk> disks(Fields request, String field, List<String> allowed) {
    return Fields.blame(
        field, () -> request.entries(field).stream().map(e -> disk(e.only(allowed))).toList());
  }

  private static Disk disk(Fields entry) {
    Disk.Builder disk = Disk.builder().id(entry.text("id").orElse(""));
    entry.text("rack").ifPresent(disk::rack);
    entry.text("class").ifPresent(disk::diskClass);
    return withSpace(entry, disk).build();
  }

  private static Disk.Builder withSpace(Fields fields, Disk.Builder disk) {
    fields.parse("capacity", text -> disk.capacity(Units.space("capacity", text)));
    fields.whole("load").ifPresent(load -> Fields.blame("load", () -> disk.load(load)));
    return disk;
  }
}
