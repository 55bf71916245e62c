package dev.shunter.webconsole.internal.routes;

import dev.shunter.api.Offering;
import dev.shunter.api.Planner;
import dev.shunter.api.apply.PlanExecutor;
import dev.shunter.api.format.Formats;
import dev.shunter.api.format.PlanWriter;
import dev.shunter.api.option.Option;
import dev.shunter.api.retarget.Retargeter;
import dev.shunter.model.Layout;
import dev.shunter.model.Limit;
import dev.shunter.model.Limits;
import dev.shunter.webconsole.internal.http.Refusal;
import dev.shunter.webconsole.internal.http.Router;
import dev.shunter.webconsole.internal.http.Router.Call;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The routes that tell what can be asked for at this moment. */
record CatalogueRoutes(
    Planner planner,
    Formats formats,
    Supplier<Optional<Retargeter>> retargeter,
    Supplier<Optional<PlanExecutor>> executor,
    Supplier<Quotas> quotas) {

  record Service(
      String name, String description, String bundle, String version, List<String> limits) {}

  record Format(String name, String description, String fileName) {}

  record Defaults(
      String algorithm,
      int streams,
      boolean duplex,
      @Nullable Integer maxParallel,
      @Nullable Double rate) {}

  record Setting(String name, String kind, String label, String description) {}

  record StorageSystem(String name, List<Setting> scan, List<Setting> apply) {}

  record Sample(String name, String title) {}

  record Catalogue(
      List<Service> algorithms,
      List<Service> correspondences,
      List<Service> goals,
      List<Format> formats,
      List<StorageSystem> storageSystems,
      boolean retarget,
      Defaults defaults,
      List<Sample> examples,
      Quotas quotas) {}

  record File(String name, String text) {}

  void addTo(Router router) {
    router.add("GET", Site.API + "catalogue.json", List.of(), call -> call.reply(catalogue()));
    router.add("GET", Site.API + "examples/*.json", List.of(), this::example);
  }

  private Catalogue catalogue() {
    Limits limits = planner.defaultLimits();
    return new Catalogue(
        planner.algorithms().stream().map(CatalogueRoutes::service).toList(),
        planner.correspondences().stream().map(CatalogueRoutes::service).toList(),
        retargeter.get().stream()
            .flatMap(live -> live.goals().stream())
            .map(CatalogueRoutes::service)
            .toList(),
        formats.planWriters().stream().map(CatalogueRoutes::format).toList(),
        executor.get().map(CatalogueRoutes::systems).orElse(List.of()),
        retargeter.get().isPresent(),
        new Defaults(
            planner.defaultAlgorithm(),
            limits.streams(),
            limits.duplex(),
            limits.maxParallel().isPresent() ? limits.maxParallel().getAsInt() : null,
            limits.rate().isPresent() ? limits.rate().getAsDouble() : null),
        Arrays.stream(Example.values()).map(e -> new Sample(e.label(), e.title())).toList(),
        quotas.get());
  }

  private static Service service(Offering offering) {
    return new Service(
        offering.name(),
        offering.description(),
        offering.bundle(),
        offering.version(),
        offering.limits().stream().sorted().map(Limit::label).toList());
  }

  private static List<StorageSystem> systems(PlanExecutor executor) {
    Map<String, List<Option>> scan = executor.scanOptions();
    Map<String, List<Option>> apply = executor.applyOptions();
    return executor.systems().stream()
        .map(name -> new StorageSystem(name, settings(scan, name), settings(apply, name)))
        .toList();
  }

  private static List<Setting> settings(Map<String, List<Option>> options, String system) {
    return options.getOrDefault(system, List.of()).stream()
        .map(
            option ->
                new Setting(
                    option.setting(),
                    option.kind().name().toLowerCase(Locale.ROOT),
                    option.label(),
                    option.description()))
        .toList();
  }

  private static Format format(PlanWriter writer) {
    return new Format(writer.name(), writer.description(), ResultRoutes.fileName(writer));
  }

  /** Answers with a request that can be posted as it is. */
  private void example(Call call) throws IOException {
    Example example =
        Arrays.stream(Example.values())
            .filter(candidate -> candidate.label().equals(call.part(1)))
            .findFirst()
            .orElseThrow(() -> Refusal.of(404, "there is no such example; see catalogue.json"));
    Map<String, Object> request = new LinkedHashMap<>();
    example.rate().ifPresent(rate -> request.put("rate", rate));
    var layouts = example.layouts();
    request.put("current", file(example.label() + "-current.json", layouts.current()));
    request.put("target", file(example.label() + "-target.json", layouts.target()));
    call.reply(request);
  }

  private File file(String name, Layout layout) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    formats.writeLayout(layout, bytes);
    return new File(name, bytes.toString(StandardCharsets.UTF_8));
  }
}
