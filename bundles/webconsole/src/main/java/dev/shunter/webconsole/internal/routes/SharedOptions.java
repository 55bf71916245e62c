package dev.shunter.webconsole.internal.routes;

import dev.shunter.api.Offering;
import dev.shunter.api.Planner;
import dev.shunter.api.format.Units;
import dev.shunter.model.Limits;
import dev.shunter.webconsole.internal.http.Fields;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The options that every kind of job takes. What is left out is the planner's default. */
record SharedOptions(@Nullable String algorithm, Limits limits, long seed) {
  private static final List<String> FIELDS =
      List.of("current", "sizes", "algorithm", "seed", "streams", "duplex", "maxParallel", "rate");

  /** Returns the fields that every request may have, and some more. */
  static List<String> fieldsWith(String... own) {
    return Stream.concat(FIELDS.stream(), Stream.of(own)).toList();
  }

  static SharedOptions read(Fields request, Planner planner) {
    Limits configured = planner.defaultLimits();
    Limits limits =
        request
            .parse("rate", text -> configured.withRate(Units.rate("rate", text)))
            .orElse(configured);
    limits = withCount(request, "streams", limits, Limits::withStreams);
    limits = withCount(request, "maxParallel", limits, Limits::withMaxParallel);
    return new SharedOptions(
        request.choice("algorithm", names(planner.algorithms())).orElse(null),
        request.flag("duplex").map(limits::withDuplex).orElse(limits),
        request.whole("seed").orElse(0L));
  }

  private static Limits withCount(
      Fields request, String field, Limits limits, BiFunction<Limits, Long, Limits> change) {
    return request
        .whole(field)
        .map(count -> Fields.blame(field, () -> change.apply(limits, count)))
        .orElse(limits);
  }

  static List<String> names(List<Offering> offerings) {
    return offerings.stream().map(Offering::name).toList();
  }
}
