package dev.shunter.shell.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.ToIntFunction;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Runs the Gogo commands on standard input, for {@code ./migrate shell} without a terminal. There
 * is no prompt, errors go to standard error, and the exit code is that of the last command.
 */
@Component(property = "shunter.entry=script")
public final class ScriptEntry implements ToIntFunction<List<String>> {
  private final CommandProcessor gogo;

  @Activate
  public ScriptEntry(@Reference CommandProcessor gogo) {
    this.gogo = gogo;
  }

  /** Runs the profiles given, then standard input. After an interrupt no further line is run. */
  @Override
  public int applyAsInt(List<String> profiles) {
    PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8);
    PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    ErrorChannel errors = new ErrorChannel(err, false);
    // Reading standard input ignores interrupts, so it is left to a thread that may be abandoned.
    FutureTask<Integer> script =
        new FutureTask<>(
            () -> {
              try (CommandSession session =
                  gogo.createSession(InputStream.nullInputStream(), out, err)) {
                session.currentDir(Path.of("").toAbsolutePath());
                session.put(".session", session);
                for (String profile : profiles) {
                  session.execute(profile);
                }
                return feed(new Script(session, out, errors), errors);
              }
            });
    Thread reader = new Thread(script, "migrate script");
    reader.setDaemon(true);
    reader.start();
    try {
      return script.get();
    } catch (ExecutionException failure) {
      return Failures.report(failure.getCause() == null ? failure : failure.getCause(), errors);
    } catch (InterruptedException signalled) {
      errors.cancel();
      return ExitCode.CANCELLED;
    }
  }

  private static int feed(Script script, ErrorChannel errors) throws IOException {
    BufferedReader lines = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    String line = lines.readLine();
    while (line != null && !errors.cancelled() && script.feed(line)) {
      line = lines.readLine();
    }
    return script.finish();
  }
}
