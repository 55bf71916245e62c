package dev.shunter.shell.internal;

import org.jline.terminal.Terminal;
import org.jline.terminal.Terminal.Signal;
import org.jline.terminal.Terminal.SignalHandler;

/**
 * Takes Ctrl-C from Felix's JLine shell while a command runs. Left to itself, that shell shows its
 * prompt again before the command has wound down. This is the one class that needs JLine, which is
 * an optional import.
 */
final class ControlC {
  private ControlC() {}

  /** Waits for the work. The first Ctrl-C cancels it, and the next is the shell's again. */
  static int await(Work work, Object shellTerminal) {
    if (!(shellTerminal instanceof Terminal terminal)) {
      return work.await();
    }
    SignalHandler shells = terminal.handle(Signal.INT, signal -> work.cancel());
    terminal.handle(
        Signal.INT,
        signal -> {
          terminal.handle(Signal.INT, shells);
          work.cancel();
        });
    try {
      return work.await();
    } finally {
      terminal.handle(Signal.INT, shells);
    }
  }
}
