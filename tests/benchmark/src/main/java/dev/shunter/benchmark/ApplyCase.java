package dev.shunter.benchmark;

import static dev.shunter.benchmark.Table.atMost;
import static dev.shunter.benchmark.Table.number;
import static dev.shunter.benchmark.Table.seconds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Copies one directory to another with {@code apply}, rsync and cp, each until it is on disk. None
 * deletes the source.
 */
final class ApplyCase {
  private static final double LARGE_GOAL = 1.0;
  private static final double SMALL_GOAL = 1.2;

  private final Lab lab;
  private final Path source;
  private final Path copy;
  private final int files;
  private final Job job;

  private ApplyCase(Lab lab, int files, int bytes) throws IOException {
    this.lab = lab;
    this.files = files;
    source = lab.file("source");
    copy = lab.file("copy");
    Lab.remove(source);
    Files.createDirectory(source);
    SplittableRandom random = new SplittableRandom(lab.seed());
    byte[] content = new byte[bytes];
    for (int file = 0; file < files; file++) {
      random.nextBytes(content);
      Files.write(source.resolve("i" + file), content);
    }
    job =
        new Workload(
                2,
                Collections.nCopies(files, new int[] {0}),
                Collections.nCopies(files, new int[] {0, 1}))
            .onDirectories(disk -> disk == 0 ? source : copy, bytes)
            .write(lab, "files");
  }

  static Table run(Lab lab) throws IOException {
    Table table =
        new Table(
            "`apply`: one directory copied to another on the same file system.",
            "Files",
            "`apply`",
            "`rsync`, sync",
            "`cp`, sync",
            "`apply` ÷ `rsync`");
    new ApplyCase(lab, 8, lab.scaled(250_000_000)).addTo(table, LARGE_GOAL);
    new ApplyCase(lab, lab.scaled(50_000), 8_000).addTo(table, SMALL_GOAL);
    return table;
  }

  private void addTo(Table table, double goal) throws IOException {
    double[] took =
        lab.medians(
            () -> afresh(this::apply),
            () ->
                afresh(() -> lab.execute(List.of("rsync", "-aHAXS", source + "/", copy)) + sync()),
            () ->
                afresh(
                    () ->
                        lab.execute(List.of("cp", "-a", "--reflink=never", source + "/.", copy))
                            + sync()));
    table.row(
        number(files) + " of " + number(Files.size(source.resolve("i0")) / 1000) + " kB",
        seconds(took[0]),
        seconds(took[1]),
        seconds(took[2]),
        atMost(goal, took[0] / took[1]));
  }

  private double apply() throws IOException {
    return lab.migrate(
        List.of("apply", job.current(), job.target(), "--journal", lab.file("journal"), "--yes"));
  }

  private double sync() throws IOException {
    return lab.execute(List.of("sync", "-f", copy));
  }

  /** Times a copy into an empty directory with nothing left to flush, and compares every byte. */
  private double afresh(Lab.Run run) throws IOException {
    Lab.remove(copy);
    Lab.remove(lab.file("journal"));
    Files.createDirectory(copy);
    sync();
    double seconds = run.seconds();
    for (int file = 0; file < files; file++) {
      if (Files.mismatch(source.resolve("i" + file), copy.resolve("i" + file)) >= 0) {
        throw new IOException("the copy of i" + file + " differs");
      }
    }
    return seconds;
  }
}
