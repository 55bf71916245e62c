package dev.shunter.retarget.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.api.retarget.RetargetResult;
import dev.shunter.model.Disk;
import dev.shunter.model.Layout;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Layouts as Kafka gives them: replicas in order, and the leader as the only sender. */
class ReplicaOrderTest extends Fixture {
  private static Layout brokers(int seed) {
    Layout.Builder layout = Layout.builder("cluster");
    IntStream.range(0, 6).forEach(k -> layout.addDisk(disk(Integer.toString(k)).load(40).build()));
    Random random = new Random(seed);
    for (int partition = 0; partition < 120; partition++) {
      int item = layout.item("t-" + partition);
      int leader = partition % 6;
      List<Integer> replicas = new ArrayList<>(List.of(leader));
      random.ints(0, 6).filter(k -> k != leader).distinct().limit(2).forEach(replicas::add);
      replicas.forEach(broker -> layout.addCopy(broker, item));
      layout.source(item, Integer.toString(leader));
      layout.order(
          item, replicas.stream().map(Object::toString).toList(), List.of("/a", "/b", "/c"));
    }
    return layout.build();
  }

  @Test
  void aNewReplicaTakesThePlaceOfTheDrainedOne() {
    Layout current = brokers(0);
    Layout target = retarget(request(current).drain("2")).target();
    assertConsistent(target);
    for (int item = 0; item < current.itemCount(); item++) {
      for (int place = 0; place < 3; place++) {
        boolean stays = !current.order(item).get(place).equals("2");
        assertEquals(stays, current.order(item).get(place).equals(target.order(item).get(place)));
        assertEquals(
            stays ? current.logDirs(item).get(place) : "any", target.logDirs(item).get(place));
      }
    }
  }

  @Test
  void addedBrokersTakeFollowersFromEveryLeaderAlike() {
    for (int seed = 0; seed < 10; seed++) {
      Layout current = brokers(seed);
      RetargetResult result =
          retarget(request(current).add(Disk.of("6")).add(Disk.of("7")).goals(List.of("fill")));
      Layout target = result.target();
      assertConsistent(target);
      int[] sent = new int[6];
      for (int item = 0; item < current.itemCount(); item++) {
        assertEquals(current.source(item), target.source(item));
        sent[item % 6] +=
            (int) target.order(item).stream().filter(Set.of("6", "7")::contains).count();
      }
      assertEquals(90, result.after().copies());
      assertTrue(IntStream.of(sent).allMatch(copies -> copies <= 17), "seed " + seed);
    }
  }

  @Test
  void demandAppendsReplicas() {
    Layout current = brokers(0);
    Layout target = retarget(request(current).demand(Map.of("t-0", 200L))).target();
    assertConsistent(target);
    assertEquals(5, target.order(0).size());
    assertEquals(current.order(0), target.order(0).subList(0, 3));
  }

  @Test
  void aSourceWithoutAnOrderFollowsItsCopy() {
    Layout.Builder layout = Layout.builder("now").disk(Disk.of("a"), "x").disk(Disk.of("b"));
    Layout target = retarget(request(layout.source(0, "a").build()).drain("a")).target();
    assertEquals(Optional.of("b"), target.source(0));
    assertEquals(List.of(), target.order(0));
  }

  private static void assertConsistent(Layout target) {
    holders(target)
        .forEach(
            (id, disks) -> {
              List<String> order = target.order(target.findItem(id));
              assertEquals(disks.size(), order.size());
              assertEquals(
                  disks.stream().map(Disk::id).collect(Collectors.toSet()), Set.copyOf(order));
              assertEquals(Optional.of(order.get(0)), target.source(target.findItem(id)));
            });
  }
}
