package dev.shunter.retarget.internal;

import dev.shunter.model.IntLists;
import dev.shunter.retarget.internal.cluster.Cluster;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Lays out the copies with no regard for where they are, as a tool that places from scratch would:
 * the largest item first, each copy on the disk of its class that is furthest from its fill.
 */
final class RandomLayout {
  private RandomLayout() {}

  /** Returns the items of each disk, which take about as much space as in {@code model}. */
  static IntLists like(IntLists model, Cluster cluster, long seed) {
    Random random = new Random(seed);
    double[] wanted = new double[cluster.diskCount()];
    List<PriorityQueue<Integer>> classes = new ArrayList<>();
    for (int diskClass = 0; diskClass < cluster.classCount(); diskClass++) {
      classes.add(new PriorityQueue<>(Comparator.comparingDouble(disk -> -wanted[disk])));
    }
    for (int disk : cluster.staying().toArray()) {
      wanted[disk] = FigureSource.space(cluster, model, disk) + random.nextDouble() / 2;
      classes.get(cluster.classOf(disk)).add(disk);
    }

    List<Integer> items = new ArrayList<>(IntStream.range(0, cluster.itemCount()).boxed().toList());
    Collections.shuffle(items, random);
    items.sort(Comparator.comparingLong(item -> -cluster.size(item)));
    IntLists holders = model.transpose(cluster.itemCount());
    IntLists.Builder dealt = IntLists.builder();
    for (int item : items) {
      List<Integer> chosen = new ArrayList<>();
      for (int holder : holders.row(item)) {
        if (cluster.open(holder)) {
          chosen.add(classes.get(cluster.classOf(holder)).remove());
        } else {
          dealt.add(holder, item);
        }
      }
      for (int disk : chosen) {
        dealt.add(disk, item);
        wanted[disk] -= (double) cluster.size(item);
        classes.get(cluster.classOf(disk)).add(disk);
      }
    }
    return dealt.build(cluster.diskCount());
  }
}
