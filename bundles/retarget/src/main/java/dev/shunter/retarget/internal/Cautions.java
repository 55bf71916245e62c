package dev.shunter.retarget.internal;

import dev.shunter.api.Monitor;
import dev.shunter.api.format.Display;
import dev.shunter.api.retarget.RetargetRequest;
import dev.shunter.model.Field;
import dev.shunter.model.InputException;
import dev.shunter.model.Layout;
import dev.shunter.model.ShunterException;
import dev.shunter.retarget.internal.cluster.Cluster;
import dev.shunter.retarget.internal.search.NamedGoal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** What is wrong with a request, or worth a warning, beside what the searches find. */
final class Cautions {
  private Cautions() {}

  /** Refuses what cannot be combined, and a request that no goal would serve. */
  static void check(RetargetRequest request, List<NamedGoal> goals) {
    Map<String, Boolean> given = new TreeMap<>();
    given.put("--goals", !request.goals().isEmpty());
    given.put("--replace", !request.replaced().isEmpty());
    given.put("--copies", !request.copies().isEmpty());
    given.put("--only", !request.only().isEmpty());
    given.put("--except", !request.except().isEmpty());
    given.put("--together", request.together().isPresent());
    given.values().removeIf(yes -> !yes);
    if (request.demand().isPresent() && !given.isEmpty()) {
      throw new InputException(
          "--demand chooses the copies of all items itself, and cannot be given with "
              + String.join(" or ", given.keySet()));
    }
    if (request.demand().isEmpty()
        && request.even()
        && goals.stream().noneMatch(NamedGoal::pursued)) {
      throw new ShunterException("no goal is installed; install the bundle dev.shunter.goals");
    }
  }

  static long[] requests(Map<String, Long> demand, Cluster cluster, Monitor monitor) {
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

  static void ofUnknownRacks(Cluster cluster, Monitor monitor) {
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

  static void ofFullDisks(Cluster cluster, Monitor monitor) {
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

  static void ofWeakenedItems(List<String> items, Monitor monitor) {
    if (!items.isEmpty()) {
      monitor.warn(
          "the target has fewer copies or racks than now for %s (%s)"
              .formatted(Display.count(items.size(), "item", "items"), Display.some(items)));
    }
  }
}
