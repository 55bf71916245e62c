package dev.shunter.launcher;

/** The launch cannot go on. The message is written for an operator. */
final class LaunchException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int exitCode;

  private LaunchException(String message, int exitCode) {
    super(message);
    this.exitCode = exitCode;
  }

  static LaunchException failure(String message) {
    return new LaunchException(message, 1);
  }

  static LaunchException usage(String message) {
    return new LaunchException(message, 2);
  }

  int exitCode() {
    return exitCode;
  }
}
