package dev.shunter.webconsole.internal.routes;

import dev.shunter.api.Offering;
import dev.shunter.api.Planner;
import dev.shunter.api.format.Input;
import dev.shunter.api.option.Option;
import dev.shunter.api.option.OptionValues;
import dev.shunter.model.Disk;
import dev.shunter.webconsole.internal.http.Fields;
import dev.shunter.webconsole.internal.http.Refusal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A request's fields as options: the flag --max-parallel is the field maxParallel. */
final class RequestOptions implements OptionValues {
  private static final Pattern DASH = Pattern.compile("-(.)");

  private final Fields request;
  private final List<String> names;
  private final Uploads uploads;

  /** Refuses any field but the options and a route's own, and the name of a missing service. */
  RequestOptions(
      Fields request, Planner planner, Uploads uploads, List<Option> options, String... own) {
    this.request = request;
    this.uploads = uploads;
    names =
        Stream.concat(Stream.of(own), options.stream().map(option -> field(option.name())))
            .toList();
    request.only(names);
    request.choice("algorithm", planner.algorithms().stream().map(Offering::name).toList());
    request.choice(
        "correspondence", planner.correspondences().stream().map(Offering::name).toList());
  }

  /** Returns the field that stands for a flag, which is given without its dashes. */
  static String field(String flag) {
    return DASH.matcher(flag).replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
  }

  Input current() {
    return uploads.required(request, "current");
  }

  Optional<Input> target() {
    return uploads.optional(request, "target");
  }

  Culprits culprits() {
    return new Culprits(uploads, names);
  }

  @Override
  public List<String> values(Option option) {
    String field = field(option.name());
    return switch (option.kind()) {
      case TOGGLE, NEGATABLE -> request.flag(field).map(String::valueOf).stream().toList();
      case VALUE, FILE -> request.text(field).stream().toList();
      case VALUES ->
          Fields.blame(
              field,
              () ->
                  request.entries(field).stream()
                      .map(entry -> Disk.of(entry.only(List.of("id")).text("id").orElse("")).id())
                      .toList());
    };
  }

  @Override
  public Optional<Input> file(Option option) {
    return uploads.optional(request, field(option.name()));
  }

  @Override
  public RuntimeException refusal(Option option, String cause) {
    String field = field(option.name());
    return Refusal.ofField(field, cause.replaceFirst("^" + option.name(), field));
  }
}
