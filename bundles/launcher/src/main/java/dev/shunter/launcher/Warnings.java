package dev.shunter.launcher;

import org.jspecify.annotations.Nullable;

/** Warnings about the container, one line each on standard error. */
final class Warnings {
  private Warnings() {}

  static void print(String message, @Nullable Throwable failure) {
    StringBuilder line = new StringBuilder("warning: ").append(message);
    if (failure != null) {
      // Felix repeats a missing requirement in a second sentence.
      line.append(": ")
          .append(String.valueOf(failure.getMessage()).split(" Unresolved requirements:", 2)[0]);
      if (failure.getCause() != null) {
        line.append(" (").append(failure.getCause()).append(')');
      }
    }
    System.err.println(line.toString().replaceAll("\\p{Cc}", " "));
  }
}
