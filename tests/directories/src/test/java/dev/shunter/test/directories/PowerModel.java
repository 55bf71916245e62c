package dev.shunter.test.directories;

import static java.nio.file.StandardOpenOption.WRITE;

import dev.shunter.test.directories.Watcher.Change;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Knows what of a tree would survive a power cut, by no more than POSIX promises: a file's bytes,
 * mode and time as of its last sync, and a directory's names as of its last sync. Of the rest, any
 * part may survive.
 */
final class PowerModel {
  private final Path base;
  private Node top;

  /** A file or a directory, whatever its names. */
  private static final class Node {
    final boolean directory;
    final Map<String, Node> names = new TreeMap<>();
    final Map<String, Node> syncedNames = new TreeMap<>();

    /** Each entry is kept or lost as a whole. A name that is removed maps to null. */
    final List<Map<String, Node>> unsynced = new ArrayList<>();

    byte[] syncedBytes = {};
    byte[] lastBytes = {};
    int mode = 0600;
    FileTime modified = FileTime.fromMillis(0);

    Node(boolean directory) {
      this.directory = directory;
    }

    void rename(Map<String, Node> changes) {
      apply(changes, names);
      unsynced.add(changes);
    }

    void sync(Path path) throws IOException {
      if (directory) {
        syncedNames.clear();
        syncedNames.putAll(names);
        unsynced.clear();
      } else {
        syncedBytes = Files.readAllBytes(path);
        lastBytes = syncedBytes;
        mode = (Integer) Files.getAttribute(path, "unix:mode");
        modified = Files.getLastModifiedTime(path);
      }
    }
  }

  /** Starts with everything below a directory safely on disk. */
  PowerModel(Path base) throws IOException {
    this.base = base;
    top = load(base);
  }

  private static Node load(Path path) throws IOException {
    Node node = new Node(Files.isDirectory(path));
    if (node.directory) {
      try (Stream<Path> entries = Files.list(path)) {
        for (Path entry : entries.toList()) {
          node.names.put(name(entry), load(entry));
        }
      }
    }
    node.sync(path);
    return node;
  }

  private static String name(Path path) {
    return path.getFileName().toString();
  }

  private static void apply(Map<String, Node> changes, Map<String, Node> names) {
    changes.forEach((name, node) -> names.compute(name, (same, old) -> node));
  }

  private Node find(Path path) {
    return path.equals(base) ? top : find(path.getParent()).names.get(name(path));
  }

  /** Follows a change that has been made. */
  void follow(Change change) throws IOException {
    Path path = change.path();
    if (!path.startsWith(base)) {
      return;
    }
    switch (change.kind()) {
      case CREATE -> set(path, new Node(false));
      case MAKE_DIRECTORY -> set(path, new Node(true));
      case LINK -> set(path, find(change.from()));
      case DELETE -> set(path, null);
      case MOVE -> {
        Map<String, Node> both = new HashMap<>();
        both.put(name(path), find(change.from()));
        both.put(name(change.from()), null);
        find(path.getParent()).rename(both);
      }
      case WRITE -> find(path).lastBytes = Files.readAllBytes(path);
      case SYNC -> find(path).sync(path);
      case SYNC_ALL -> syncAll(find(path), path);
      case SET_ATTRIBUTE -> {}
    }
  }

  private static void syncAll(Node node, Path path) throws IOException {
    node.sync(path);
    for (Map.Entry<String, Node> entry : node.names.entrySet()) {
      syncAll(entry.getValue(), path.resolve(entry.getKey()));
    }
  }

  private void set(Path path, Node node) {
    find(path.getParent()).rename(Collections.singletonMap(name(path), node));
  }

  /** Returns the bytes that a file has whatever a power cut does; null if it might be gone. */
  byte[] certain(Path path) {
    Node node = top;
    for (Path part : base.relativize(path)) {
      String name = part.toString();
      if (!node.syncedNames.containsKey(name)
          || node.unsynced.stream().anyMatch(changes -> changes.containsKey(name))) {
        return null;
      }
      node = node.syncedNames.get(name);
    }
    return Arrays.equals(node.syncedBytes, node.lastBytes) ? node.syncedBytes : null;
  }

  /** Replaces the real tree by one that a power cut could leave. */
  void cut(SplittableRandom random) throws IOException {
    try (Stream<Path> tree = Files.walk(base)) {
      for (Path path : tree.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
    restore(top, base, random);
    top = load(base);
  }

  private static void restore(Node node, Path path, SplittableRandom random) throws IOException {
    if (node.directory) {
      Files.createDirectory(path);
      Map<String, Node> names = new TreeMap<>(node.syncedNames);
      node.unsynced.stream().filter(any -> random.nextBoolean()).forEach(one -> apply(one, names));
      for (Map.Entry<String, Node> entry : names.entrySet()) {
        restore(entry.getValue(), path.resolve(entry.getKey()), random);
      }
      return;
    }
    int length = node.lastBytes.length;
    byte[] part =
        Arrays.copyOf(
            node.lastBytes, random.nextInt(Math.min(node.syncedBytes.length, length), length + 1));
    List<byte[]> outcomes = List.of(node.syncedBytes, part, Arrays.copyOf(part, length));
    Files.write(path, outcomes.get(random.nextInt(outcomes.size())));
    Files.setAttribute(path, "unix:mode", node.mode);
    Files.setLastModifiedTime(path, node.modified);
  }
}
