package dev.shunter.webconsole.internal.routes;

import dev.shunter.api.Monitor;
import dev.shunter.api.format.Formats;
import dev.shunter.api.format.Units;
import dev.shunter.api.format.Wording;
import dev.shunter.api.option.Requests.Purpose;
import dev.shunter.api.retarget.RetargetRequest;
import dev.shunter.api.retarget.RetargetResult;
import dev.shunter.api.retarget.Retargeter;
import dev.shunter.model.Attributes;
import dev.shunter.model.Disk;
import dev.shunter.model.Field;
import dev.shunter.model.Field.Owner;
import dev.shunter.webconsole.internal.http.Fields;
import dev.shunter.webconsole.internal.http.Refusal;
import dev.shunter.webconsole.internal.jobs.Task;
import dev.shunter.webconsole.internal.views.LayoutFile;
import dev.shunter.webconsole.internal.views.Proposal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Turns a request for a target into work. Options are checked at once, files later. */
record TargetTasks(Intakes intakes, Formats formats, Supplier<Optional<Retargeter>> retargeter) {
  /** Nothing that a caller sends may become a path. */
  private static final List<Field<?>> OF_NEW_DISKS =
      Field.of(Owner.DISK).stream().filter(f -> f != Field.PATH && f != Field.LABELS).toList();

  Task propose(Fields request) {
    Retargeter service =
        retargeter
            .get()
            .orElseThrow(
                () -> Refusal.of(503, "targets cannot be proposed; install dev.shunter.retarget"));
    RequestOptions given = intakes.options(request, Purpose.RETARGET, "current", "add");
    Function<Monitor, RetargetRequest.Builder> prepared =
        intakes.requests().retarget(given.current(), given, intakes.planner().defaultLimits());
    List<Disk> added =
        Fields.blame("add", () -> request.entries("add").stream().map(TargetTasks::disk).toList());
    return new Task(
        job -> {
          RetargetRequest.Builder ask = prepared.apply(job);
          added.forEach(ask::add);
          RetargetRequest wish = ask.build();
          job.speak(Wording.of(wish.current()));
          RetargetResult result = service.retarget(wish, job);
          return new LayoutFile(
              "proposed target", result.target(), formats, Proposal.of(wish.current(), result));
        },
        given.culprits());
  }

  private static Disk disk(Fields entry) {
    entry.only(Stream.concat(Stream.of("id"), OF_NEW_DISKS.stream().map(Field::name)).toList());
    Disk.Builder disk = Disk.builder().id(entry.text("id").orElse(""));
    for (Field<?> field : OF_NEW_DISKS) {
      entry.parse(field.name(), t -> disk.set(Attributes.NONE.with(field, Units.value(field, t))));
    }
    return disk.build();
  }
}
