package dev.shunter.test.console;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The directories a, b and c with real files, most of them on a. */
final class Disks {
  static final int FILES = 12;
  static final int FILE_BYTES = 1_000_000;

  /** A throttle under which draining a takes minutes. */
  static final String CRAWL = "10kB";

  private static final List<String> NAMES = List.of("a", "b", "c");

  private final Path folder;
  private final Map<String, String> original;

  Disks(Path folder) throws IOException {
    this.folder = folder;
    Random random = new Random(1);
    for (int file = 0; file <= FILES; file++) {
      byte[] content = new byte[FILE_BYTES];
      random.nextBytes(content);
      Path shelf =
          Files.createDirectories(path(file < FILES ? "a" : "b").resolve("shelf " + file % 3));
      Files.write(shelf.resolve(file + ".bin"), content);
    }
    Files.createDirectories(path("c"));
    original = on("a");
    original.putAll(on("b"));
  }

  Path path(String name) {
    return folder.resolve(name);
  }

  /** Returns the flags of a console that may migrate them. */
  Object[] flags() {
    return Stream.concat(settings().map("--"::concat), Stream.of("--journals=" + path("journals")))
        .toArray();
  }

  /** Returns a storage's configuration file, with some more lines. */
  byte[] configuration(String... more) {
    String settings = settings().map(dir -> '"' + dir + '"').collect(Collectors.joining(", "));
    return ("system=\"directories\"\nsettings=[" + settings + "]\n" + String.join("\n", more))
        .getBytes(UTF_8);
  }

  private Stream<String> settings() {
    return NAMES.stream().map(name -> "dir=" + name + "=" + path(name));
  }

  /** Returns the content of each file on a disk, by its path there. */
  Map<String, String> on(String disk) {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(path(disk))) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        contents.put(path(disk).relativize(file).toString(), Files.readString(file, ISO_8859_1));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return contents;
  }

  /**
   * Checks that each file is there just once and unharmed, that nothing else is, and how many a
   * has.
   */
  void assertWhole(int leftOnA) {
    List<Map.Entry<String, String>> found =
        NAMES.stream()
            .flatMap(name -> on(name).entrySet().stream())
            .sorted(Map.Entry.comparingByKey())
            .toList();
    assertEquals(List.copyOf(original.keySet()), found.stream().map(Map.Entry::getKey).toList());
    found.forEach(
        file -> assertTrue(file.getValue().equals(original.get(file.getKey())), file.getKey()));
    assertEquals(leftOnA, on("a").size());
  }
}
