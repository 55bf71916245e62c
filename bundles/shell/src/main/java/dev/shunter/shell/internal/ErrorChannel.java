package dev.shunter.shell.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.shunter.api.Monitor;
import dev.shunter.api.format.Display;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Standard error of one call: warnings, errors and, on a terminal, one line of progress. A thread
 * of its own draws that line, so reporting costs the work next to nothing.
 */
final class ErrorChannel implements Monitor, AutoCloseable {
  private static final long QUIET_MILLIS = 500;
  private static final long REDRAW_MILLIS = 100;
  private static final int WIDTH = 79;
  private static final String ERASE_LINE = "\r\u001b[K";

  private record Stage(String name, double fraction) {}

  private final PrintStream stream;
  private final boolean terminal;
  private final CountDownLatch closed = new CountDownLatch(1);
  private volatile boolean cancelled;
  private volatile @Nullable Stage stage;
  private String drawn = "";

  ErrorChannel(OutputStream stream, boolean terminal) {
    this.stream = new PrintStream(stream, false, UTF_8);
    this.terminal = terminal;
    if (terminal) {
      Thread painter = new Thread(this::paint, "migrate progress");
      painter.setDaemon(true);
      painter.start();
    }
  }

  @Override
  public boolean cancelled() {
    return cancelled;
  }

  @Override
  public void progress(String name, double fraction) {
    stage = new Stage(name, fraction);
  }

  @Override
  public void warn(String message) {
    line("warning: " + message);
  }

  @Override
  public void inform(String message) {
    line(message);
  }

  boolean terminal() {
    return terminal;
  }

  void cancel() {
    cancelled = true;
    hideProgress();
  }

  /** Writes a message. Its later lines are indented, so that an id cannot pose as a message. */
  synchronized void line(String message) {
    draw("");
    stream.print(
        message.lines().map(Display::printable).collect(Collectors.joining("\n  ", "", "\n")));
    stream.flush();
  }

  /** Removes the progress line until more progress is reported. */
  synchronized void hideProgress() {
    stage = null;
    draw("");
  }

  @Override
  public void close() {
    closed.countDown();
    hideProgress();
  }

  private void paint() {
    long began = System.nanoTime();
    try {
      for (long pause = QUIET_MILLIS; !closed.await(pause, MILLISECONDS); pause = REDRAW_MILLIS) {
        redraw((System.nanoTime() - began) / 1_000_000_000L);
      }
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
  }

  private synchronized void redraw(long seconds) {
    Stage now = stage;
    if (now == null || cancelled || closed.getCount() == 0) {
      return;
    }
    String percent =
        Double.isNaN(now.fraction())
            ? ""
            : " " + (int) (100 * Math.max(0, Math.min(1, now.fraction()))) + "%";
    String figures =
        percent + (seconds == 0 ? "" : " (" + Display.duration((double) seconds) + ")");
    String name = Display.printable(now.name());
    int room = WIDTH - figures.length();
    draw((name.length() > room ? name.substring(0, room - 3) + "..." : name) + figures);
  }

  private void draw(String text) {
    if (!text.equals(drawn)) {
      drawn = text;
      stream.print(ERASE_LINE + text);
      stream.flush();
    }
  }
}
