package dev.shunter.shell.internal;

import dev.shunter.api.format.Display;
import dev.shunter.model.InputException;
import dev.shunter.model.ShunterException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;

/** Turns whatever ended a command into a message and an exit code. */
final class Failures {
  /** All there is to say of most cancelled commands. It is said by whoever called them. */
  static final String CANCELLED = "cancelled";

  /** What the system says when the reader of a pipe has left. */
  static final String BROKEN_PIPE = "Broken pipe";

  /** How the message of a failed write of results starts. */
  static final String CANNOT_WRITE = "cannot write to standard output: ";

  private static final int DEEPEST_CAUSE = 20;

  private Failures() {}

  static int report(Throwable failure, ErrorChannel errors) {
    if (System.getenv("MIGRATE_DEBUG") != null) {
      StringWriter trace = new StringWriter();
      failure.printStackTrace(new PrintWriter(trace));
      errors.line(trace.toString().replace("\t", "  "));
    }
    if (failure instanceof CancellationException) {
      String message = Objects.requireNonNullElse(failure.getMessage(), CANCELLED);
      if (!message.equals(CANCELLED)) {
        errors.line(message);
      }
      return ExitCode.CANCELLED;
    }
    if (causes(failure).anyMatch(Failures::readerLeft)) {
      return ExitCode.READER_LEFT;
    }
    errors.line("error: " + describe(failure));
    return failure instanceof InputException ? ExitCode.BAD_INPUT : ExitCode.NO;
  }

  private static String describe(Throwable failure) {
    if (causes(failure).anyMatch(OutOfMemoryError.class::isInstance)) {
      return outOfMemory(Runtime.getRuntime().maxMemory());
    }
    if (failure instanceof UncheckedIOException wrapper) {
      return describe(Objects.requireNonNull(wrapper.getCause()));
    }
    if (failure instanceof FileSystemException named) {
      return named.getFile() + ": " + Display.reason(named);
    }
    if (failure instanceof ShunterException || failure instanceof IOException) {
      return Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    }
    return "unexpected " + failure + "; set MIGRATE_DEBUG=1 to see where it arose";
  }

  private static String outOfMemory(long heapBytes) {
    long gibibytes = Math.max(2, 2 * ((heapBytes >> 30) + 1));
    return "out of memory: the Java heap of "
        + (heapBytes >> 20)
        + " MiB is too small for this job; raise it, for example with MIGRATE_JAVA_OPTS=-Xmx"
        + gibibytes
        + "g in the environment (in another container, with its own -Xmx setting)";
  }

  /** A broken pipe anywhere else, such as to a server, is an error like any other. */
  private static boolean readerLeft(Throwable failure) {
    return (CANNOT_WRITE + BROKEN_PIPE).equals(failure.getMessage());
  }

  private static Stream<Throwable> causes(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(DEEPEST_CAUSE);
  }
}
