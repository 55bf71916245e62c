package dev.shunter.test.directories;

import dev.shunter.model.Disk;
import dev.shunter.model.Layout;
import dev.shunter.model.Migration;
import dev.shunter.model.Plan;
import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;

/** Writes down a plan on the disks d0, d1 and d2, with one copy in each round. */
final class Moves {
  private final Layout.Builder current = Layout.builder("current");
  private final Layout.Builder target = Layout.builder("target");

  Moves() {
    for (int disk = 0; disk < 3; disk++) {
      current.addDisk(Disk.builder().id("d" + disk).path("d" + disk).build());
      target.addDisk(Disk.of("d" + disk));
    }
  }

  /** Adds an item, with the digits of its disks now and in the target. */
  Moves add(String id, long size, String now, String then) {
    int item = current.item(id);
    current.size(item, size);
    now.chars().forEach(digit -> current.addCopy(digit - '0', item));
    then.chars().forEach(digit -> target.addCopy(digit - '0', target.item(id)));
    return this;
  }

  Plan plan() {
    return oneByOne(
        Migration.builder(current.build(), target.build()).build().place(new int[] {0, 1, 2}));
  }

  static Plan oneByOne(Problem problem) {
    Schedule.Builder schedule = Schedule.builder();
    int round = 0;
    for (int item = 0; item < problem.itemCount(); item++) {
      for (int disk : problem.receivers().row(item)) {
        schedule.copy(round++, item, problem.holders().row(item)[0], disk);
      }
    }
    return Plan.verify(problem, schedule.buildWithCleanup(problem)).build();
  }

  /** Makes a file of any size that takes no space. */
  static void sparse(Path file, long size) throws IOException {
    try (RandomAccessFile hole = new RandomAccessFile(file.toFile(), "rw")) {
      hole.setLength(size);
    }
  }
}
