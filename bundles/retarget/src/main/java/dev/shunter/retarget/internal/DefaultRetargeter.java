package dev.shunter.retarget.internal;

import dev.shunter.api.Monitor;
import dev.shunter.api.Planner;
import dev.shunter.api.format.Display;
import dev.shunter.api.placement.Placer;
import dev.shunter.api.retarget.Figures;
import dev.shunter.api.retarget.RetargetRequest;
import dev.shunter.api.retarget.RetargetResult;
import dev.shunter.api.retarget.Retargeter;
import dev.shunter.model.Field;
import dev.shunter.model.InputException;
import dev.shunter.model.Layout;
import dev.shunter.model.Limits;
import dev.shunter.retarget.internal.Selection.Choice;
import dev.shunter.retarget.internal.cluster.Changes;
import dev.shunter.retarget.internal.cluster.Cluster;
import dev.shunter.retarget.internal.cluster.Traffic;
import dev.shunter.retarget.internal.demand.DemandSearch;
import dev.shunter.retarget.internal.fill.FillSearch;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Runs the search that a request calls for, has its target planned, and measures the result. */
@Component
public final class DefaultRetargeter implements Retargeter {
  private final Planner planner;
  private final Placer placer;

  /** Creates the service. */
  @Activate
  public DefaultRetargeter(@Reference Planner planner, @Reference Placer placer) {
    this.planner = planner;
    this.placer = placer;
  }

  @Override
  public RetargetResult retarget(RetargetRequest request, Monitor monitor) {
    Cluster cluster = new Cluster(request, monitor);
    warnOfUnknownRacks(cluster, monitor);
    Gauge gauge = new Gauge(cluster, request.demand(), placer, monitor);
    Figures before = gauge.before();
    Rehearsal rehearsal = new Rehearsal(planner, request, monitor);
    // Demand is for single items, whose copies come and go one by one.
    Cluster units = request.demand().isPresent() ? cluster : cluster.inConvoys(request);
    Choice choice =
        new Selection(units, rehearsal, request.maxRounds().orElse(Traffic.UNLIMITED), monitor)
            .choose(search(request, units, rehearsal.limits(), monitor));
    warnOfWeakenedItems(choice.target().weakenedItems(), monitor);

    Layout target = choice.target().layout();
    Optional<Figures> fromScratch = Optional.empty();
    if (request.fromScratch()) {
      monitor.progress("placing from scratch, to compare", Double.NaN);
      Scratch scratch = new Scratch(cluster, rehearsal, gauge);
      fromScratch =
          request
              .demand()
              .map(scratch::forDemand)
              .or(() -> Optional.of(scratch.likeTarget(target, request.seed())));
    }
    return new Result(
        target,
        request.demand().stream()
            .mapToLong(table -> table.values().stream().mapToLong(Long::longValue).sum())
            .findFirst(),
        gauge.fillIsFraction(),
        before,
        gauge.measure(target, Cost.of(choice.plan())),
        fromScratch);
  }

  private static IntFunction<Changes> search(
      RetargetRequest request, Cluster cluster, Limits limits, Monitor monitor) {
    if (request.demand().isPresent()) {
      long[] requests = requests(request.demand().get(), cluster, monitor);
      return budget ->
          DemandSearch.search(cluster, limits, budget, requests, request.seed(), monitor);
    }
    if (!request.even()) {
      warnOfFullDisks(cluster, monitor);
    }
    return budget ->
        new FillSearch(cluster, new Traffic(cluster, limits, budget), request.even(), monitor)
            .run();
  }

  private static long[] requests(Map<String, Long> demand, Cluster cluster, Monitor monitor) {
    Layout current = cluster.current();
    if (cluster.disks().stream().allMatch(disk -> disk.load().isEmpty())) {
      throw new InputException(
          current.name(),
          "disks",
          "--demand needs the requests that each disk can serve; give the disks a load, or use --load");
    }
    List<String> unknown =
        demand.keySet().stream()
            .filter(
                id ->
                    current.findItem(id) < 0 || cluster.holders().count(current.findItem(id)) == 0)
            .sorted()
            .toList();
    if (!unknown.isEmpty()) {
      monitor.warn(
          "the demand for %s that no disk holds (%s) cannot be served"
              .formatted(Display.count(unknown.size(), "item", "items"), Display.some(unknown)));
    }
    return IntStream.range(0, cluster.itemCount())
        .mapToLong(item -> demand.getOrDefault(current.itemId(item), 0L))
        .toArray();
  }

  private static void warnOfUnknownRacks(Cluster cluster, Monitor monitor) {
    Layout current = cluster.current();
    // A spread that was asked for has had its own warning.
    if (current.attributes().get(Field.SPREAD).isEmpty()
        && current.disks().stream().allMatch(disk -> disk.rack().isEmpty())
        && IntStream.range(0, cluster.itemCount())
            .anyMatch(i -> cluster.holders().count(i) > 1 || !current.order(i).isEmpty())) {
      monitor.warn(
          current.name()
              + " names no racks, so the target may put an item's copies in one; give them with"
              + " --disks FILE, a table of disk,rack, or say --spread none");
    }
  }

  private static void warnOfFullDisks(Cluster cluster, Monitor monitor) {
    List<String> full =
        cluster
            .staying()
            .filter(d -> cluster.used(d) > cluster.limit(d))
            .mapToObj(cluster::id)
            .toList();
    if (!full.isEmpty()) {
      monitor.warn(
          "a drain moves nothing off the %s already past the %s (%s); --even does"
              .formatted(
                  Display.count(full.size(), "disk", "disks"),
                  cluster.headroom() > 0 ? "headroom" : "capacity",
                  Display.some(full)));
    }
  }

  private static void warnOfWeakenedItems(List<String> items, Monitor monitor) {
    if (!items.isEmpty()) {
      monitor.warn(
          "the target has fewer copies or racks than now for %s (%s)"
              .formatted(Display.count(items.size(), "item", "items"), Display.some(items)));
    }
  }
}
