package dev.shunter.shell.internal;

import dev.shunter.api.Monitor;
import dev.shunter.api.PlanRequest;
import dev.shunter.api.format.Input;
import dev.shunter.api.option.Requests;
import dev.shunter.api.option.Requests.Purpose;
import dev.shunter.model.Limits;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Parameters;

/** The arguments of a command that plans: two layouts, and the flags of a request. */
@SuppressWarnings("NullAway.Init") // picocli sets what is required
class PlanningFlags extends Flags {
  static final String CURRENT =
      "Where the copies are: JSON, CSV or a storage system's listing; - for standard input.";

  @Parameters(index = "0", paramLabel = "CURRENT", description = CURRENT)
  Input current;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "TARGET",
      description = "Where they should be. Leave it out if the first file holds both layouts.")
  @Nullable Input target;

  private final Requests requests;

  PlanningFlags(Requests requests, Purpose purpose) {
    super(requests.options(purpose));
    this.requests = requests;
  }

  /** Checks the flags, reads the layouts and starts a request. */
  final PlanRequest.Builder request(Limits defaults, Monitor monitor) {
    return requests.plan(current, target, this, defaults).apply(monitor);
  }
}
