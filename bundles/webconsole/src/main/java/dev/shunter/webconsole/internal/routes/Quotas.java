package dev.shunter.webconsole.internal.routes;

/** How much the console takes on. */
record Quotas(int requestBytes, int runningJobs, int keptJobs) {
  private static final int MEBIBYTE = 1 << 20;

  /** Configuration Admin does not enforce the ranges that Metatype states, so this does. */
  static Quotas of(ConsoleConfig config) {
    return new Quotas(
        Math.max(1, Math.min(1024, config.maxUploadMiB())) * MEBIBYTE,
        Math.max(1, config.maxRunningJobs()),
        Math.max(1, config.maxKeptJobs()));
  }
}
