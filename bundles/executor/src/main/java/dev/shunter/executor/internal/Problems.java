package dev.shunter.executor.internal;

import dev.shunter.api.apply.LostCopyException;
import dev.shunter.api.format.Display;
import dev.shunter.model.InputException;
import dev.shunter.model.ShunterException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;

/** Everything that stopped a run, from any thread, turned into one exception at the end. */
final class Problems {
  private static final int SHOWN = 10;

  private final String system;
  private final List<ShunterException> failures = new ArrayList<>();
  private boolean cancelled;

  Problems(String system) {
    this.system = system;
  }

  synchronized void add(Throwable cause) {
    if (cause instanceof CancellationException) {
      cancelled = true;
    } else if (cause instanceof ShunterException failure) {
      failures.add(failure);
    } else {
      failures.add(new ShunterException("the mover for " + system + " failed: " + cause, cause));
    }
  }

  synchronized boolean any() {
    return cancelled || !failures.isEmpty();
  }

  synchronized List<LostCopyException> lostCopies() {
    return failures.stream()
        .filter(LostCopyException.class::isInstance)
        .map(LostCopyException.class::cast)
        .toList();
  }

  /** Returns what to throw: the first few failures, a line each, followed by what to do next. */
  synchronized RuntimeException summary(String advice) {
    if (failures.isEmpty()) {
      return new CancellationException("cancelled");
    }
    List<String> messages =
        failures.stream().map(failure -> String.valueOf(failure.getMessage())).distinct().toList();
    String text =
        messages.stream().limit(SHOWN).map(Display::printable).collect(Collectors.joining("\n"));
    if (messages.size() > SHOWN) {
      text += "\nand " + Display.count(messages.size() - SHOWN, "more problem", "more problems");
    }
    ShunterException first = failures.get(0);
    return first instanceof InputException
        ? new InputException(text + "\n" + advice)
        : new ShunterException(text + "\n" + advice, first);
  }
}
