package dev.shunter.formats.internal;

import dev.shunter.api.Monitor;
import dev.shunter.api.format.PlanFormat;
import dev.shunter.api.format.PlanWriter;
import dev.shunter.api.format.ShunterPlanFormat;
import dev.shunter.api.service.LiveServices;
import dev.shunter.api.service.LiveServices.Entry;
import dev.shunter.formats.internal.io.Destination;
import dev.shunter.formats.internal.io.Folder;
import dev.shunter.formats.internal.io.Output;
import dev.shunter.model.Plan;
import dev.shunter.model.ShunterException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Describes a plan format without holding its service, which is looked up for each plan. */
record LivePlanWriter(
    LiveServices<PlanFormat> formats,
    String name,
    String description,
    String extension,
    String mediaType,
    String files,
    boolean barriers,
    boolean everyStep)
    implements PlanWriter {
  private static final String PREFIX = ShunterPlanFormat.PREFIX_;

  /** A fixed time in archives, so that the same plan gives the same bytes. */
  private static final LocalDateTime ZIP_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

  static LivePlanWriter of(LiveServices<PlanFormat> formats, Entry<PlanFormat> format) {
    String files = format.text(PREFIX + "files", "");
    return new LivePlanWriter(
        formats,
        format.name(),
        format.text(PREFIX + "description", ""),
        files.isEmpty() ? format.text(PREFIX + "extension", "txt") : "zip",
        files.isEmpty() ? format.text(PREFIX + "mediaType", "text/plain") : "application/zip",
        files,
        format.flag(PREFIX + "barriers"),
        false);
  }

  @Override
  public boolean folder() {
    return !files.isEmpty();
  }

  @Override
  public PlanWriter full(boolean value) {
    return new LivePlanWriter(
        formats, name, description, extension, mediaType, files, barriers, value);
  }

  @Override
  public void check(Path path) {
    if (folder()) {
      Folder.of(path, Pattern.compile(files));
    } else {
      Destination.of(path);
    }
  }

  @Override
  public void write(Plan plan, OutputStream stream, Monitor monitor) throws IOException {
    if (!folder()) {
      write(plan, Output.toStream(stream, everyStep, monitor));
      return;
    }
    // Not closed after a failure: that would make a partial archive look whole.
    ZipOutputStream zip = new ZipOutputStream(Destination.keptOpen(stream));
    Folder.Entries entries =
        file -> {
          ZipEntry entry = new ZipEntry(file);
          entry.setTimeLocal(ZIP_TIME);
          zip.putNextEntry(entry);
          return zip;
        };
    write(plan, Output.toFiles(entries, Pattern.compile(files), everyStep, monitor));
    zip.close();
  }

  @Override
  public void write(Plan plan, Path path, Monitor monitor) {
    if (folder()) {
      Pattern owned = Pattern.compile(files);
      Folder.of(path, owned)
          .replace(entries -> write(plan, Output.toFiles(entries, owned, everyStep, monitor)));
    } else {
      Destination.of(path).replace(stream -> write(plan, stream, monitor));
    }
  }

  private void write(Plan plan, Output output) throws IOException {
    PlanFormat format =
        Optional.ofNullable(formats.byName().get(name))
            .orElseThrow(() -> new ShunterException("the format " + name + " was withdrawn"))
            .service();
    plan.warnings().forEach(output::warn);
    Guard.call(
            name,
            () -> {
              format.write(plan, output);
              return output;
            })
        .finish();
  }
}
