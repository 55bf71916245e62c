package dev.shunter.testkit;

import dev.shunter.model.Field;
import dev.shunter.model.Layout;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How even a target for {@link Topics} is, by its orders alone and over the brokers that it uses.
 *
 * @param fullest the bytes on the fullest broker over the mean
 * @param copies the most replicas on a broker less the fewest
 * @param leaders the same for first places
 * @param crowded the replicas beyond a broker's rounded-up share of their topic
 * @param moved the bytes copied, over the larger of what the brokers lack to the mean and what the
 *     smallest of the crowded and drained replicas take
 */
public record Balance(double fullest, int copies, int leaders, long crowded, double moved) {
  private record Replica(String topic, String broker, long size, boolean leads, boolean copied) {}

  /** Measures the orders that a target gives the items of a layout. */
  public static Balance of(Layout current, IntFunction<List<String>> target) {
    List<Replica> before = replicas(current, current::order);
    List<Replica> after = replicas(current, target);
    Map<String, Long> bytes = byBroker(after, Replica::size);
    Map<String, Long> had = byBroker(before, Replica::size);
    double mean = bytes.values().stream().mapToLong(Long::longValue).average().orElseThrow();
    double lacking =
        bytes.keySet().stream()
            .mapToDouble(id -> Math.max(0, mean - had.getOrDefault(id, 0L)))
            .sum();
    double surplus = (double) beyondShare(before, bytes.keySet()).mapToLong(Replica::size).sum();
    return new Balance(
        Collections.max(bytes.values()) / mean,
        gap(byBroker(after, replica -> 1)),
        gap(byBroker(after, replica -> replica.leads() ? 1 : 0)),
        beyondShare(after, bytes.keySet()).count(),
        after.stream().filter(Replica::copied).mapToLong(Replica::size).sum()
            / Math.max(lacking, surplus));
  }

  private static List<Replica> replicas(Layout layout, IntFunction<List<String>> orders) {
    List<Replica> replicas = new ArrayList<>();
    for (int item = 0; item < layout.itemCount(); item++) {
      List<String> order = orders.apply(item);
      for (String broker : order) {
        String topic = layout.get(item, Field.COLLECTION).orElseThrow();
        replicas.add(
            new Replica(
                topic,
                broker,
                layout.size(item).orElse(1),
                order.get(0).equals(broker),
                !layout.order(item).contains(broker)));
      }
    }
    return replicas;
  }

  private static Map<String, Long> byBroker(
      List<Replica> replicas, ToLongFunction<Replica> amount) {
    return replicas.stream()
        .collect(Collectors.groupingBy(Replica::broker, Collectors.summingLong(amount)));
  }

  private static int gap(Map<String, Long> counts) {
    return (int) (Collections.max(counts.values()) - Collections.min(counts.values()));
  }

  private static Stream<Replica> beyondShare(List<Replica> replicas, Set<String> brokers) {
    Map<String, Long> ofTopic =
        replicas.stream().collect(Collectors.groupingBy(Replica::topic, Collectors.counting()));
    return replicas.stream()
        .collect(Collectors.groupingBy(replica -> List.of(replica.topic(), replica.broker())))
        .values()
        .stream()
        .flatMap(
            same -> {
              long total = ofTopic.getOrDefault(same.get(0).topic(), 0L);
              long share =
                  brokers.contains(same.get(0).broker())
                      ? (total + brokers.size() - 1) / brokers.size()
                      : 0;
              return same.stream()
                  .sorted(Comparator.comparingLong(replica -> -replica.size()))
                  .skip(share);
            });
  }
}
