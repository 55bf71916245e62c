package dev.shunter.calls;

import dev.shunter.model.InputException;
import dev.shunter.model.NoPlanException;
import dev.shunter.model.ShunterException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Turns what a service threw into an outcome that throws the like on the waiting thread. Only text
 * crosses over: even a plain exception pins the classes on its stack, and with them their bundle.
 */
final class Failure {
  private static final int MOST_CAUSES = 8;

  private Failure() {}

  static <R> Supplier<R> of(String title, Throwable thrown) {
    List<Throwable> chain = new ArrayList<>();
    for (Throwable link = thrown;
        link != null && chain.size() < MOST_CAUSES;
        link = link.getCause()) {
      if (link instanceof OutOfMemoryError) {
        return outOfMemory(String.valueOf(link.getMessage()));
      }
      chain.add(link);
    }
    String message = String.valueOf(thrown.getMessage());
    if (thrown instanceof NoPlanException refusal) {
      boolean proved = refusal.proved();
      return throwing(() -> new NoPlanException(message, proved));
    }
    if (thrown instanceof InputException input) {
      String file = input.file().orElse(null);
      return throwing(
          () ->
              file == null
                  ? new InputException(message)
                  : new InputException(file, message.substring((file + ": ").length())));
    }
    String text = title + " failed: " + (thrown instanceof ShunterException ? message : thrown);
    List<Trace> traces =
        chain.stream()
            .map(link -> new Trace(link.toString(), List.of(link.getStackTrace())))
            .toList();
    return throwing(() -> new ShunterException(text, Echo.of(traces)));
  }

  static <R> Supplier<R> saying(String message) {
    return throwing(() -> new ShunterException(message));
  }

  static <R> Supplier<R> outOfMemory(String message) {
    return () -> {
      throw new OutOfMemoryError(message);
    };
  }

  private static <R> Supplier<R> throwing(Supplier<RuntimeException> exception) {
    return () -> {
      throw exception.get();
    };
  }

  private record Trace(String text, List<StackTraceElement> frames) {}

  /** Prints like the exception that it stands for, for the add-on's author. */
  private static final class Echo extends Exception {
    private static final long serialVersionUID = 1L;

    private Echo(Trace trace, @Nullable Echo cause) {
      super(trace.text(), cause);
      setStackTrace(trace.frames().toArray(StackTraceElement[]::new));
    }

    static @Nullable Echo of(List<Trace> chain) {
      return chain.isEmpty() ? null : new Echo(chain.get(0), of(chain.subList(1, chain.size())));
    }
  }
}
