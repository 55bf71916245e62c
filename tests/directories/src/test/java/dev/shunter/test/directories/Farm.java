package dev.shunter.test.directories;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.model.Plan;
import dev.shunter.model.Problem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Real directories that hold a plan's current layout, one named for each disk, with seeded files.
 */
final class Farm {
  final Path base;
  final Plan plan;
  final Problem problem;
  private final byte[][] contents;

  Farm(Path base, Plan plan) throws IOException {
    this.base = Files.createDirectories(base).toRealPath();
    this.plan = plan;
    problem = plan.problem();
    contents = new byte[problem.itemCount()][];
    for (int disk = 0; disk < problem.diskCount(); disk++) {
      Files.createDirectory(base.resolve(problem.diskId(disk)));
    }
    for (int item = 0; item < contents.length; item++) {
      contents[item] = new byte[(int) problem.size(item)];
      new SplittableRandom(item).nextBytes(contents[item]);
      for (int disk : problem.holders().row(item)) {
        put(item, disk);
      }
    }
  }

  Path file(int item, int disk) {
    return base.resolve(problem.diskId(disk)).resolve(problem.itemId(item));
  }

  /** Puts an intact copy of an item on a disk. */
  void put(int item, int disk) throws IOException {
    Path file = file(item, disk);
    Files.createDirectories(file.getParent());
    Files.write(file, contents[item]);
    Files.setAttribute(file, "unix:mode", mode(item));
    Files.setLastModifiedTime(file, time(item));
  }

  private static int mode(int item) {
    return 0600 | (item * 9 & 0177);
  }

  private static FileTime time(int item) {
    return FileTime.from(Instant.ofEpochSecond(1_500_000_000L + item, 123_456_000));
  }

  /** Changes one bit of a file, and neither its size nor its time. */
  static void corrupt(Path file) throws IOException {
    FileTime time = Files.getLastModifiedTime(file);
    byte[] bytes = Files.readAllBytes(file);
    bytes[bytes.length / 2] ^= 1;
    Files.write(file, bytes);
    Files.setLastModifiedTime(file, time);
  }

  /** Returns a file's bytes, or null if it is absent. */
  static byte[] read(Path file) {
    try {
      return Files.exists(file) ? Files.readAllBytes(file) : null;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  void assertSafe() {
    assertSafe(Farm::read);
  }

  /** Asserts that every item has its safe number of intact copies, in some view of the files. */
  void assertSafe(Function<Path, byte[]> view) {
    for (int item = 0; item < contents.length; item++) {
      int intact = 0;
      for (int disk = 0; disk < problem.diskCount(); disk++) {
        intact += Arrays.equals(view.apply(file(item, disk)), contents[item]) ? 1 : 0;
      }
      assertTrue(
          intact >= problem.safeCopies(item), problem.itemId(item) + " has " + intact + " copies");
    }
  }

  /** Asserts that no item's name has other bytes, and that no disk is past its capacity. */
  void assertSound() throws IOException {
    for (int disk = 0; disk < problem.diskCount(); disk++) {
      long used = 0;
      for (int item = 0; item < contents.length; item++) {
        byte[] bytes = read(file(item, disk));
        assertTrue(
            bytes == null || Arrays.equals(bytes, contents[item]), "bad " + file(item, disk));
        used += bytes == null ? 0 : bytes.length;
      }
      assertTrue(used <= problem.capacity(disk), problem.diskId(disk) + " is overfull");
    }
  }

  /**
   * Asserts that the disks have the target's files, with their bytes, modes and times, and no more.
   */
  void assertFinished() throws IOException {
    Set<Path> expected = new TreeSet<>();
    for (int item = 0; item < contents.length; item++) {
      for (int disk : target(item)) {
        Path file = file(item, disk);
        assertTrue(Arrays.equals(contents[item], read(file)), "the bytes of " + file);
        assertEquals(mode(item), (Integer) Files.getAttribute(file, "unix:mode") & 07777);
        assertEquals(time(item), Files.getLastModifiedTime(file));
        Stream.iterate(file, path -> !path.equals(base), Path::getParent).forEach(expected::add);
      }
    }
    Set<Path> found = new TreeSet<>();
    for (int disk = 0; disk < problem.diskCount(); disk++) {
      Path root = base.resolve(problem.diskId(disk));
      expected.add(root);
      try (Stream<Path> tree = Files.walk(root)) {
        tree.forEach(found::add);
      }
    }
    assertEquals(expected, found);
  }

  private int[] target(int item) {
    return IntStream.concat(
            Arrays.stream(problem.receivers().row(item)),
            Arrays.stream(problem.holders().row(item))
                .filter(disk -> problem.leavers().find(item, disk) < 0))
        .toArray();
  }

  /** Returns everything below a directory, with enough about each to tell if it was changed. */
  static Map<Path, Object> snapshot(Path directory) throws IOException {
    Map<Path, Object> state = new TreeMap<>();
    try (Stream<Path> tree = Files.walk(directory)) {
      for (Path path : tree.toList()) {
        state.put(
            path,
            Files.readAttributes(
                path, "unix:ino,size,mode,lastModifiedTime,ctime", LinkOption.NOFOLLOW_LINKS));
      }
    }
    return state;
  }
}
