package dev.shunter.shell.internal;

import dev.shunter.api.Monitor;
import dev.shunter.api.PlanRequest;
import dev.shunter.api.Planner;
import dev.shunter.api.format.Formats;
import dev.shunter.api.format.Input;
import dev.shunter.api.format.LayoutPair;
import dev.shunter.model.InputException;
import dev.shunter.model.Limits;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The two layouts and every flag of a request to the planner, except the algorithm. */
@SuppressWarnings("NullAway.Init") // picocli sets what is required
final class PlanningOptions {
  @Parameters(
      index = "0",
      paramLabel = "CURRENT",
      description = "Where the copies are: JSON, CSV or Kafka output; - for standard input.")
  Input current;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "TARGET",
      description = "Where they should be. Leave it out if the first file holds both layouts.")
  @Nullable Input target;

  @Option(
      names = "--correspondence",
      paramLabel = "NAME",
      description =
          "Which disk takes which group of the target (direct if its disks have ids, else"
              + " balanced).")
  @Nullable String correspondence;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The same input, flags and seed give the same plan (0).")
  long seed;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "Stop searching after this long and take the best plan so far.")
  @Nullable String timeLimit;

  @Mixin final LimitOptions limits = new LimitOptions();
  @Mixin final LayoutOptions layouts = new LayoutOptions();

  /** Checks the flags, reads the layouts and starts a request. */
  PlanRequest.Builder request(Formats formats, Planner planner, Monitor monitor) {
    Limits chosen = limits.over(planner.defaultLimits());
    Duration patience = timeLimit == null ? null : seconds(timeLimit);
    LayoutPair pair = layouts.read(formats, current, target, monitor);
    return PlanRequest.builder(pair.current(), pair.target())
        .correspondence(correspondence)
        .limits(chosen)
        .timeLimit(patience)
        .archive(layouts.archive)
        .prune(layouts.prune)
        .seed(seed);
  }

  private static Duration seconds(String text) {
    if (!text.matches("\\d{1,9}(\\.\\d*)?|\\.\\d+")) {
      throw new InputException(
          "--time-limit must be a number of seconds from 0 to 999999999, such as 30 or 0.5, not "
              + text);
    }
    return Duration.ofNanos(Math.round(Double.parseDouble(text) * 1e9));
  }
}
