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
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.ToIntFunction;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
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

  /** Runs the given commands, which prepare the session, and then those on standard input. */
  @Override
  public int applyAsInt(List<String> prologue) {
    PrintStream out = new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8);
    PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    BufferedReader lines = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    try (ErrorChannel errors = new ErrorChannel(err, false);
        CommandSession session = gogo.createSession(InputStream.nullInputStream(), out, err)) {
      session.currentDir(Path.of("").toAbsolutePath());
      Script script = new Script(session, out, errors);
      prologue.forEach(script::feed);
      try {
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
          if (!script.feed(line)) {
            break;
          }
        }
      } catch (IOException failure) {
        return Failures.report(failure, errors);
      }
      return script.finish();
    }
  }

  /** Collects lines until they make a whole command, and runs it. */
  private static final class Script {
    private final CommandSession session;
    private final PrintStream out;
    private final ErrorChannel errors;
    private String pending = "";
    private int status = ExitCode.DONE;

    Script(CommandSession session, PrintStream out, ErrorChannel errors) {
      this.session = session;
      this.out = out;
      this.errors = errors;
    }

    /** Takes a line, and tells whether the script goes on. */
    boolean feed(String line) {
      String command = pending + line;
      String stripped = command.strip();
      pending = "";
      if (stripped.matches("(exit|quit)( +\\d{1,3})?")) {
        String code = stripped.replaceAll("\\D", "");
        status = code.isEmpty() ? status : Integer.parseInt(code);
        return false;
      }
      if (!stripped.isEmpty()) {
        run(command);
      }
      return status != ExitCode.CANCELLED;
    }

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
        status = session.get("?") instanceof Integer code ? code : ExitCode.DONE;
        if (result != null) {
          out.println(session.format(result, Converter.INSPECT));
        }
      } catch (InterruptedException | CancellationException stopped) {
        status = ExitCode.CANCELLED;
      } catch (Exception failure) {
        // Gogo keeps its exceptions in a package that is no part of its API.
        String kind = failure.getClass().getSimpleName();
        if (kind.equals("EOFError")) {
          pending = command + "\n";
          return;
        }
        errors.line("error: " + Objects.requireNonNullElse(failure.getMessage(), kind));
        status =
            failure instanceof IllegalArgumentException || kind.equals("SyntaxError")
                ? ExitCode.BAD_INPUT
                : ExitCode.NO;
      }
    }
  }
}
