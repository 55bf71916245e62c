package dev.shunter.shell.internal;

import java.io.EOFException;
import java.io.PrintStream;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Job;

/** Collects lines until they make a whole Gogo command, runs it, and keeps its exit code. */
final class Script {
  private final CommandSession session;
  private final PrintStream out;
  private final ErrorChannel errors;
  private String pending = "";
  private volatile int status = ExitCode.DONE;

  Script(CommandSession session, PrintStream out, ErrorChannel errors) {
    this.session = session;
    this.out = out;
    this.errors = errors;
    session.setJobListener(
        (job, before, now) -> {
          if (before == Job.Status.Foreground && now == Job.Status.Done && job.parent() == null) {
            status = job.result().error();
          }
        });
  }

  /** Takes a line, and tells whether the script goes on. */
  boolean feed(String line) {
    String command = pending + line;
    pending = "";
    if (command.strip().matches("(exit|quit)( +\\d{1,3})?")) {
      String code = command.replaceAll("\\D", "");
      status = code.isEmpty() ? status : Integer.parseInt(code);
      return false;
    }
    run(command);
    return status != ExitCode.CANCELLED;
  }

  /** Returns the exit code of the whole script. */
  int finish() {
    if (!pending.isEmpty()) {
      errors.line("error: the input ends in the middle of a command: " + pending.strip());
      return ExitCode.BAD_INPUT;
    }
    return status;
  }

  private void run(String command) {
    try {
      Object result = session.execute(command);
      if (result != null) {
        out.println(session.format(result, Converter.INSPECT));
      }
    } catch (CancellationException stopped) {
      errors.line(Failures.CANCELLED);
      status = ExitCode.CANCELLED;
    } catch (Exception failure) {
      // Gogo keeps its exceptions in a package that is no part of its API.
      Throwable parsing = failure instanceof EOFException ? failure.getCause() : failure;
      if (parsing != null && parsing.getClass().getSimpleName().equals("EOFError")) {
        pending = command + "\n";
        return;
      }
      String kind = failure.getClass().getSimpleName();
      errors.line("error: " + Objects.requireNonNullElse(failure.getMessage(), kind));
      boolean misuse = failure instanceof IllegalArgumentException || kind.equals("SyntaxError");
      status = misuse ? ExitCode.BAD_INPUT : ExitCode.NO;
    }
  }
}
