package dev.shunter.mover.files.internal;

import dev.shunter.mover.files.internal.fs.Access;
import dev.shunter.mover.files.internal.fs.Metadata;
import dev.shunter.mover.files.internal.fs.Names;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntFunction;

/**
 * Compares the folders that files leave with those that they enter, each pair once. A folder that
 * the receiver has already is never changed, so it must be no more open than the sender's.
 */
final class FolderCheck {
  private final Site site;
  private final IntFunction<Visit> visits;
  private final Set<List<Object>> passed = new HashSet<>();

  /** The disk whose folder each new one would be made like. */
  private final Map<FolderBook.Folder, Integer> models = new HashMap<>();

  FolderCheck(Site site, IntFunction<Visit> visits) {
    this.site = site;
    this.visits = visits;
  }

  /** Checks a folder and all above it. */
  synchronized void check(String id, int from, int to) throws IOException {
    if (passed.contains(List.of(id, from, to))) {
      return;
    }
    if (!id.isEmpty()) {
      check(Ids.parent(id), from, to);
    }
    Visit sender = visits.apply(from);
    Visit receiver = visits.apply(to);
    Metadata original = sender.metadata(id);
    if (id.isEmpty()) {
      checkRoots(original, sender.root(), receiver.root());
    } else if (receiver.hasFolder(id)) {
      compare(id, original, receiver.metadata(id), from, to);
    } else {
      site.fidelity.foresee(original, receiver, id);
      int model = models.computeIfAbsent(new FolderBook.Folder(to, id), none -> from);
      if (model != from) {
        // Either may be the first to arrive.
        Metadata other = visits.apply(model).metadata(id);
        compare(id, original, other, from, model);
        compare(id, other, original, model, from);
      }
    }
    passed.add(List.of(id, from, to));
  }

  private void compare(String id, Metadata original, Metadata other, int from, int to)
      throws IOException {
    site.fidelity.checkPrivate(original, other, site.root(from), site.root(to), id);
    if (!site.book.isMade(to, id)) {
      site.fidelity.judgeExisting(original, other, site.root(from), visits.apply(to), id);
    }
  }

  /**
   * A disk's own directory may be as open as it likes if one above it keeps the same users out.
   * What is above the sender's is the operator's arrangement, so a difference there is only pointed
   * out.
   */
  private void checkRoots(Metadata original, Root from, Root to) throws IOException {
    if (!guards(to, original)) {
      site.fidelity.checkPrivate(original, Metadata.of(site.kernel, to.path()), from, to, "");
    }
    for (Path above = from.path().getParent(); above != null; above = above.getParent()) {
      if (!guards(to, outer(above))) {
        site.workshop.warnOnce(
            List.of(FolderCheck.class, from, to),
            "%s keeps some users away from disk %s, and nothing keeps them from disk %s"
                .formatted(Names.text(above), from.disk(), to.disk()));
      }
    }
  }

  private boolean guards(Root root, Metadata original) throws IOException {
    for (Path folder = root.path(); folder != null; folder = folder.getParent()) {
      if (!Access.widens(original, outer(folder), Access.SEARCH, site.user)) {
        return true;
      }
    }
    return false;
  }

  /** The attributes of a folder that this user may only pass through cannot all be read. */
  private Metadata outer(Path folder) throws IOException {
    return Files.isReadable(folder)
        ? Metadata.of(site.kernel, folder)
        : new Metadata(site.kernel.stat(folder), new TreeMap<>());
  }
}
