package dev.shunter.retarget.internal;

import dev.shunter.model.IntLists;
import dev.shunter.retarget.internal.cluster.Cluster;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Lays out the copies with no regard for where they are, as a tool that places from scratch would.
 * It shuffles the items and deals out first copies, then second copies and so on, filling one disk
 * of the copy's class after another.
 */
final class Deal {
  private final Cluster cluster;
  private final IntLists disksOfClass;
  private final IntLists.Builder dealt = IntLists.builder();

  /** For each disk, the space that is still to be dealt to it. */
  private final double[] wanted;

  /** For each class, the position of the disk that is being filled. */
  private final int[] turn;

  /** Prepares to give each disk about as much as it has in {@code model}. */
  Deal(Cluster cluster, IntLists model) {
    this.cluster = cluster;
    IntLists.Builder classes = IntLists.builder();
    cluster.staying().forEach(disk -> classes.add(cluster.classOf(disk), disk));
    disksOfClass = classes.build(cluster.classCount());
    turn = IntStream.range(0, cluster.classCount()).map(disksOfClass::start).toArray();
    wanted = new double[cluster.diskCount()];
    for (int disk = 0; disk < wanted.length; disk++) {
      for (int at = model.start(disk); at < model.end(disk); at++) {
        wanted[disk] += (double) cluster.size(model.at(at));
      }
    }
  }

  /** Returns the items of each disk. */
  IntLists run(long seed) {
    IntLists holders = cluster.holders();
    int[] items = shuffledItems(new SplittableRandom(seed));
    int[] lastDisk = new int[cluster.itemCount()];
    Arrays.fill(lastDisk, -1);
    for (int layer = 0, left = items.length; left > 0; layer++) {
      int kept = 0;
      for (int at = 0; at < left; at++) {
        int item = items[at];
        if (layer < holders.count(item)) {
          int diskClass =
              cluster.classCount() == 1
                  ? 0
                  : cluster.classOf(holders.at(holders.start(item) + layer));
          lastDisk[item] = deal(item, diskClass, lastDisk[item]);
          items[kept++] = item;
        }
      }
      left = kept;
    }
    return dealt.build(cluster.diskCount());
  }

  private int deal(int item, int diskClass, int lastDisk) {
    int last = disksOfClass.end(diskClass) - 1;
    double size = (double) cluster.size(item);
    while (turn[diskClass] < last && wanted[disksOfClass.at(turn[diskClass])] < size / 2) {
      int full = disksOfClass.at(turn[diskClass]++);
      wanted[disksOfClass.at(turn[diskClass])] += wanted[full];
    }
    int disk = disksOfClass.at(turn[diskClass]);
    if (disk != lastDisk) {
      dealt.add(disk, item);
    }
    wanted[disk] -= size;
    return disk;
  }

  private int[] shuffledItems(SplittableRandom random) {
    int[] items = new int[cluster.itemCount()];
    for (int item = 0; item < items.length; item++) {
      int place = random.nextInt(item + 1);
      items[item] = items[place];
      items[place] = item;
    }
    return items;
  }
}
