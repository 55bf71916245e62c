package dev.shunter.api.option;

import dev.shunter.api.Monitor;
import dev.shunter.api.PlanRequest;
import dev.shunter.api.format.Input;
import dev.shunter.api.retarget.RetargetRequest;
import dev.shunter.model.Layout;
import dev.shunter.model.Limits;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Turns options into requests, the same way for every front end. A wrong value is thrown at once,
 * as the {@link OptionValues#refusal} of its option. The function that is returned reads the files,
 * as {@link dev.shunter.api.format.Formats} does, and may be applied once, on any thread.
 */
@ProviderType
public interface Requests {
  /** What options are for. Later releases may add constants. */
  enum Purpose {
    /** Understanding one layout. */
    READ,
    /** Replaying a plan. */
    VERIFY,
    /** Planning with every algorithm. */
    COMPARE,
    /** Planning with one. */
    PLAN,
    /** Choosing a target. */
    RETARGET,
    /** Measuring one layout by the goals. Its request is that of {@link Requests#retarget}. */
    INSPECT
  }

  /** Returns the options to offer, in the order in which help lists them. */
  List<Option> options(Purpose purpose);

  /** Prepares to read a layout, with what the options say about its items and disks. */
  Function<Monitor, Layout> layout(Input file, OptionValues given);

  /** Prepares a request to plan. Without a target, the first file must hold both layouts. */
  Function<Monitor, PlanRequest.Builder> plan(
      Input current, @Nullable Input target, OptionValues given, Limits defaults);

  /** Prepares a request for a target. Each front end has its own way to describe new disks. */
  Function<Monitor, RetargetRequest.Builder> retarget(
      Input current, OptionValues given, Limits defaults);

  /** Returns the throttle among the options of a plan. */
  OptionalLong throttle(OptionValues given);
}
