package dev.shunter.retarget.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.api.Monitor;
import dev.shunter.api.goal.Goal;
import dev.shunter.api.placement.Placer;
import dev.shunter.api.retarget.GoalOutcome;
import dev.shunter.api.retarget.RetargetRequest;
import dev.shunter.api.retarget.RetargetResult;
import dev.shunter.calls.Listing;
import dev.shunter.goals.internal.CollectionsGoal;
import dev.shunter.goals.internal.CopiesGoal;
import dev.shunter.goals.internal.FillGoal;
import dev.shunter.goals.internal.LeadersGoal;
import dev.shunter.goals.internal.SpreadGoal;
import dev.shunter.model.Disk;
import dev.shunter.model.IntLists;
import dev.shunter.model.Layout;
import dev.shunter.model.ShunterException;
import dev.shunter.placement.internal.SlidingWindowPlacer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Calls the service, and checks its targets without its help. */
abstract class Fixture {
  final Placer placer = new SlidingWindowPlacer();
  final List<String> warnings = new ArrayList<>();

  final DefaultRetargeter retargeter = new DefaultRetargeter(new FirstFitPlanner(), placer);
  private long services;

  Fixture() {
    install("spread", 100, false, new SpreadGoal());
    install("fill", 200, false, new FillGoal());
    install("collections", 300, false, new CollectionsGoal());
    install("copies", 400, false, new CopiesGoal());
    install("leaders", 500, false, new LeadersGoal());
  }

  /** Registers a goal, and returns its properties. */
  final Map<String, Object> install(String name, int order, boolean hard, Goal goal) {
    Map<String, Object> properties =
        Map.of(
            Listing.NAME, name, Listing.ORDER, order, Listing.HARD, hard, "service.id", ++services);
    retargeter.goals.put(properties, Listing.of(properties, "some.bundle", "1.2.3"), () -> goal);
    return properties;
  }

  static RetargetRequest.Builder request(Layout current) {
    return RetargetRequest.builder(current).fromScratch(false);
  }

  RetargetResult retarget(RetargetRequest.Builder request) {
    warnings.clear();
    return retargeter.retarget(
        request.build(),
        new Monitor() {
          @Override
          public void warn(String message) {
            warnings.add(message);
          }
        });
  }

  void assertRefused(
      Class<? extends ShunterException> type, String part, RetargetRequest.Builder request) {
    ShunterException refusal = assertThrows(type, () -> retarget(request));
    assertEquals(type, refusal.getClass());
    assertTrue(refusal.getMessage().contains(part), refusal.getMessage());
  }

  void assertWarned(String part) {
    assertTrue(warnings.stream().anyMatch(warning -> warning.contains(part)), warnings.toString());
  }

  static GoalOutcome goal(RetargetResult result, String name) {
    return result.goals().stream()
        .filter(goal -> goal.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  static void assertObstacle(RetargetResult result, String goal, String part) {
    String obstacle = goal(result, goal).obstacle().orElse("nothing");
    assertTrue(obstacle.contains(part), obstacle);
  }

  /** Returns the items i0, i1 and so on with orders such as "a,b", each sent by its first disk. */
  static Layout.Builder ordered(String... orders) {
    Layout.Builder layout = Layout.builder("now");
    for (int k = 0; k < orders.length; k++) {
      int item = layout.item("i" + k);
      List<String> order = List.of(orders[k].split(",", -1));
      order.forEach(
          id ->
              layout.addCopy(
                  layout.findDisk(id) < 0 ? layout.addDisk(Disk.of(id)) : layout.findDisk(id),
                  item));
      layout.order(item, order, List.of()).source(item, order.get(0));
    }
    return layout;
  }

  static Disk.Builder disk(String id) {
    return Disk.builder().id(id);
  }

  /** Returns disks that hold as many copies each; with as many racks as copies, one in each. */
  static Layout.Builder evenCluster(
      int disks, int perDisk, int copies, IntFunction<Disk> disk, Random random) {
    Layout.Builder layout = Layout.builder("current");
    IntStream.range(0, disks).mapToObj(disk).forEach(layout::addDisk);
    int items = 0;
    for (int layer = 0; layer < perDisk; layer++) {
      List<Integer> rows = new ArrayList<>(IntStream.range(0, disks / copies).boxed().toList());
      for (int copy = 0; copy < copies; copy++) {
        Collections.shuffle(rows, random);
        for (int k = 0; k < rows.size(); k++) {
          layout.addCopy(rows.get(k) * copies + copy, layout.item("i" + (items + k)));
        }
      }
      items += rows.size();
    }
    return layout;
  }

  static long used(Layout layout, int disk) {
    return Arrays.stream(layout.contents().row(disk))
        .mapToLong(i -> layout.size(i).orElse(1))
        .sum();
  }

  static List<String> items(Layout layout, String disk) {
    return Arrays.stream(layout.contents().row(layout.findDisk(disk)))
        .mapToObj(layout::itemId)
        .sorted()
        .toList();
  }

  static Map<String, List<Disk>> holders(Layout layout) {
    IntLists holders = layout.contents().transpose(layout.itemCount());
    Map<String, List<Disk>> byItem = new LinkedHashMap<>();
    for (int item = 0; item < layout.itemCount(); item++) {
      byItem.put(
          layout.itemId(item),
          Arrays.stream(holders.row(item)).mapToObj(layout.disks()::get).toList());
    }
    return byItem;
  }

  static boolean asSafe(List<Disk> before, List<Disk> after) {
    return classes(before).equals(classes(after))
        && after.stream().map(Disk::rack).distinct().count()
            >= before.stream().map(Disk::rack).distinct().count();
  }

  static void assertAsSafe(Layout current, Layout target) {
    Map<String, List<Disk>> after = holders(target);
    holders(current).forEach((item, before) -> assertTrue(asSafe(before, after.get(item)), item));
  }

  private static List<String> classes(List<Disk> disks) {
    return disks.stream().map(Disk::diskClass).map(Optional::toString).sorted().toList();
  }
}
