package dev.shunter.formats.internal;

import dev.shunter.api.format.Display;
import dev.shunter.api.format.Document;
import dev.shunter.model.InputException;
import dev.shunter.model.ShunterException;
import java.io.IOException;
import java.util.concurrent.CancellationException;

/** Calls a format, and reports a fault of the format itself under its name. */
final class Guard {
  interface Call<T> {
    T run() throws IOException;
  }

  private Guard() {}

  static <T> T call(String format, Call<T> call) throws IOException {
    try {
      return call.run();
    } catch (ShunterException | CancellationException expected) {
      throw expected;
    } catch (RuntimeException | LinkageError | StackOverflowError fault) {
      throw new ShunterException("the format " + format + " failed: " + fault, fault);
    }
  }

  static <T> T read(String format, Document document, Call<T> call) {
    try {
      return call(format, call);
    } catch (IOException failure) {
      throw new InputException(document.name(), "cannot be read: " + Display.reason(failure));
    }
  }
}
