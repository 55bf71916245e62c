package dev.shunter.mover.files.internal;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.shunter.mover.files.internal.fs.Inode;
import dev.shunter.mover.files.internal.fs.Kernel;
import dev.shunter.mover.files.internal.fs.Metadata;
import dev.shunter.mover.files.internal.fs.Metadata.Part;
import dev.shunter.mover.files.internal.fs.Names;
import dev.shunter.mover.files.internal.fs.Stat;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds out what a receiver can keep by trying it, once for each file system and kind of thing.
 *
 * <p>Metadata is tried on an empty file that no folder lists, which leaves no trace. A file system
 * that has such files is one of Linux's own, and takes any name, link or hole. On any other, all is
 * tried in a temporary folder, and the time of the folder around it is put back.
 */
final class Rehearsal {
  /** Every file system has the times between these, if not to the nanosecond. */
  private static final Instant EARLIEST = Instant.parse("1981-01-01T00:00:00Z");

  private static final Instant LATEST = Instant.parse("2037-01-01T00:00:00Z");
  private static final Instant FAT_START = Instant.parse("1980-01-01T00:00:00Z");
  private static final Instant FAT_END = Instant.parse("2107-12-31T00:00:00Z");
  private static final int SHORT_NAME = 128;
  private static final long HOLE = 1 << 20;

  private final Site site;
  private final Kernel kernel;
  private final Map<Object, Result> results = new HashMap<>();
  private final Map<Long, Boolean> hasNameless = new HashMap<>();
  private final Map<Object, Boolean> abilities = new HashMap<>();

  /** What a copy would get, and the parts that it would lose. */
  record Result(Metadata copy, Set<Part> lost) {}

  private interface Trial<T> {
    T run(Path where) throws IOException;
  }

  Rehearsal(Site site) {
    this.site = site;
    kernel = site.kernel;
  }

  /** Tries metadata on the file system that an id is or would be on. */
  synchronized Result metadata(Metadata original, Visit receiver, String id) throws IOException {
    Stat around = around(receiver, id);
    Stat stat = original.stat();
    Map<String, Object> attributes = new HashMap<>();
    original
        .attributes()
        .forEach(
            (name, value) ->
                attributes.put(name, name.startsWith("user.") ? value.length() : value));
    boolean usualTime = stat.modified().isAfter(EARLIEST) && stat.modified().isBefore(LATEST);
    Object key =
        List.of(
            around.device(),
            around.group(),
            stat.mode(),
            stat.owner(),
            stat.group(),
            attributes,
            usualTime ? EARLIEST : stat.modified());
    Result result = results.get(key);
    if (result == null) {
      Metadata copy = tryOut(original, stage(receiver, id));
      Set<Part> lost = original.lostIn(copy);
      // A driver in user space may show a time that FAT cannot store until it is unmounted.
      if ((stat.modified().isBefore(FAT_START) || stat.modified().isAfter(FAT_END))
          && !keepsHardLinks(receiver, id)) {
        lost.add(Part.TIME);
      }
      result = new Result(copy, lost);
      results.put(key, result);
    }
    return result;
  }

  private Metadata tryOut(Metadata wanted, Path folder) throws IOException {
    try (Inode nameless = kernel.createNameless(folder)) {
      if (nameless != null) {
        return wanted.tryOn(nameless);
      }
    }
    return inScratch(
        folder,
        scratch -> {
          try (Inode file = kernel.hold(Files.createFile(scratch.resolve("file")))) {
            return wanted.tryOn(file);
          }
        });
  }

  boolean keepsHardLinks(Visit receiver, String id) throws IOException {
    return can(
        "link",
        receiver,
        id,
        at -> Files.exists(Files.createLink(at.resolve("b"), Files.createFile(at.resolve("a")))));
  }

