package dev.shunter.test.directories;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.shunter.api.apply.ApplyRequest;
import dev.shunter.api.apply.Storage;
import dev.shunter.model.Disk;
import dev.shunter.model.IntLists;
import dev.shunter.model.Layout;
import dev.shunter.model.Migration;
import dev.shunter.model.Plan;
import dev.shunter.model.ShunterException;
import dev.shunter.mover.files.internal.fs.Inode;
import dev.shunter.mover.files.internal.fs.Kernel;
import dev.shunter.mover.files.internal.fs.Names;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Real directories named a, b and so on, with an operator who scans them and drains the first. */
final class Pool {
  static final Kernel KERNEL = Kernel.load();

  final Path base;
  final List<String> disks;
  InProcess product = new InProcess();
  Plan plan;

  private int journals;

  Pool(Path base, String... disks) throws IOException {
    this.base = Files.createDirectories(base).toRealPath();
    this.disks = List.of(disks);
    for (String disk : disks) {
      Files.createDirectories(base.resolve(disk));
    }
  }

  static void assumeLinux() {
    assumeTrue(KERNEL.shortcoming().isEmpty(), "it needs Linux's system calls");
  }

  static boolean isRoot() throws IOException {
    return KERNEL.user() == 0;
  }

  Path path(String name) {
    return Names.resolve(base, name);
  }

  /** Writes a file that everybody may read. */
  Path put(String name, String text) throws IOException {
    Path file = path(name);
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
    return Files.setAttribute(file, "unix:mode", 0644);
  }

  void chmod(String name, int mode) throws IOException {
    Files.setAttribute(path(name), "unix:mode", mode);
  }

  /** Sets an extended attribute, and skips the test where that cannot be done. */
  void setAttribute(String name, String attribute, String value) throws IOException {
    try (Inode inode = KERNEL.hold(path(name))) {
      inode.setAttribute(attribute, value);
      assumeTrue(inode.attribute(attribute) != null, attribute + " cannot be set here");
    }
  }

  /** Returns a POSIX access control list that names one user, as the kernel stores it. */
  static String acl(int user, int rights, int group, int others) {
    ByteBuffer list = ByteBuffer.allocate(44).order(ByteOrder.LITTLE_ENDIAN).putInt(2);
    int[][] entries = {
      {1, 7, -1}, {2, rights, user}, {4, group, -1}, {16, rights | group, -1}, {32, others, -1}
    };
    for (int[] entry : entries) {
      list.putShort((short) entry[0]).putShort((short) entry[1]).putInt(entry[2]);
    }
    return new String(list.array(), ISO_8859_1);
  }

  Tree tree(String... names) throws IOException {
    return Tree.of(Stream.of(names).map(this::path).toList());
  }

  /** Scans all disks, with settings such as "exclude=*.tmp". */
  Layout scan(String... settings) {
    Storage storage =
        InProcess.storage(
            base, disks.stream().map(disk -> disk + '=' + disk).toArray(String[]::new));
    return product.scan(with(storage, settings));
  }

  /** A setting is NAME=VALUE, or a toggle's name. */
  private static Storage with(Storage base, String... settings) {
    Storage storage = base;
    for (String setting : settings) {
      String[] parts = setting.split("=", 2);
      storage = storage.with(parts[0], parts.length == 1 ? "true" : parts[1]);
    }
    return storage;
  }

  /** Scans, and plans to deal the first disk's items out to the others, hard links together. */
  Pool prepare(String... settings) {
    Layout current = scan(settings);
    IntLists holders = current.contents().transpose(current.itemCount());
    return plan(
        current,
        item -> {
          int[] others = IntStream.of(holders.row(item)).filter(disk -> disk > 0).toArray();
          String key = current.labels(item).getOrDefault(Layout.TOGETHER, current.itemId(item));
          return others.length > 0
              ? others
              : new int[] {1 + Math.floorMod(key.hashCode(), disks.size() - 1)};
        });
  }

  /** Plans to put each item on some disks, one copy in each round, with a new journal. */
  Pool plan(Layout current, IntFunction<int[]> holders) {
    Layout.Builder target = Layout.builder("target").itemsOf(current);
    current.disks().forEach(target::addDisk);
    if (current.contents().count(0) == 0) {
      target.replaceDisk(0, current.disks().get(0).toBuilder().label(Disk.DRAINED, "true").build());
    }
    for (int item = 0; item < current.itemCount(); item++) {
      for (int disk : holders.apply(item)) {
        target.addCopy(disk, item);
      }
    }
    plan =
        Moves.oneByOne(
            Migration.builder(current, target.build())
                .build()
                .place(IntStream.range(0, disks.size()).toArray()));
    journals++;
    return this;
  }

  /** Starts a confirmed request, whose paths lead through a watcher. */
  ApplyRequest.Builder request(Watcher watcher, String... settings) {
    Path watched = new WatchedFiles(watcher).wrap(base);
    Storage storage = with(InProcess.storage(watched), settings);
    return InProcess.request(plan, storage).journal(watched.resolve("journal-" + journals));
  }

  /** Tells whether a run has got as far as to change a disk. */
  boolean hasBegun() throws IOException {
    Path journal = base.resolve("journal-" + journals + "/journal");
    return Files.exists(journal)
        && Files.readString(journal, ISO_8859_1).matches("(?s).*\tsealed\t[^\n]*\n.*");
  }

  ApplyRequest.Builder request(String... settings) {
    return request(InProcess.UNHINDERED, settings);
  }

  void apply(String... settings) {
    product.apply(request(settings));
  }

  /** Asserts that a request fails with some words in its message. */
  void assertStops(String words, ApplyRequest.Builder request) {
    String message =
        assertThrows(ShunterException.class, () -> product.apply(request)).getMessage();
    assertTrue(message.contains(words), message);
  }

  /** Asserts that both the dry run and the real one fail, and that neither changes a disk. */
  void assertRefused(String words, String... settings) throws IOException {
    List<Tree> before = trees();
    assertStops(words, request(settings).confirmed(false));
    assertStops(words, request(settings));
    assertEquals(before, trees());
  }

  private List<Tree> trees() throws IOException {
    List<Tree> trees = new ArrayList<>();
    for (String disk : disks) {
      trees.add(tree(disk));
    }
    return trees;
  }

  void assertWarned(String words) {
    assertTrue(
        product.warnings.stream().anyMatch(warning -> warning.contains(words)),
        product.warnings.toString());
  }

  /** Asserts that a drain leaves the first disk empty, and the union of all as it was. */
  void assertDrains() throws IOException {
    String[] all = disks.toArray(String[]::new);
    Tree before = tree(all);
    prepare().apply();
    assertEquals(Map.of(), tree(all[0]).facts());
    before.assertSameAs(tree(all));
  }
}
