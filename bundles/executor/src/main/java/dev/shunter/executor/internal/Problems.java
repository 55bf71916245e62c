package dev.shunter.executor.internal;

import dev.shunter.api.Monitor;
import dev.shunter.api.apply.LostCopyException;
import dev.shunter.api.format.Display;
import dev.shunter.model.InputException;
import dev.shunter.model.Problem;
import dev.shunter.model.ShunterException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Everything that stopped a run or was skipped, from any thread, turned into one exception at the
 * end.
 */
final class Problems {
  private static final int SHOWN = 10;

  private final String system;
  private final List<ShunterException> failures = new ArrayList<>();
  private final Map<Integer, ShunterException> skipped = new TreeMap<>();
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

  synchronized void skip(int item, ShunterException cause) {
    skipped.putIfAbsent(item, cause);
  }

  synchronized boolean skipped(int item) {
    return skipped.containsKey(item);
  }

  synchronized boolean anySkipped() {
    return !skipped.isEmpty();
  }

  /** Tells whether anything stops the run. */
  synchronized boolean any() {
    return cancelled || !failures.isEmpty();
  }

  synchronized List<LostCopyException> lostCopies() {
    return Stream.concat(failures.stream(), skipped.values().stream())
        .filter(LostCopyException.class::isInstance)
        .map(LostCopyException.class::cast)
        .toList();
  }

  /** Warns of every item that was skipped, and returns what to throw if nothing else went wrong. */
  synchronized ShunterException listSkipped(Problem problem, Monitor monitor, String advice) {
    skipped.forEach(
        (item, cause) ->
            monitor.warn(
                Display.printable("skipped " + problem.itemId(item) + ": " + cause.getMessage())));
    return new ShunterException(
        "skipped %s: %s\n%s"
            .formatted(
                Display.count(skipped.size(), "item", "items"),
                Display.some(skipped.keySet().stream().map(problem::itemId).toList()),
                advice));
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
