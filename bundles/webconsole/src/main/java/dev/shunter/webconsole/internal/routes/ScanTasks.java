package dev.shunter.webconsole.internal.routes;

import dev.shunter.api.Monitor;
import dev.shunter.api.format.Formats;
import dev.shunter.api.format.Wording;
import dev.shunter.api.retarget.Inspection;
import dev.shunter.api.retarget.RetargetRequest;
import dev.shunter.api.retarget.Retargeter;
import dev.shunter.model.Layout;
import dev.shunter.model.ShunterException;
import dev.shunter.storages.ManagedStorage;
import dev.shunter.webconsole.internal.http.Fields;
import dev.shunter.webconsole.internal.jobs.Task;
import dev.shunter.webconsole.internal.views.LayoutFile;
import dev.shunter.webconsole.internal.views.Survey;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns a request for a scan into work. */
record ScanTasks(Storages storages, Formats formats, Supplier<Optional<Retargeter>> retargeter) {
  Task scan(Fields request) {
    ManagedStorage storage = storages.named(request.only(List.of("storage")));
    return new Task(
        job -> {
          job.progress("scanning", Double.NaN);
          Instant began = Instant.now();
          Layout layout = storage.scan(job);
          job.speak(Wording.of(layout));
          Survey survey = Survey.of(storage.name(), began, layout, inspect(layout, job));
          return new LayoutFile("the scan of " + storage.name(), layout, formats, survey);
        },
        fault -> "storage");
  }

  /** A scan is of use even if the goals cannot measure it. */
  private @Nullable Inspection inspect(Layout layout, Monitor monitor) {
    try {
      return retargeter
          .get()
          .map(live -> live.inspect(RetargetRequest.builder(layout).build(), monitor))
          .orElse(null);
    } catch (ShunterException failure) {
      monitor.warn("the goals cannot measure this storage: " + failure.getMessage());
      return null;
    }
  }
}
