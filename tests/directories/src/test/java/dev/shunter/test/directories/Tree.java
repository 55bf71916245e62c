package dev.shunter.test.directories;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.shunter.mover.files.internal.fs.Metadata;
import dev.shunter.mover.files.internal.fs.Names;
import dev.shunter.mover.files.internal.fs.Stat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The union of some directories: for each name, all that a move must keep. A folder may be in
 * several of them if it is alike in each, and a file must not be.
 */
record Tree(SortedMap<String, String> facts) {
  static Tree of(List<Path> disks) throws IOException {
    SortedMap<String, String> facts = new TreeMap<>();
    for (Path disk : disks) {
      Map<Stat.Key, String> firstNames = new HashMap<>();
      for (Map.Entry<String, Path> entry : entries(disk).entrySet()) {
        Metadata metadata = Metadata.of(Pool.KERNEL, entry.getValue());
        Stat stat = metadata.stat();
        String fact =
            "%o %d:%d %s %s %s, one with %s"
                .formatted(
                    stat.mode(),
                    stat.owner(),
                    stat.group(),
                    stat.modified(),
                    metadata.attributes(),
                    content(entry.getValue()),
                    firstNames.computeIfAbsent(stat.key(), none -> entry.getKey()));
        fact += stat.isFile() && stat.size() > 4 * stat.allocated() + (64 << 10) ? ", sparse" : "";
        facts.merge(
            entry.getKey(),
            fact,
            (one, other) -> stat.isDirectory() && one.equals(other) ? one : one + " AND " + other);
      }
    }
    return new Tree(facts);
  }

  /** Returns all that is below a directory, by name. */
  static SortedMap<String, Path> entries(Path disk) throws IOException {
    SortedMap<String, Path> entries = new TreeMap<>();
    try (Stream<Path> tree = Files.walk(disk)) {
      tree.skip(1).forEach(path -> entries.put(Names.text(disk.relativize(path)), path));
    }
    return entries;
  }

  /** Returns what a file holds, what a link says, or what else it is. */
  static String content(Path path) throws IOException {
    Stat stat = Pool.KERNEL.stat(path);
    if (stat.isFile()) {
      return stat.size() + " bytes " + Arrays.hashCode(Files.readAllBytes(path));
    }
    return stat.isLink()
        ? "to " + Names.text(Files.readSymbolicLink(path))
        : stat.kind() + " " + stat.special();
  }

  void assertSameAs(Tree other) {
    assertEquals(facts.keySet(), other.facts.keySet());
    facts.forEach((name, fact) -> assertEquals(fact, other.facts.get(name), name));
  }
}
