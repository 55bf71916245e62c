package dev.shunter.shell.internal;

import dev.shunter.model.ShunterException;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Job;
import org.apache.felix.service.command.Process;
import org.jspecify.annotations.Nullable;

/**
 * Makes a failure known to the caller of {@code ssh HOST LINE}. Karaf never flushes that session's
 * standard error, and takes the exit status from the line's value or exception. Gogo's own error
 * code, which alone lets the line go on, yields neither.
 *
 * <p>Gogo's API gives neither the session's error stream nor the rest of the line, so both are read
 * from its fields.
 */
final class KarafExec {
  private static final Pattern QUOTED =
      Pattern.compile("(?s)\\\\.|'[^']*'|\"(\\\\.|[^\"\\\\])*+\"");
  private static final Pattern BRACKETED = Pattern.compile("[({\\[][^(){}\\[\\]]*[)}\\]]");

  /** An operator after which a statement runs although the one before has failed. */
  private static final Pattern GOES_ON =
      Pattern.compile("(\\|\\||[;\n]|(?<![&>|])&(?![&>]))\\s*\\S");

  private KarafExec() {}

  /** Tells whether a session is Karaf's and has no console. */
  static boolean runs(CommandSession session) {
    return session.get(".commandSession") != null
        && session.get(ShellCommand.KARAF_TERMINAL) == null;
  }

  /** Returns a command's standard error, such that what is flushed reaches the client. */
  static OutputStream errors(CommandSession session, Process process) {
    Optional<OutputStream> channel = field(session, "err", OutputStream.class);
    if (channel.isEmpty()) {
      return session.getConsole();
    }
    return new FilterOutputStream(process.err()) {
      @Override
      public void write(byte[] bytes, int from, int length) throws IOException {
        out.write(bytes, from, length);
      }

      @Override
      public void flush() throws IOException {
        out.flush();
        channel.get().flush();
      }
    };
  }

  /**
   * Ends a command that failed, and returns its value. At the end of the line, that is the exit
   * code. Where the failure would only skip the rest, it is thrown, as Karaf's own commands do.
   * Where the line goes on, it is left to Gogo.
   */
  static @Nullable Integer fail(Process process, int exitCode) {
    Job job = process.job();
    List<Process> pipeline = job.processes();
    if (pipeline.indexOf(process) < pipeline.size() - 1 || goesOn(job)) {
      process.error(exitCode);
      return null;
    }
    if (job.parent() == null && !rest(job).contains("&&")) {
      return exitCode;
    }
    throw new ShunterException("the command ended with exit code " + exitCode);
  }

  private static boolean goesOn(@Nullable Job job) {
    return job != null
        && (job.status() != Job.Status.Foreground
            || GOES_ON.matcher(rest(job)).find()
            || goesOn(job.parent()));
  }

  /** Returns what follows a job in its line or closure, with a letter for each quote or bracket. */
  private static String rest(Job job) {
    CharSequence command = job.command();
    String line = new String(field(command, "ch", char[].class).orElse(new char[0]));
    int end = field(command, "start", Integer.class).orElse(0) + command.length();
    String rest = QUOTED.matcher(line.substring(Math.min(end, line.length()))).replaceAll("x");
    while (BRACKETED.matcher(rest).find()) {
      rest = BRACKETED.matcher(rest).replaceAll("x");
    }
    return rest.split("[)}]", 2)[0];
  }

  private static <T> Optional<T> field(Object owner, String name, Class<T> type) {
    for (Class<?> kind = owner.getClass(); kind != null; kind = kind.getSuperclass()) {
      for (Field field : kind.getDeclaredFields()) {
        if (field.getName().equals(name) && field.trySetAccessible()) {
          try {
            return Optional.ofNullable(field.get(owner)).filter(type::isInstance).map(type::cast);
          } catch (IllegalAccessException impossible) {
            throw new IllegalStateException("the field was made accessible", impossible);
          }
        }
      }
    }
    return Optional.empty();
  }
}
