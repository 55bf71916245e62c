package dev.shunter.kafka.live.internal;

import dev.shunter.api.Monitor;
import dev.shunter.api.format.Display;
import dev.shunter.kafka.internal.replicas.Partition;
import dev.shunter.kafka.internal.replicas.Reassignments;
import dev.shunter.model.IntLists;
import dev.shunter.model.Problem;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Finds what will be left on brokers that a plan seems to empty, such as a topic that was created
 * after the scan. An operator who then switched the broker off would lose those replicas.
 */
final class Leftovers {
  private Leftovers() {}

  static void warn(Problem problem, Reassignments lists, Cluster cluster, Monitor monitor) {
    Set<Integer> emptied = new TreeSet<>();
    emptied(problem).map(lists::broker).forEach(emptied::add);
    emptied.retainAll(cluster.brokers().keySet());
    LogDirs.describe(cluster.connection(), emptied)
        .forEach(
            (broker, dirs) -> {
              List<Partition> unknown =
                  dirs.values().stream()
                      .flatMap(dir -> dir.replicaInfos().keySet().stream())
                      .map(key -> new Partition(key.topic(), key.partition()))
                      .filter(partition -> !isPlanned(problem, partition, broker))
                      .distinct()
                      .sorted()
                      .toList();
              if (!unknown.isEmpty()) {
                monitor.warn(
                    "broker %s will not be empty: the layout does not say that it holds %s"
                        .formatted(broker, Display.some(unknown)));
              }
            });
  }

  private static IntStream emptied(Problem problem) {
    int[] left = new int[problem.diskCount()];
    count(problem.holders(), left, 1);
    count(problem.receivers(), left, 1);
    count(problem.leavers(), left, -1);
    return IntStream.range(0, left.length).filter(disk -> left[disk] == 0);
  }

  private static void count(IntLists disks, int[] counts, int each) {
    IntStream.range(0, disks.total()).forEach(at -> counts[disks.at(at)] += each);
  }

  private static boolean isPlanned(Problem problem, Partition partition, int broker) {
    int item = problem.migration().findItem(partition.toString());
    int disk = problem.migration().findDisk(Integer.toString(broker));
    return item >= 0 && problem.holders().find(item, disk) >= 0;
  }
}
