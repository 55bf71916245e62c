package dev.shunter.retarget.internal.fill;

import dev.shunter.api.format.Display;
import dev.shunter.model.Amounts;
import dev.shunter.model.ShunterException;
import dev.shunter.retarget.internal.cluster.Cluster;
import dev.shunter.retarget.internal.cluster.Refusals;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds and words the reasons why copies do not fit. */
final class Obstacles {
  private final Draft draft;
  private final Cluster cluster;
  private final boolean anyCopy;

  /** Reasons about a request that may move any copy, or only those on drained disks. */
  Obstacles(Draft draft, boolean anyCopy) {
    this.draft = draft;
    this.anyCopy = anyCopy;
    cluster = draft.cluster;
  }

  /** Refuses at once if a class has no disk left, or more data than room. */
  void checkTotals() {
    IntStream.range(0, cluster.diskCount())
        .filter(disk -> cluster.open(disk) || cluster.drained(disk))
        .boxed()
        .collect(Collectors.groupingBy(cluster::classOf))
        .values()
        .forEach(disks -> checkClass(disks.stream().mapToInt(Integer::intValue).toArray()));
  }

  private void checkClass(int[] disks) {
    String ofClass = ofClass(disks[0]);
    if (Arrays.stream(disks).allMatch(cluster::drained)
        && Arrays.stream(disks).flatMap(draft::residents).findAny().isPresent()) {
      throw new ShunterException(
          "every disk%s is drained or not up, so the items have nowhere to go; add a disk with --add"
              .formatted(ofClass));
    }
    if (anyCopy) {
      Refusals.requireRoom(
          cluster,
          "the copies on the disks" + ofClass,
          Refusals.sum(Arrays.stream(disks), cluster::used),
          Refusals.sum(Arrays.stream(disks), cluster::limit));
    } else {
      Refusals.requireRoom(
          cluster,
          "the copies on the drained disks" + ofClass,
          Refusals.sum(Arrays.stream(disks).filter(cluster::drained), cluster::used),
          Refusals.sum(Arrays.stream(disks), disk -> Math.max(0, draft.free(disk))));
    }
  }

  /** Refuses if counting shows that the item of a copy on a drained disk cannot be placed. */
  void checkItem(int copy) {
    int item = draft.item(copy);
    int[] holders = cluster.holders().row(item);
    String start =
        "cannot drain %s: item %s "
            .formatted(cluster.id(draft.home(copy)), cluster.current().itemId(item));
    long copies =
        Arrays.stream(holders)
            .filter(d -> cluster.open(d) || cluster.drained(d))
            .filter(d -> cluster.classOf(d) == draft.classOf(copy))
            .count();
    int[] peers =
        cluster.staying().filter(d -> cluster.classOf(d) == draft.classOf(copy)).toArray();
    if (peers.length < copies) {
      throw new ShunterException(
          start
              + "has %s copies, and only %s%s would stay; add a disk with --add"
                  .formatted(
                      copies, Display.count(peers.length, "disk", "disks"), ofClass(peers[0])));
    }
    Set<Integer> classes =
        Arrays.stream(holders).mapToObj(cluster::classOf).collect(Collectors.toSet());
    int[] usable =
        IntStream.concat(cluster.staying(), Arrays.stream(holders).filter(d -> !cluster.drained(d)))
            .filter(d -> classes.contains(cluster.classOf(d)))
            .toArray();
    int racks = cluster.span(0, usable.length, at -> usable[at]);
    if (racks < cluster.span(item)) {
      throw new ShunterException(
          start
              + "spans %s racks, and only %s would stay; add a disk with --add ID,rack=RACK"
                  .formatted(cluster.span(item), racks));
    }
    if (Arrays.stream(peers).allMatch(disk -> cluster.limit(disk) < draft.size(copy))) {
      throw new ShunterException(
          start
              + "has size %s, and no disk%s that stays holds that much%s; %s"
                  .formatted(
                      Amounts.show((double) draft.size(copy)),
                      ofClass(peers[0]),
                      Refusals.afterHeadroom(cluster),
                      Refusals.cure(cluster)));
    }
  }

  /** Words the failure to place copies from drained disks. */
  ShunterException stranded(List<Integer> copies, boolean proved) {
    int copy = copies.get(0);
    return new ShunterException(
        "%s %s: no disk has room for item %s%s while each item keeps its copies, class and racks; %s%s"
            .formatted(
                proved ? "cannot drain" : "found no way, though there may be one, to drain",
                cluster.id(draft.home(copy)),
                cluster.current().itemId(draft.item(copy)),
                copies.size() > 1 ? " and " + Display.number(copies.size() - 1) + " more" : "",
                anyCopy ? "" : "let other items make way with --even, or ",
                Refusals.cure(cluster)));
  }

  /** Words the failure to bring a disk within its limit. */
  ShunterException overfull(int disk, boolean proved) {
    return new ShunterException(
        "%s %s down to %s: %s more must go, and no disk has room while each item keeps its copies, class and racks; %s"
            .formatted(
                proved ? "cannot bring" : "found no way, though there may be one, to bring",
                cluster.id(disk),
                Amounts.show((double) cluster.limit(disk)),
                Amounts.show((double) -draft.free(disk)),
                Refusals.cure(cluster)));
  }

  private String ofClass(int disk) {
    return cluster.classCount() == 1
        ? ""
        : cluster
            .disks()
            .get(disk)
            .diskClass()
            .map(name -> " of class " + name)
            .orElse(" without a class");
  }
}
