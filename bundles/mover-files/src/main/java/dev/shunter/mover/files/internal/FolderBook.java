package dev.shunter.mover.files.internal;

import dev.shunter.api.apply.Step;
import dev.shunter.model.ShunterException;
import dev.shunter.model.Steps;
import dev.shunter.mover.files.internal.fs.Inode;
import dev.shunter.mover.files.internal.fs.Stat;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The modes and times that folders must have when a run ends. Moving a file changes the time of
 * both its folders, and an ordinary user must open a read-only folder to do it. So they are noted
 * in the journal before that, and put back after every run.
 */
final class FolderBook {
  private static final String NOTE = "folders ";
  private static final int NOTE_LENGTH = 1 << 20;
  private static final int FIELDS = 5;

  private final Site site;
  private final Map<Folder, Entry> entries = new HashMap<>();
  private final Set<Folder> madeUnnoted = new HashSet<>();
  private final List<Folder> unwritten = new ArrayList<>();
  private int notes;

  /** A folder on a disk. */
  record Folder(int disk, String id) {}

  /** A folder is {@code made} if the plan's copies bring it about. */
  private record Entry(boolean made, int mode, Instant modified) {}

  FolderBook(Site site) {
    this.site = site;
    while (site.job.note(NOTE + notes).isPresent()) {
      String[] fields = site.job.note(NOTE + notes++).orElseThrow().split("\0", -1);
      for (int at = 0; at + FIELDS <= fields.length; at += FIELDS) {
        entries.put(
            new Folder(Integer.parseInt(fields[at]), fields[at + 1]),
            new Entry(
                Boolean.parseBoolean(fields[at + 2]),
                Integer.parseInt(fields[at + 3], 8),
                Instant.parse(fields[at + 4])));
      }
    }
    if (notes == 0 && site.job.resumed()) {
      findUnnoted();
    }
  }

  /** Release 1.0 kept no book, so each folder that it has copied into may be its own work. */
  private void findUnnoted() {
    Set<Place> begun = new HashSet<>();
    site.job.interrupted().forEach(step -> begun.add(new Place(step.item(), step.disk())));
    Set<Place> waiting = new HashSet<>();
    site.reachable(site.job.remaining()).stream()
        .filter(step -> step.kind() == Step.Kind.COPY)
        .forEach(step -> waiting.add(new Place(step.item(), step.disk())));
    Steps copies = site.job.plan().schedule().copies();
    for (int copy = 0; copy < copies.count(); copy++) {
      Place place = new Place(copies.item(copy), copies.disk(copy));
      if (begun.contains(place) || !waiting.contains(place)) {
        Ids.above(site.id(place.item())).stream()
            .filter(id -> !id.isEmpty())
            .forEach(id -> madeUnnoted.add(new Folder(place.disk(), id)));
      }
    }
  }

  /** Tells whether a folder is the plan's own work. */
  boolean isMade(int disk, String id) {
    Entry entry = entries.get(new Folder(disk, id));
    return entry == null ? madeUnnoted.contains(new Folder(disk, id)) : entry.made();
  }

  /** Returns the folders that are noted. */
  Set<Folder> folders() {
    return Collections.unmodifiableSet(entries.keySet());
  }

  /** Notes every folder that the plan's steps touch, unless an earlier run has. */
  void enterPlan() throws IOException {
    IntFunction<Visit> visits = site.visits();
    for (Steps steps : Site.allSteps(site.job)) {
      for (int step = 0; step < steps.count(); step++) {
        int item = steps.item(step);
        int[] origins = site.origins(item);
        for (String id : Ids.above(site.id(item))) {
          if (!site.reachable(steps.disk(step))
              || !enter(
                  new Folder(steps.disk(step), id), origins, steps.sender(step) >= 0, visits)) {
            break;
          }
        }
      }
    }
    write();
  }

  /**
   * Notes a folder as it is or, if it is yet to be made, as it is on the first of some disks to
   * have it. {@link #write} must follow before it is changed.
   *
   * @return false if it was noted before
   */
  boolean enter(Folder folder, int[] origins, boolean byCopy, IntFunction<Visit> visits)
      throws IOException {
    if (entries.containsKey(folder)) {
      return false;
    }
    Entry own = present(folder, visits);
    Entry entry = madeUnnoted.contains(folder) ? null : own;
    for (int at = 0; at < origins.length && entry == null; at++) {
      Folder origin = new Folder(origins[at], folder.id());
      Entry model = entries.containsKey(origin) ? entries.get(origin) : present(origin, visits);
      entry = model == null ? null : new Entry(byCopy, model.mode(), model.modified());
    }
    entry = entry == null ? own : entry;
    if (entry != null) {
      entries.put(folder, entry);
      unwritten.add(folder);
    }
    return true;
  }

  private static @Nullable Entry present(Folder folder, IntFunction<Visit> visits)
      throws IOException {
    Stat stat = reachable(folder, visits.apply(folder.disk()));
    return stat == null ? null : new Entry(false, stat.permissions(), stat.modified());
  }

  private static @Nullable Stat reachable(Folder folder, Visit visit) throws IOException {
    try {
      return visit.folder(folder.id());
    } catch (ShunterException | AccessDeniedException inTheWay) {
      // The check reports this for each item in it.
      return null;
    }
  }

  /** Puts the new entries in the journal. */
  void write() {
    StringBuilder note = new StringBuilder();
    for (int at = 0; at < unwritten.size(); at++) {
      Folder folder = unwritten.get(at);
      Entry entry = Objects.requireNonNull(entries.get(folder));
      Stream.of(
              folder.disk(),
              folder.id(),
              entry.made(),
              Integer.toOctalString(entry.mode()),
              entry.modified())
          .forEach(field -> note.append(field).append('\0'));
      if (note.length() >= NOTE_LENGTH || at == unwritten.size() - 1) {
        site.job.note(NOTE + notes++, note.toString());
        note.setLength(0);
      }
    }
    unwritten.clear();
  }

  /** Lets the user write to each noted folder that is theirs. */
  void openAll() throws IOException {
    IntFunction<Visit> visits = site.visits();
    for (Folder folder : entries.keySet()) {
      Visit visit = visits.apply(folder.disk());
      if (reachable(folder, visit) != null) {
        site.folders(folder.disk()).open(visit.path(folder.id()));
      }
    }
  }

  /** Gives each noted folder that exists its mode and time, durably. */
  void restoreAll() throws IOException {
    IntFunction<Visit> visits = site.visits();
    Map<Integer, Set<String>> changed = new HashMap<>();
    for (Map.Entry<Folder, Entry> noted : entries.entrySet()) {
      Folder folder = noted.getKey();
      Entry entry = noted.getValue();
      Visit visit = visits.apply(folder.disk());
      Stat now = reachable(folder, visit);
      boolean opened =
          now != null
              && now.permissions() != entry.mode()
              && now.permissions() == (entry.mode() | Stat.OWNER_ALL);
      if (now != null && (opened || !now.modified().equals(entry.modified()))) {
        try (Inode inode = site.kernel.hold(visit.path(folder.id()))) {
          if (opened) {
            inode.setMode(entry.mode());
          }
          inode.setTimes(now.accessed(), entry.modified());
        }
        changed.computeIfAbsent(folder.disk(), none -> new HashSet<>()).add(folder.id());
      }
    }
    site.syncFolders(changed);
  }
}
