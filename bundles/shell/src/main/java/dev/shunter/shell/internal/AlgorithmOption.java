package dev.shunter.shell.internal;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag that chooses the algorithm. */
final class AlgorithmOption {
  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      description = "How to schedule the copies (auto). The algorithms command lists the names.")
  @Nullable String name;
}