  boolean keepsHoles(Visit receiver, String id) throws IOException {
    return can(
        "hole",
        receiver,
        id,
        at -> {
          try (FileChannel file = FileChannel.open(at.resolve("a"), CREATE_NEW, WRITE)) {
            file.position(HOLE).write(ByteBuffer.allocate(1));
          }
          return kernel.stat(at.resolve("a")).mayHaveHoles();
        });
  }

  boolean tellsCaseApart(Visit receiver, String id) throws IOException {
    return can(
        "case",
        receiver,
        id,
        at -> Files.notExists(Files.createFile(at.resolve("a")).resolveSibling("A")));
  }

  /** Tells whether a link or a special file can be made like an original. */
  boolean takesKind(Copy original, Visit receiver, String id) throws IOException {
    Stat stat = original.stat();
    return (!stat.isDevice() || site.user == 0)
        && can(
            stat.type(),
            receiver,
            id,
            at -> {
              PartialFile.makeLike(original, at.resolve("a"), kernel);
              return kernel.stat(at.resolve("a")).type() == stat.type();
            });
  }

  /**
   * Tells whether the last part of an id can be a name. One name stands for all with its oddities.
   */
  boolean takesName(Visit receiver, String id) throws IOException {
    if (takesAnything(receiver, id)) {
      return true;
    }
    String name = Ids.name(id);
    int length = Names.bytes(name).length;
    Object oddities =
        List.of(
            name.chars()
                .filter(letter -> letter >= 0x80 || !Character.isLetterOrDigit(letter))
                .map(letter -> letter < 0x80 ? letter : -Character.getType(letter))
                .boxed()
                .collect(Collectors.toSet()),
            name.endsWith(".") || name.endsWith(" "),
            Math.max(length, SHORT_NAME));
    return can(
        oddities,
        receiver,
        id,
        at -> {
          Path file = Files.createFile(Names.resolve(at, name));
          try (Stream<Path> listed = Files.list(at)) {
            return listed.anyMatch(file::equals);
          }
        });
  }

  private synchronized boolean can(Object what, Visit receiver, String id, Trial<Boolean> trial)
      throws IOException {
    if (takesAnything(receiver, id)) {
      return true;
    }
    Object key = List.of(around(receiver, id).device(), what);
    Boolean able = abilities.get(key);
    if (able == null) {
      able = inScratch(stage(receiver, id), scratch -> succeeds(trial, scratch));
      abilities.put(key, able);
    }
    return able;
  }

  private synchronized boolean takesAnything(Visit receiver, String id) throws IOException {
    long device = around(receiver, id).device();
    Boolean has = hasNameless.get(device);
    if (has == null) {
      try (Inode nameless = kernel.createNameless(stage(receiver, id))) {
        has = nameless != null;
      }
      hasNameless.put(device, has);
    }
    return has;
  }

  private static Stat around(Visit receiver, String id) throws IOException {
    return Objects.requireNonNull(receiver.folder(receiver.existingAbove(id)));
  }

  private static boolean succeeds(Trial<Boolean> trial, Path scratch) throws IOException {
    try {
      return trial.run(scratch);
    } catch (FileSystemException | UnsupportedOperationException refused) {
      return false;
    }
  }

  /** Returns the nearest folder above an id that can be written to as it is. */
  private static Path stage(Visit receiver, String id) throws IOException {
    String folder = receiver.existingAbove(id);
    while (!folder.isEmpty() && !Files.isWritable(receiver.path(folder))) {
      folder = Ids.parent(folder);
    }
    return receiver.path(folder);
  }

  private <T> T inScratch(Path folder, Trial<T> trial) throws IOException {
    Path scratch = folder.resolve(Ids.trial());
    try (Inode around = kernel.hold(folder)) {
      Stat before = around.stat();
      try {
        return trial.run(Files.createDirectory(scratch));
      } finally {
        Folders.removeTemporary(scratch);
        around.setTimes(before.accessed(), before.modified());
      }
    }
  }
}
