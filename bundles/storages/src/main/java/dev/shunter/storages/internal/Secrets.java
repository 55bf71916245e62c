package dev.shunter.storages.internal;

import dev.shunter.api.Monitor;
import dev.shunter.api.format.Display;
import dev.shunter.model.InputException;
import dev.shunter.model.ShunterException;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Keeps the values of secret settings out of what a storage system says. */
final class Secrets {
  private final List<String> values;

  Secrets(StorageConfig config) {
    values =
        Stream.of(config._secrets())
            // A value may be a pair itself, of which a message quotes only the second half.
            .flatMap(
                entry ->
                    Stream.of(entry.indexOf('='), entry.lastIndexOf('='))
                        .map(sign -> entry.substring(sign + 1)))
            .filter(value -> !value.isBlank())
            .sorted(Comparator.comparingInt(String::length).reversed())
            .toList();
  }

  /** Makes a call of which neither the monitor nor a failure gives a secret away. */
  <T> T guard(Monitor monitor, Function<Monitor, T> call) {
    try {
      return call.apply(new Hiding(monitor));
    } catch (ShunterException failure) {
      String hidden = hide(String.valueOf(failure.getMessage()));
      if (hidden.equals(failure.getMessage())) {
        throw failure;
      }
      throw failure instanceof InputException
          ? new InputException(hidden)
          : new ShunterException(hidden);
    }
  }

  private String hide(String text) {
    String hidden = text;
    for (String value : values) {
      hidden = hidden.replace(value, "***").replace(Display.printable(value), "***");
    }
    return hidden;
  }

  private final class Hiding implements Monitor {
    private final Monitor caller;

    Hiding(Monitor caller) {
      this.caller = caller;
    }

    @Override
    public boolean cancelled() {
      return caller.cancelled();
    }

    @Override
    public void progress(String stage, double fraction) {
      caller.progress(hide(stage), fraction);
    }

    @Override
    public void warn(String message) {
      caller.warn(hide(message));
    }

    @Override
    public void inform(String message) {
      caller.inform(hide(message));
    }
  }
}
