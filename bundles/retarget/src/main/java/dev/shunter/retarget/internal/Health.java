package dev.shunter.retarget.internal;

import dev.shunter.api.Monitor;
import dev.shunter.api.goal.Finding;
import dev.shunter.api.retarget.Inspection;
import dev.shunter.model.Amounts;
import dev.shunter.retarget.internal.cluster.Cluster;
import dev.shunter.retarget.internal.search.Appraisal;
import dev.shunter.retarget.internal.search.NamedGoal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How a layout fares as it is. */
record Health(Map<String, Finding> findings, List<String> dangers, long dangerCount)
    implements Inspection {
  static Health of(Cluster cluster, List<NamedGoal> goals, Monitor monitor) {
    Cautions.ofUnknownRacks(cluster, monitor);
    Appraisal appraisal = new Appraisal(cluster, goals);
    List<String> dangers = new ArrayList<>();
    long count = 0;
    for (Stream<String> kind :
        List.of(withoutGoodCopy(cluster), overCapacity(cluster), appraisal.notSpread())) {
      List<String> all = kind.toList();
      dangers.addAll(all.subList(0, Math.min(all.size(), Finding.MOST_FAULTS)));
      count += all.size();
    }
    return new Health(
        Collections.unmodifiableMap(appraisal.findings()), List.copyOf(dangers), count);
  }

  private static Stream<String> withoutGoodCopy(Cluster cluster) {
    return IntStream.range(0, cluster.itemCount())
        .filter(item -> !cluster.movable(item))
        .mapToObj(
            item ->
                cluster.current().itemId(item)
                    + (cluster.holders().count(item) == 0
                        ? " is on no disk"
                        : " has no good copy"));
  }

  private static Stream<String> overCapacity(Cluster cluster) {
    IntToLongFunction capacity =
        disk -> cluster.disks().get(disk).capacity().orElse(Long.MAX_VALUE);
    return IntStream.range(0, cluster.diskCount())
        .filter(disk -> cluster.used(disk) > capacity.applyAsLong(disk))
        .mapToObj(
            disk ->
                "%s holds %s, which is %s over its capacity"
                    .formatted(
                        cluster.id(disk),
                        Amounts.show((double) cluster.used(disk)),
                        Amounts.show((double) (cluster.used(disk) - capacity.applyAsLong(disk)))));
  }
}
