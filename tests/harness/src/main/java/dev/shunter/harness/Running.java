package dev.shunter.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A process that a test talks to, signals and waits for. */
public final class Running implements AutoCloseable {
  private final Process process;
  private final Output out;
  private final Output err;

  Running(Process process) {
    this.process = process;
    out = new Output(process.getInputStream());
    err = new Output(process.getErrorStream());
  }

  /** Returns the process id, which is that of the JVM. */
  public long pid() {
    return process.pid();
  }

  /** Tells whether it still runs. */
  public boolean alive() {
    return process.isAlive();
  }

  /** Returns standard output so far. */
  public String out() {
    return out.text();
  }

  /** Returns standard error so far. */
  public String err() {
    return err.text();
  }

  /** Writes a line to standard input. */
  public void send(String line) {
    type(line + "\n");
  }

  /** Writes text to standard input as it is. */
  public void type(String keys) {
    try {
      process.getOutputStream().write(keys.getBytes(UTF_8));
      process.getOutputStream().flush();
    } catch (IOException failure) {
      throw new UncheckedIOException(this.toString(), failure);
    }
  }

  /** Waits for a regular expression on standard output, after the last match that was awaited. */
  public MatchResult awaitOut(String regex) {
    return awaitMatch(out, regex);
  }

  /** Waits for a regular expression on standard error, after the last match that was awaited. */
  public MatchResult awaitErr(String regex) {
    return awaitMatch(err, regex);
  }

  /** Sends SIGINT, as Ctrl-C does. */
  public void interrupt() {
    try {
      new ProcessBuilder("sh", "-c", "kill -INT " + pid()).start().onExit().join();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** Sends SIGTERM. */
  public void terminate() {
    process.toHandle().destroy();
  }

  /** Sends SIGKILL, and waits until the process is gone. */
  public void kill() {
    process.toHandle().destroyForcibly();
    Await.until("the killed process to end", () -> !process.isAlive());
  }

  /** Closes standard input and waits for the end. */
  public Result await() {
    try {
      process.getOutputStream().close();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    Await.until(() -> "the end of " + this, () -> !process.isAlive() && out.ended() && err.ended());
    return new Result(process.exitValue(), out(), err());
  }

  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    kill();
  }

  @Override
  public String toString() {
    return "process " + pid() + "\nout: " + out() + "\nerr: " + err();
  }

  private MatchResult awaitMatch(Output output, String regex) {
    Matcher matcher = Pattern.compile(regex).matcher("");
    Await.until(
        () -> regex + " from " + this,
        () -> {
          boolean ended = output.ended();
          boolean found = matcher.reset(output.text()).find(output.awaited);
          if (ended && !found) {
            throw new AssertionError("the output ended without " + regex + " in " + this);
          }
          return found;
        });
    output.awaited = matcher.end();
    return matcher.toMatchResult();
  }

  /** Collects a stream on a thread of its own, so that the process never blocks on it. */
  private static final class Output {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final Thread reader;
    private int awaited;

    Output(InputStream stream) {
      reader = new Thread(() -> collect(stream, bytes));
      reader.setDaemon(true);
      reader.start();
    }

    private static void collect(InputStream stream, ByteArrayOutputStream bytes) {
      try (stream) {
        stream.transferTo(bytes);
      } catch (IOException failure) {
        bytes.writeBytes(("\n[" + failure + "]").getBytes(UTF_8));
      }
    }

    String text() {
      return bytes.toString(UTF_8);
    }

    boolean ended() {
      return !reader.isAlive();
    }
  }
}
