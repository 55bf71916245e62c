package dev.shunter.mover.files.internal;

import dev.shunter.model.ShunterException;
import dev.shunter.mover.files.internal.fs.Names;
import dev.shunter.mover.files.internal.fs.Stat;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoField;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What this run has seen of each copy. A file whose inode, size, and times of modification and
 * change are as they were when its checksum was taken is not read again. The ledger dies with the
 * process, so after a crash everything is read and synced afresh before it is relied on.
 */
final class Ledger {
  /** A write this soon after the last may leave a file's times as they are. */
  private static final Duration FINE_TICK = Duration.ofMillis(50);

  /** The same, on a file system that keeps no fractions of a second. */
  private static final Duration COARSE_TICK = Duration.ofSeconds(2);

  private final Workshop workshop;
  private final Map<Place, Entry> byPlace = new ConcurrentHashMap<>();

  /** Files with several names, so that each is read once and not once for each name. */
  private final Map<Stat.Key, Entry> byInode = new ConcurrentHashMap<>();

  /**
   * A file as it was seen.
   *
   * @param content null unless a later write is sure to show in the file's times
   * @param changedUntil the latest time of change that this run's own work explains
   */
  private record Entry(Stat stat, @Nullable Content content, Instant changedUntil) {
    boolean vouchesFor(Stat now) {
      return content != null
          && stat.sameVersion(now)
          && !now.changed().isBefore(stat.changed())
          && !now.changed().isAfter(changedUntil);
    }
  }

  /** The copies that are known to be on disk, with their names, as they were then. */
  private final Map<Place, Stat> durable = new ConcurrentHashMap<>();

  Ledger(Workshop workshop) {
    this.workshop = workshop;
  }

  /** Notes a file as it is, without its content. */
  void saw(Copy copy) {
    byPlace.put(copy.place(), new Entry(copy.stat(), null, copy.stat().changed()));
  }

  /** Notes a copy that this run has just written, verified and synced. */
  void wrote(Copy copy, Content content) {
    byInode.remove(copy.stat().key());
    enter(copy, content);
    synced(copy);
  }

  /** Notes the content of a file whose reading started at a time. */
  void read(Copy copy, Content content, Instant started) {
    Stat stat = copy.stat();
    enter(
        copy,
        longBefore(stat.modified(), started) && longBefore(stat.changed(), started)
            ? content
            : null);
  }

  private void enter(Copy copy, @Nullable Content content) {
    Entry entry = new Entry(copy.stat(), content, copy.stat().changed());
    byPlace.put(copy.place(), entry);
    if (copy.stat().links() > 1) {
      byInode.put(copy.stat().key(), entry);
    }
  }

  /** A time far in the future serves as well, since a write would bring it back. */
  private static boolean longBefore(Instant then, Instant now) {
    Duration tick = then.get(ChronoField.NANO_OF_SECOND) == 0 ? COARSE_TICK : FINE_TICK;
    return Duration.between(then, now).abs().compareTo(tick) > 0;
  }

  /**
   * Hears that this run has just renamed or removed a name of a file, which moves its time of
   * change.
   */
  void renamed(Copy before) {
    Entry entry = vouching(before);
    if (entry != null) {
      Entry excused = new Entry(entry.stat(), entry.content(), Instant.now());
      byPlace.put(before.place(), excused);
      if (before.stat().links() > 1) {
        byInode.put(before.stat().key(), excused);
      }
    }
  }

  void forget(Copy deleted) {
    byPlace.remove(deleted.place());
    durable.remove(deleted.place());
    if (deleted.stat().links() < 2) {
      byInode.remove(deleted.stat().key());
    }
  }

  void synced(Copy copy) {
    durable.put(copy.place(), copy.stat());
  }

  /** Tells whether a copy is as it was when this run synced it. */
  boolean isDurable(Copy copy) {
    Stat then = durable.get(copy.place());
    return then != null && then.sameVersion(copy.stat());
  }

  @Nullable Stat lastSeen(Place place) {
    Entry entry = byPlace.get(place);
    return entry == null ? null : entry.stat();
  }

  /** Tells whether a file was written to or replaced since this run last saw it. */
  boolean changed(Copy copy) {
    Stat seen = lastSeen(copy.place());
    return seen != null && !seen.sameVersion(copy.stat());
  }

  private @Nullable Entry vouching(Copy copy) {
    Entry entry = byPlace.get(copy.place());
    if (entry == null || !entry.vouchesFor(copy.stat())) {
      entry = byInode.get(copy.stat().key());
    }
    return entry != null && entry.vouchesFor(copy.stat()) ? entry : null;
  }

  /** Returns the content of a file as it is now. */
  Content content(Copy copy) throws IOException {
    Entry entry = vouching(copy);
    if (entry != null && entry.content() != null) {
      return entry.content();
    }
    Instant started = Instant.now();
    Content content = workshop.read(copy.path(), copy.stat());
    checkUnchanged(copy, content);
    read(copy, content, started);
    return content;
  }

  /** Throws if a file is not as it was before it was read. */
  void checkUnchanged(Copy copy, Content content) throws IOException {
    if ((copy.stat().isFile() && content.size() != copy.stat().size())
        || !workshop.kernel.stat(copy.path()).sameVersion(copy.stat())) {
      throw changedInUse(Names.text(copy.path()));
    }
  }

  static ShunterException changedInUse(String path) {
    return new ShunterException(path + " has changed during this run; stop whatever writes to it");
  }
}
