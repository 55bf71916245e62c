package dev.shunter.shell.internal;

/** How a command ends. Scripts depend on these numbers. */
final class ExitCode {
  static final int DONE = 0;
  static final int NO = 1;
  static final int BAD_INPUT = 2;
  static final int CANCELLED = 130;
  static final int READER_LEFT = 141;

  private ExitCode() {}
}
