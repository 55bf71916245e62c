package dev.shunter.mover.files.internal;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.shunter.model.ShunterException;
import dev.shunter.mover.files.internal.fs.Names;
import dev.shunter.mover.files.internal.fs.OpenFiles;
import dev.shunter.mover.files.internal.fs.Stat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Refuses files that are open for writing, since whatever is written after the move would be lost.
 * The kernel knows that of a local file. For any other, the processes of this machine are looked
 * through once, when it is first needed, and the operator is told what that cannot show.
 */
final class Writers {
  private final Site site;
  private @Nullable Set<Stat.Key> open;

  Writers(Site site) {
    this.site = site;
  }

  /**
   * Throws if a copy is being written to.
   *
   * @param id the name that it has now
   */
  void refuse(Copy copy, String id) throws IOException {
    Root root = site.root(copy.disk());
    if (copy.stat().isFile() && isOpen(root, copy, id)) {
      throw new ShunterException(
          site.place(copy.item(), copy.disk())
              + " is open for writing, so it is not moved; stop the program that has it");
    }
  }

  private boolean isOpen(Root root, Copy copy, String id) throws IOException {
    boolean shared = site.workshop.mounts.isShared(copy.path());
    Optional<Boolean> known = shared ? Optional.empty() : site.kernel.openForWriting(copy.path());
    if (known.isPresent()) {
      return known.get();
    }
    site.workshop.warnOnce(
        List.of(Writers.class, root),
        "disk %s: it cannot be known whether %s have files such as %s open for writing; stop them first"
            .formatted(
                root.disk(),
                shared
                    ? "other machines, or programs behind this mount,"
                    : "the programs of other users",
                site.id(copy.item())));
    for (Path origin : root.origins()) {
      Path behind = Names.resolve(origin, id);
      if (!site.workshop.mounts.isShared(origin)
          && Files.isRegularFile(behind, NOFOLLOW_LINKS)
          && site.kernel.openForWriting(behind).orElse(false)) {
        return true;
      }
    }
    return openHere().contains(copy.stat().key());
  }

  private synchronized Set<Stat.Key> openHere() {
    if (open == null) {
      open = OpenFiles.forWriting();
    }
    return open;
  }
}
