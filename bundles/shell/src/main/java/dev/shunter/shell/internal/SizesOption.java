package dev.shunter.shell.internal;

import dev.shunter.api.Monitor;
import dev.shunter.api.format.Formats;
import dev.shunter.api.format.Input;
import dev.shunter.model.Layout;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that takes items' sizes from a file of their own. */
final class SizesOption {
  @Option(
      names = "--sizes",
      paramLabel = "FILE",
      description = "Take the items' sizes from a file, such as kafka-log-dirs output.")
  @Nullable Input file;

  /** Returns the layout with the file's sizes, or as it is without the flag. */
  Layout addTo(Layout layout, Formats formats, Monitor monitor) {
    return file == null ? layout : formats.withSizes(layout, file, monitor);
  }
}
