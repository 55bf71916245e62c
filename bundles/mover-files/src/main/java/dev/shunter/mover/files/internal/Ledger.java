package dev.shunter.mover.files.internal;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.shunter.model.ShunterException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoField;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;

/**
 * What this run has seen of each copy. A file whose inode, size, and times of modification and
 * change are as they were when its checksum was taken is not read again. The ledger dies with the
 * process, so after a crash everything is read afresh before it is relied on.
 */
final class Ledger {
  /** A write this soon after the last may leave a file's times as they are. */
  private static final Duration FINE_TICK = Duration.ofMillis(50);

  /** The same, on a file system that keeps no fractions of a second. */
  private static final Duration COARSE_TICK = Duration.ofSeconds(2);

  private final Workshop workshop;
  private final Map<Place, Entry> entries = new ConcurrentHashMap<>();

  private record Place(int item, int disk) {}

  private record Entry(
      long inode, long size, long modified, long changed, boolean summed, long checksum) {

    Entry(Stat stat, boolean summed, long checksum) {
      this(
          stat.inode(),
          stat.size(),
          stat.modified().to(TimeUnit.NANOSECONDS),
          stat.changed().to(TimeUnit.NANOSECONDS),
          summed,
          checksum);
    }

    boolean sameVersion(Stat stat) {
      return inode == stat.inode()
          && size == stat.size()
          && modified == stat.modified().to(TimeUnit.NANOSECONDS);
    }
  }

  Ledger(Workshop workshop) {
    this.workshop = workshop;
  }

  /** Notes a file as it is, without its content. */
  void saw(int item, int disk, Stat stat) {
    entries.put(new Place(item, disk), new Entry(stat, false, 0));
  }

  /** Notes a copy that this run has just written and verified. */
  void wrote(int item, int disk, Stat stat, Content content) {
    entries.put(new Place(item, disk), new Entry(stat, true, content.checksum()));
  }

  /** Notes the content of a file whose reading started at a time. */
  void read(int item, int disk, Stat stat, Content content, Instant started) {
    boolean settled = longBefore(stat.modified(), started) && longBefore(stat.changed(), started);
    entries.put(new Place(item, disk), new Entry(stat, settled, content.checksum()));
  }

  /** A time far in the future serves as well, since a write would bring it back. */
  private static boolean longBefore(FileTime time, Instant now) {
    Instant then = time.toInstant();
    Duration tick = then.get(ChronoField.NANO_OF_SECOND) == 0 ? COARSE_TICK : FINE_TICK;
    return Duration.between(then, now).abs().compareTo(tick) > 0;
  }

  void forget(int item, int disk) {
    entries.remove(new Place(item, disk));
  }

  /** Tells whether a file was written to or replaced since this run last saw it. */
  boolean changed(int item, int disk, Stat stat) {
    Entry entry = entries.get(new Place(item, disk));
    return entry != null && !entry.sameVersion(stat);
  }

  /** Tells whether {@link #content} can answer without reading. */
  boolean knows(int item, int disk, Stat stat) {
    Entry entry = entries.get(new Place(item, disk));
    return entry != null && vouchesFor(entry, stat);
  }

  private static boolean vouchesFor(Entry entry, Stat stat) {
    return entry.summed()
        && entry.sameVersion(stat)
        && entry.changed() == stat.changed().to(TimeUnit.NANOSECONDS);
  }

  /** Returns the content of a file as it is now. */
  Content content(int item, int disk, Path path, Stat stat) throws IOException {
    Entry entry = entries.get(new Place(item, disk));
    if (entry != null && vouchesFor(entry, stat)) {
      return new Content(entry.size(), entry.checksum());
    }
    Instant started = Instant.now();
    Content content = workshop.read(path);
    checkUnchanged(path, stat, content);
    read(item, disk, stat, content, started);
    return content;
  }

  /** Throws if a file is not as it was before it was read. */
  static void checkUnchanged(Path path, Stat before, Content content) throws IOException {
    BasicFileAttributes now = Files.readAttributes(path, BasicFileAttributes.class, NOFOLLOW_LINKS);
    if (content.size() != before.size()
        || now.size() != before.size()
        || !now.lastModifiedTime().equals(before.modified())) {
      throw changedInUse(path);
    }
  }

  static ShunterException changedInUse(Path path) {
    return new ShunterException(path + " has changed during this run; stop whatever writes to it");
  }
}
