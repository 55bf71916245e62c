package dev.shunter.shell.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.shunter.api.Monitor;
import dev.shunter.api.format.Display;
import dev.shunter.api.format.Input;
import dev.shunter.model.InputException;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The surroundings of one call of a command: its directory, its streams and its monitor. */
final class Invocation implements Closeable {
  static final String STANDARD_INPUT = "-";

  private static final int BUFFER_BYTES = 1 << 16;

  private final String prefix;
  private final Path directory;
  private final InputStream in;
  private final OutputStream out;
  private final ErrorChannel errors;

  Invocation(
      String prefix,
      @Nullable Path directory,
      InputStream in,
      OutputStream out,
      ErrorChannel errors) {
    Path here = Path.of("");
    this.prefix = prefix;
    this.directory =
        directory == null || directory.equals(here.toAbsolutePath()) ? here : directory;
    this.in = in;
    this.out = new BufferedOutputStream(new Results(out, errors), BUFFER_BYTES);
    this.errors = errors;
  }

  /** Returns a command's name as it is typed here: "migrate:plan" or "./migrate plan". */
  String command(String name) {
    return prefix + name;
  }

  /** Returns what shows progress and warnings, and knows of Ctrl-C. */
  Monitor monitor() {
    return errors;
  }

  /** Returns standard output, which is buffered and is flushed when the command ends. */
  OutputStream out() {
    return out;
  }

  /** Writes a line to standard output at once, with its control characters escaped. */
  void println(String line) throws IOException {
    out.write((Display.printable(line) + "\n").getBytes(UTF_8));
    out.flush();
  }

  /** Writes a line to standard error, with its control characters escaped. */
  void note(String line) {
    errors.line(line);
  }

  /** Tells whether standard error is a terminal, the only place where progress is drawn. */
  boolean showsProgress() {
    return errors.terminal();
  }

  /** Resolves a path against the shell's directory. Options of type Path come through here. */
  Path path(String typed) {
    if (typed.isEmpty()) {
      throw new InputException("a path is empty; name a file or a folder");
    }
    try {
      return directory.resolve(typed);
    } catch (InvalidPathException invalid) {
      throw new InputException(typed, "this is not a valid path: " + invalid.getReason());
    }
  }

  /** Returns a file, or standard input for "-". Options of type Input come through here. */
  Input input(String typed) {
    return typed.equals(STANDARD_INPUT)
        ? Input.of("standard input", in)
        : Input.of(typed, path(typed));
  }

  ErrorChannel errors() {
    return errors;
  }

  @Override
  public void close() throws IOException {
    out.flush();
  }

  /** Keeps results apart from the progress line, and says where a write failed. */
  private static final class Results extends OutputStream {
    private final OutputStream stream;
    private final ErrorChannel errors;

    Results(OutputStream stream, ErrorChannel errors) {
      this.stream = stream;
      this.errors = errors;
    }

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
      errors.hideProgress();
      try {
        stream.write(bytes, from, length);
        stream.flush();
      } catch (IOException failure) {
        throw new IOException(Failures.CANNOT_WRITE + failure.getMessage(), failure);
      }
    }
  }
}
