package dev.shunter.correspondence.internal;

import dev.shunter.model.Disk;
import dev.shunter.model.Layout;
import dev.shunter.model.Limits;
import dev.shunter.model.Migration;
import dev.shunter.model.Problem;
import dev.shunter.testkit.RandomProblems;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Seeded migrations, and every placement of them by brute force. */
final class Migrations {
  private Migrations() {}

  /** Up to six disks with classes, racks, capacities, drains, and items that stay. */
  static Migration tiny(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int disks = random.nextInt(1, 7);
    boolean named = random.nextBoolean();
    boolean traits = random.nextBoolean();
    boolean capacities = random.nextBoolean();
    Layout.Builder current = Layout.builder("current");
    for (int disk = 0; disk < disks; disk++) {
      Disk.Builder fields = (traits ? traits(random, 4) : Disk.builder()).id("d" + disk);
      if (capacities && random.nextInt(5) > 0) {
        fields.capacity(random.nextInt(3, 16));
      }
      if (random.nextInt(6) == 0) {
        fields.streams(2).rate(3);
      }
      current.addDisk(fields.build());
    }
    int groups =
        random.nextInt(Math.max(1, disks - 2), disks + 1) + (random.nextInt(20) == 0 ? 1 : 0);
    Layout.Builder target = Layout.builder("target");
    for (int disk : RandomProblems.sample(random, disks + 1, groups)) {
      Disk.Builder fields = traits && !named ? traits(random, 1) : Disk.builder();
      target.addDisk((named ? fields.id("d" + disk) : fields).build());
    }
    for (int left = random.nextInt(1, 10); left > 0; left--) {
      int item = current.item("i" + left);
      current.size(item, random.nextInt(4));
      int[] holders = RandomProblems.sample(random, disks, 1 + few(random, disks));
      Arrays.stream(holders).forEach(disk -> current.addCopy(disk, item));
      if (random.nextInt(5) == 0) {
        current.source(item, "d" + holders[0]);
      }
      for (int group :
          RandomProblems.sample(random, groups, few(random, groups + 1) + random.nextInt(2))) {
        target.addCopy(group, target.item("i" + left));
      }
    }
    Limits limits = Limits.DEFAULT.withDuplex(random.nextInt(4) == 0);
    return Migration.builder(current.build(), target.build())
        .limits(random.nextInt(4) == 0 ? limits.withRate(2) : limits)
        .prune(random.nextBoolean())
        .archive(random.nextInt(8) == 0 ? "tape" : null)
        .build();
  }

  private static int few(SplittableRandom random, int bound) {
    return random.nextInt(3) == 0 ? random.nextInt(bound) : 0;
  }

  private static Disk.Builder traits(SplittableRandom random, int inFive) {
    Disk.Builder fields = Disk.builder();
    if (random.nextInt(5) < inFive) {
      fields.diskClass(random.nextBoolean() ? "ssd" : "hdd");
    }
    return random.nextInt(5) < inFive ? fields.rack(random.nextInt(4) == 0 ? "a" : "b") : fields;
  }

  /** Reads disks as "items" or "id:items", where each letter is an item. */
  static Layout.Builder layout(String name, String... disks) {
    Layout.Builder layout = Layout.builder(name);
    for (String disk : disks) {
      int colon = disk.indexOf(':');
      layout.disk(
          colon < 0 ? Disk.builder().build() : Disk.of(disk.substring(0, colon)),
          disk.substring(colon + 1).chars().mapToObj(Character::toString).toArray(String[]::new));
    }
    return layout;
  }

  /** Returns the problem of every placement that the model allows, whether or not it fits. */
  static List<Problem> allowed(Migration migration) {
    List<Problem> all = new ArrayList<>();
    extend(migration, new int[0], all);
    return all;
  }

  private static void extend(Migration migration, int[] start, List<Problem> all) {
    if (start.length == migration.groups().rows()) {
      all.add(migration.place(start));
      return;
    }
    for (int disk = 0; disk < migration.disks().size(); disk++) {
      int[] longer = Arrays.copyOf(start, start.length + 1);
      longer[start.length] = disk;
      if (migration.allows(start.length, disk)
          && Arrays.stream(start).noneMatch(used -> used == longer[start.length])) {
        extend(migration, longer, all);
      }
    }
  }

  /** Tells whether every disk that is given items ends within its capacity. */
  static boolean fits(Problem problem) {
    int[] placement = problem.placement();
    return IntStream.range(0, placement.length)
        .filter(group -> problem.migration().groups().count(group) > 0)
        .map(group -> placement[group])
        .allMatch(
            disk ->
                problem.used(disk) + problem.incoming(disk) - problem.outgoing(disk)
                    <= problem.capacity(disk));
  }

  static int mostReceived(Problem problem) {
    int[] received = new int[problem.diskCount()];
    for (int at = 0; at < problem.receivers().total(); at++) {
      received[problem.receivers().at(at)]++;
    }
    return Arrays.stream(received).max().orElse(0);
  }
}
