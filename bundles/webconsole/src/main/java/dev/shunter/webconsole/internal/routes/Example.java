package dev.shunter.webconsole.internal.routes;

import dev.shunter.api.format.LayoutPair;
import dev.shunter.model.Disk;
import dev.shunter.model.Layout;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;

/** Migrations to try the page with. Each is made on request, the same every time. */
enum Example {
  RETIRE("5 disks: retire one, and spread a popular item"),
  EXPAND("60 disks: fill a new rack, with sizes and capacities"),
  RESHUFFLE("1,000 disks: 100,000 copies");

  private static final long GB = 1_000_000_000;

  private final String title;

  Example(String title) {
    this.title = title;
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  String title() {
    return title;
  }

  /** Returns the speed of a stream, for the example whose items have sizes. */
  Optional<String> rate() {
    return this == EXPAND ? Optional.of("100MB") : Optional.empty();
  }

  LayoutPair layouts() {
    return switch (this) {
      case RETIRE -> retire();
      case EXPAND -> expand();
      case RESHUFFLE -> reshuffle();
    };
  }

  private static LayoutPair retire() {
    IntFunction<Disk> disk = number -> Disk.builder().id("d" + number).capacity(6).build();
    return LayoutPair.of(
        Layout.builder("current")
            .disk(disk.apply(1), "news", "mail", "photos", "logs")
            .disk(disk.apply(2), "mail", "backup", "wiki")
            .disk(disk.apply(3), "photos", "video")
            .disk(disk.apply(4), "video", "logs", "wiki")
            .disk(disk.apply(5), "backup")
            .build(),
        Layout.builder("target")
            .disk(disk.apply(2), "mail", "backup", "wiki", "news")
            .disk(disk.apply(3), "photos", "video", "news", "logs")
            .disk(disk.apply(4), "video", "logs", "wiki", "news", "mail")
            .disk(disk.apply(5), "backup", "news", "photos")
            .build());
  }

  /** Four racks hold two copies of each volume; a fifth rack takes about a fifth of them. */
  private static LayoutPair expand() {
    int oldRacks = 4;
    int perRack = 12;
    Layout.Builder current = Layout.builder("current");
    Layout.Builder target = Layout.builder("target");
    for (int number = 0; number < (oldRacks + 1) * perRack; number++) {
      char rack = (char) ('a' + number / perRack);
      String id = String.format(Locale.ROOT, "%c%02d", rack, number % perRack + 1);
      Disk disk = Disk.builder().id(id).rack("rack-" + rack).capacity(2_000 * GB).build();
      current.addDisk(disk);
      target.addDisk(disk);
    }
    Random random = new Random(1);
    int oldDisks = oldRacks * perRack;
    int moved = 0;
    for (int number = 0; number < 8 * oldDisks; number++) {
      String id = String.format(Locale.ROOT, "vol-%03d", number + 1);
      int item = current.item(id);
      current.size(item, (30 + random.nextInt(130)) * GB);
      int first = number % oldDisks;
      int second = (first + perRack * (1 + number / oldDisks % (oldRacks - 1))) % oldDisks;
      current.addCopy(first, item).addCopy(second, item);
      int destination = random.nextInt(5) < 2 ? oldDisks + moved++ % perRack : first;
      target.addCopy(destination, target.item(id)).addCopy(second, target.item(id));
    }
    return LayoutPair.of(current.build(), target.build());
  }

  /** Every object moves to another disk, chosen at random. */
  private static LayoutPair reshuffle() {
    int disks = 1_000;
    Layout.Builder current = Layout.builder("current");
    Layout.Builder target = Layout.builder("target");
    for (int number = 0; number < disks; number++) {
      current.addDisk(Disk.of("osd." + number));
      target.addDisk(Disk.of("osd." + number));
    }
    Random random = new Random(1);
    for (int number = 0; number < 100_000; number++) {
      int from = random.nextInt(disks);
      current.addCopy(from, current.item("obj-" + number));
      target.addCopy((from + 1 + random.nextInt(disks - 1)) % disks, target.item("obj-" + number));
    }
    return LayoutPair.of(current.build(), target.build());
  }
}
