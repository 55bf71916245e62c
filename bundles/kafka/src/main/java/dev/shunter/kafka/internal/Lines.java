package dev.shunter.kafka.internal;

import dev.shunter.api.format.Document;
import dev.shunter.model.InputException;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.function.Consumer;

/** Reads a tool's output line by line. */
final class Lines {
  private Lines() {}

  /** Passes on each line. An IllegalArgumentException from the action is a fault in that line. */
  static void forEach(Document document, Consumer<String> action) throws IOException {
    BufferedReader lines = new BufferedReader(document.open());
    int number = 0;
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      number++;
      try {
        action.accept(line.replace('\t', ' ').replace('\u00a0', ' '));
      } catch (IllegalArgumentException fault) {
        throw new InputException(
            document.name(), "line " + number, String.valueOf(fault.getMessage()));
      }
    }
  }
}
