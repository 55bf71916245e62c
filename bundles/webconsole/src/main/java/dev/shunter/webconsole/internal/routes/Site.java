package dev.shunter.webconsole.internal.routes;

import dev.shunter.api.Planner;
import dev.shunter.api.apply.PlanExecutor;
import dev.shunter.api.format.Formats;
import dev.shunter.api.option.Requests;
import dev.shunter.api.retarget.Retargeter;
import dev.shunter.storages.ManagedStorage;
import dev.shunter.views.PlanViews;
import dev.shunter.webconsole.internal.http.Exchange;
import dev.shunter.webconsole.internal.http.Router;
import dev.shunter.webconsole.internal.jobs.Jobs;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.osgi.service.metatype.annotations.Designate;

/** Everything below /system/console/migrate. A thin servlet for each servlet API calls it. */
@Component(service = Site.class, configurationPid = "dev.shunter.webconsole")
@Designate(ocd = ConsoleConfig.class)
public final class Site {
  /** The service property that gives the plugin its address. */
  public static final String LABEL = "felix.webconsole.label=migrate";

  /** The service property that gives the plugin its heading. */
  public static final String TITLE = "felix.webconsole.title=Plan a Migration";

  /** The service property that puts the plugin in a menu. */
  public static final String CATEGORY = "felix.webconsole.category=Storage";

  /** The service property that adds the plugin's styles to the console's page. */
  public static final String STYLES = "felix.webconsole.css=/migrate/page/page.css";

  static final String ROOT = "/migrate";
  static final String API = ROOT + "/api/v1/";

  private final Router router = new Router();
  private final Jobs jobs;
  private volatile Quotas quotas;

  @Reference(
      cardinality = ReferenceCardinality.OPTIONAL,
      policyOption = ReferencePolicyOption.GREEDY)
  private volatile @Nullable Retargeter retargeter;

  @Reference(
      cardinality = ReferenceCardinality.OPTIONAL,
      policyOption = ReferencePolicyOption.GREEDY)
  private volatile @Nullable PlanExecutor executor;

  @Reference private volatile List<ManagedStorage> configured = List.of();

  /** Lays out the routes. */
  @Activate
  public Site(
      @Reference Planner planner,
      @Reference Formats formats,
      @Reference Requests requests,
      @Reference PlanViews views,
      ConsoleConfig config) {
    quotas = Quotas.of(config);
    jobs = new Jobs(quotas.runningJobs(), quotas.keptJobs());
    JobRoutes jobRoutes = new JobRoutes(jobs, () -> quotas);
    jobRoutes.addTo(router);
    Supplier<Optional<Retargeter>> retargeting = () -> Optional.ofNullable(retargeter);
    Intakes intakes = new Intakes(planner, requests, jobs);
    PlanTasks plans = new PlanTasks(intakes, views);
    TargetTasks targets = new TargetTasks(intakes, formats, retargeting);
    jobRoutes.add(router, "plans.json", "plan", (request, user) -> plans.plan(request));
    jobRoutes.add(
        router, "comparisons.json", "comparison", (request, user) -> plans.compare(request));
    jobRoutes.add(router, "targets.json", "target", (request, user) -> targets.propose(request));
    Storages storages = new Storages(() -> configured);
    new StorageRoutes(
            storages,
            jobRoutes,
            new ScanTasks(storages, formats, retargeting),
            new MigrationTasks(storages, intakes, views))
        .addTo(router);
    new ResultRoutes(formats, jobRoutes::job).addTo(router);
    new CatalogueRoutes(
            planner, formats, retargeting, () -> Optional.ofNullable(executor), () -> quotas)
        .addTo(router);
    Page.addTo(router);
  }

  @Modified
  void configure(ConsoleConfig config) {
    Quotas changed = Quotas.of(config);
    quotas = changed;
    jobs.limit(changed.runningJobs(), changed.keptJobs());
  }

  @Deactivate
  void close() {
    jobs.close();
  }

  /** Answers a request. */
  public void serve(Exchange exchange) throws IOException {
    if (Page.framed(exchange)) {
      Page.render(exchange);
    } else {
      router.serve(exchange);
    }
  }
}
