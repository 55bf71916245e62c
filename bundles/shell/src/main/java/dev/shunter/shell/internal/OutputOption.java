package dev.shunter.shell.internal;

import dev.shunter.api.format.Formats;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that sends a command's result to a file. */
final class OutputOption {
  @Option(
      names = "--out",
      paramLabel = "PATH",
      description = "Write here instead of to standard output. A file is replaced atomically.")
  @Nullable Path path;

  /** Writes the result to the file, or to standard output without the flag. */
  void write(Formats formats, Invocation call, Formats.Content content) throws IOException {
    if (path == null) {
      content.writeTo(call.out());
    } else {
      formats.replace(path, content);
    }
  }
}
