package dev.shunter.test.directories;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.shunter.mover.files.internal.fs.Inode;
import dev.shunter.mover.files.internal.fs.Names;
import dev.shunter.mover.files.internal.fs.Stat;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Fills a directory with every kind of file and metadata that the user and the file system allow.
 */
final class RandomTree {
  private static final List<String> NAMES =
      List.of("plain", "Müller", "履歴書", "caf\uFDD0E9", "a b\n$(c)\\", "-rf", "n".repeat(240));
  private static final int[] FILE_MODES = {0644, 0600, 0444, 04755, 02750};
  private static final int[] FOLDER_MODES = {0755, 0700, 0555, 02770, 01777};

  /** The capability to bind a low port, as the kernel stores it. */
  private static final String CAPABILITY = "\1\0\0\2\0\4\0\0" + "\0".repeat(12);

  private final SplittableRandom random;
  private final List<Path> folders = new ArrayList<>();
  private final List<Path> inodes = new ArrayList<>();

  private RandomTree(SplittableRandom random) {
    this.random = random;
  }

  static void fill(Path disk, int entries, SplittableRandom random) throws IOException {
    RandomTree tree = new RandomTree(random);
    tree.folders.add(disk);
    for (int entry = 0; entry < entries; entry++) {
      tree.add(Names.resolve(tree.any(tree.folders), tree.any(NAMES) + entry));
    }
    for (Path path : tree.inodes) {
      tree.decorate(path);
    }
    for (Path folder : tree.folders.subList(1, tree.folders.size())) {
      tree.decorate(folder);
    }
  }

  private <T> T any(List<T> all) {
    return all.get(random.nextInt(all.size()));
  }

  private void add(Path path) throws IOException {
    int kind = random.nextInt(12);
    if (kind < 3) {
      folders.add(Files.createDirectory(path));
    } else if (kind < 5 && !inodes.isEmpty()) {
      Files.createLink(path, any(inodes));
    } else {
      switch (kind) {
        case 5 ->
            Files.createSymbolicLink(
                path, Names.resolve(path.getParent(), any(NAMES)).getFileName());
        case 6 -> special(path);
        case 7 -> sparse(path);
        default -> Files.write(path, bytes(random.nextInt(3) * random.nextInt(2000)));
      }
      inodes.add(path);
    }
  }

  private byte[] bytes(int count) {
    byte[] bytes = new byte[count];
    random.nextBytes(bytes);
    return bytes;
  }

  private void special(Path path) throws IOException {
    Path model = folders.get(0).resolveSibling("pipe");
    if (Files.notExists(model)) {
      Tools.run("mkfifo", model);
    }
    Pool.KERNEL.copySpecial(
        Pool.isRoot() && random.nextBoolean() && Tools.mayMakeDevices(model)
            ? Path.of("/dev/null")
            : model,
        path);
  }

  private void sparse(Path path) throws IOException {
    try (FileChannel file = FileChannel.open(path, CREATE_NEW, WRITE)) {
      file.position(random.nextInt(1 << 20)).write(ByteBuffer.wrap(bytes(700)));
      file.position(2 << 20).write(ByteBuffer.wrap(bytes(1)));
      file.truncate((2 << 20) + random.nextInt(-1, 2));
    }
  }

  private void decorate(Path path) throws IOException {
    try (Inode inode = Pool.KERNEL.hold(path)) {
      Stat stat = inode.stat();
      if (Pool.isRoot() && random.nextBoolean()) {
        inode.setOwner(random.nextInt(4000, 4003), random.nextInt(5000, 5003));
      }
      maybe(inode, "user.note", new String(bytes(random.nextInt(400)), ISO_8859_1));
      maybe(inode, "trusted.volume", "7");
      maybe(
          inode,
          stat.isDirectory() ? "system.posix_acl_default" : "security.capability",
          stat.isDirectory() ? Pool.acl(4321, 7, 5, 0) : CAPABILITY);
      int[] modes = stat.isDirectory() ? FOLDER_MODES : FILE_MODES;
      inode.setMode(modes[random.nextInt(modes.length)]);
      maybe(inode, "system.posix_acl_access", Pool.acl(4321, 6, 0, 4));
      Instant time =
          Instant.ofEpochSecond(
              random.nextLong(-100_000_000, 1_700_000_000), random.nextInt(1_000_000_000));
      inode.setTimes(time, time);
    }
  }

  private void maybe(Inode inode, String name, String value) throws IOException {
    if (random.nextInt(3) == 0) {
      inode.setAttribute(name, value);
    }
  }
}
