package dev.shunter.shell.internal;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Function;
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
  /** The wind-down of a command that has nothing to undo. */
  static final Duration READ_ONLY_WIND_DOWN = Duration.ofSeconds(3);

  /** Some graph algorithms recurse as deep as their graph. Only the pages in use cost memory. */
  private static final long STACK_BYTES = 256L << 20;

  /** Returns a new holder for the arguments of one call. */
  abstract O options();

  /**
   * Does the work, on a thread that Ctrl-C does not interrupt: it cancels {@link
   * Invocation#monitor} instead. Returning exits with 0, an InputException with 2, and any other
   * exception with 1.
   */
  abstract void run(O options, Invocation call) throws IOException;

  /** Returns how long a cancelled call is waited for before it is left behind. */
  Duration windDown() {
    return Duration.ofMinutes(1);
  }

  /** Runs the command for a Gogo shell, which finds the exit code in {@code $?}. */
  @Override
  public final @Nullable Object execute(CommandSession session, List<Object> arguments) {
    Process process = Process.Utils.current();
    Invocation call =
        new Invocation(
            "migrate:",
            session.currentDir(),
            process.in(),
            process.out(),
            new ErrorChannel(process.err(), process.isTty(2) && isTerminal(session)));
    process.error(execute(arguments.stream().map(String::valueOf).toList(), call));
    return null;
  }

  /** Runs the command and returns its exit code. Interrupting this thread cancels it. */
  final int execute(List<String> words, Invocation call) {
    FutureTask<Integer> work = new FutureTask<>(() -> parseAndRun(words, call));
    Thread worker = new Thread(null, work, "migrate", STACK_BYTES);
    worker.setDaemon(true);
    worker.start();
    try (ErrorChannel errors = call.errors()) {
      try {
        return await(work, call);
      } catch (ExecutionException failure) {
        return Failures.report(failure.getCause() == null ? failure : failure.getCause(), errors);
      } catch (InterruptedException | TimeoutException impatient) {
        worker.interrupt();
        errors.line("cancelled without waiting any longer for the work to stop");
        return ExitCode.CANCELLED;
      }
    }
  }

  /** Returns the line that lists of commands show. */
  final String summary() {
    return Arguments.summary(options());
  }

  private int await(FutureTask<Integer> work, Invocation call)
      throws ExecutionException, InterruptedException, TimeoutException {
    try {
      return work.get();
    } catch (InterruptedException controlC) {
      call.errors().cancel();
      return work.get(windDown().toMillis(), TimeUnit.MILLISECONDS);
    }
  }

  private int parseAndRun(List<String> words, Invocation call) throws IOException {
    O options = options();
    try (call) {
      if (Arguments.parse(options, words, call)) {
        run(options, call);
      }
    }
    return ExitCode.DONE;
  }

  /**
   * Gogo takes any stream that is not redirected for a terminal; JLine shells leave theirs here.
   */
  private static boolean isTerminal(CommandSession session) {
    return session.get(".terminal") != null || session.get(".jline.terminal") != null;
  }
}
