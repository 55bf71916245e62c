package dev.shunter.shell.internal;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Job;
import org.apache.felix.service.command.Process;
import org.jspecify.annotations.Nullable;

/**
 * What all commands share: parsing, help, errors, exit codes, progress and Ctrl-C.
 *
 * <p>A command is a component with {@code service = ShellCommand.class} and an {@link OsgiCommand}.
 * It is a {@link Function}, so that Gogo hands over the words as typed and {@code 007} stays text.
 *
 * @param <O> the class whose picocli annotations describe the command and receive its arguments
 */
public abstract class ShellCommand<O> implements Function {
  /**
   * An argument that nobody can type, with which a call returns at once. As text it asks for help,
   * so the call is harmless even if a shell converts it.
   */
  static final Object PROBE =
      new Object() {
        @Override
        public String toString() {
          return "--help";
        }
      };

  static final String KARAF_TERMINAL = ".jline.terminal";
  private static final String FELIX_TERMINAL = ".terminal";

  /** Returns a new holder for the arguments of one call. */
  abstract O options();

  /**
   * Does the work, on a thread that Ctrl-C does not interrupt: it cancels {@link
   * Invocation#monitor} instead. Returning exits with 0, an InputException with 2, and any other
   * exception with 1.
   */
  abstract void run(O options, Invocation call) throws IOException;

  /**
   * Returns the names that a flag takes at this moment, for completion; none if it takes any text.
   */
  List<String> choices(String flag) {
    return List.of();
  }

  /** Returns how long a cancelled call is waited for before it is left behind. */
  Duration windDown() {
    return Duration.ofSeconds(3);
  }

  /**
   * Runs the command for a Gogo shell. The exit code goes to {@code &&}, {@code ||} and {@code
   * $status}; returned, it would be printed.
   */
  @Override
  public final @Nullable Object execute(CommandSession session, List<Object> arguments) {
    if (arguments.contains(PROBE)) {
      return null;
    }
    Process process = Process.Utils.current();
    Object terminal = session.get(FELIX_TERMINAL);
    // Gogo takes any stream that is not redirected for a terminal, even in a session without one.
    boolean watched = process.isTty(2) && (terminal != null || session.get(KARAF_TERMINAL) != null);
    boolean exec = KarafExec.runs(session);
    Invocation call =
        new Invocation(
            "migrate:",
            session.currentDir(),
            process.in(),
            new GogoOutput(process),
            new ErrorChannel(exec ? KarafExec.errors(session, process) : process.err(), watched));
    Work work = start(arguments.stream().map(String::valueOf).toList(), call);
    int exitCode =
        terminal != null && aloneInForeground(process.job())
            ? ControlC.await(work, terminal)
            : work.await();
    session.put("status", exitCode);
    if (exitCode == ExitCode.CANCELLED) {
      throw new Cancelled();
    }
    if (exec && exitCode != ExitCode.DONE) {
      return KarafExec.fail(process, exitCode);
    }
    process.error(exitCode);
    return null;
  }

  /** Parses the words and runs the command. */
  final Work start(List<String> words, Invocation call) {
    return Work.start(() -> parseAndRun(words, call), call.errors(), windDown());
  }

  /** Returns the line that lists of commands show. */
  final String summary() {
    return Arguments.summary(options());
  }

  private void parseAndRun(List<String> words, Invocation call) throws IOException {
    O options = options();
    try (call) {
      if (Arguments.parse(options, words, call)) {
        run(options, call);
      }
    }
  }

  private static boolean aloneInForeground(Job job) {
    return job.parent() == null
        && job.status() == Job.Status.Foreground
        && job.processes().size() == 1;
  }

  /** Keeps Gogo from going on with the rest of a cancelled line. */
  private static final class Cancelled extends CancellationException {
    private static final long serialVersionUID = 1L;

    @Override
    @SuppressWarnings("OverrideThrowableToString") // this is what Gogo shows
    public String toString() {
      return Failures.CANCELLED;
    }
  }
}
