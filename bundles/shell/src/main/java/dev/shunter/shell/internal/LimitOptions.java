package dev.shunter.shell.internal;

import dev.shunter.api.format.Units;
import dev.shunter.model.InputException;
import dev.shunter.model.Limits;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that limit the whole system. */
final class LimitOptions {
  @Option(
      names = "--streams",
      paramLabel = "N",
      description = "Simultaneous copies per disk (1). A disk's own streams override it.")
  @Nullable Long streams;

  @Option(
      names = "--duplex",
      negatable = true,
      description = "Give each disk its streams once for each direction.")
  @Nullable Boolean duplex;

  @Option(
      names = "--max-parallel",
      paramLabel = "N",
      description = "Simultaneous copies over all disks together.")
  @Nullable Long maxParallel;

  @Option(
      names = "--rate",
      paramLabel = "BYTES_PER_SECOND",
      description = "Speed of one stream, such as 100MB or 1GiB. Gives the plan a timeline.")
  @Nullable String rate;

  /** Returns the defaults, changed by the flags that were given. */
  Limits over(Limits defaults) {
    Limits limits = defaults;
    try {
      limits = streams == null ? limits : limits.withStreams(streams);
      limits = duplex == null ? limits : limits.withDuplex(duplex);
      limits = maxParallel == null ? limits : limits.withMaxParallel(maxParallel);
      return rate == null ? limits : limits.withRate(Units.rate("rate", rate));
    } catch (IllegalArgumentException wrong) {
      // Each message starts with the name of the limit, which is also that of its flag.
      throw new InputException("--" + wrong.getMessage());
    }
  }
}
