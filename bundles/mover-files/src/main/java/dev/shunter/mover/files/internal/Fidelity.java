package dev.shunter.mover.files.internal;

import dev.shunter.model.ShunterException;
import dev.shunter.mover.files.internal.fs.Access;
import dev.shunter.mover.files.internal.fs.Inode;
import dev.shunter.mover.files.internal.fs.Metadata;
import dev.shunter.mover.files.internal.fs.Metadata.Part;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Decides which differences between an original and what takes its place may pass.
 *
 * <ul>
 *   <li>None passes that lets more users read a file or look into a folder.
 *   <li>What a file system does not have at all, modes or fine times, passes with a warning.
 *   <li>Any other loss passes, with a warning, only if the operator accepts it.
 * </ul>
 */
final class Fidelity {
  static final String ACCEPT_LOSS = "accept-loss";
  static final Set<Part> TIMES = Set.of(Part.TIME, Part.EXACT_TIME);

  private static final Set<Part> MINOR = Set.of(Part.MODE, Part.EXACT_TIME);
  private static final Set<Part> NARROWABLE = Set.of(Part.MODE, Part.OWNER);

  final Rehearsal rehearsal;
  final boolean accepted;

  private final Site site;

  Fidelity(Site site, boolean accepted) {
    this.site = site;
    this.accepted = accepted;
    rehearsal = new Rehearsal(site);
  }

  /** Judges the copy that a receiver would make. */
  void foresee(Metadata original, Visit receiver, String id) throws IOException {
    Rehearsal.Result result = rehearsal.metadata(original, receiver, id);
    judge(original, result.copy(), result.lost(), receiver.root(), id);
  }

  /** Gives a new file or folder an original's metadata, and judges what it has then. */
  void apply(Metadata original, Path copy, Root receiver, String id) throws IOException {
    try (Inode inode = site.kernel.hold(copy)) {
      apply(original, inode, receiver, id);
    }
  }

  void apply(Metadata original, Inode copy, Root receiver, String id) throws IOException {
    Metadata made = original.applyTo(copy);
    judge(original, made, original.lostIn(made), receiver, id);
  }

  private void judge(Metadata original, Metadata copy, Set<Part> lost, Root receiver, String id) {
    if (lost.isEmpty()) {
      return;
    }
    if (opensUp(original, copy)) {
      throw new ShunterException(
          "disk %s cannot keep the %s of %s, and more users could then read it; choose another disk, or mount this one for fewer users"
              .formatted(receiver.disk(), words(lost), id));
    }
    for (Part part : lost) {
      lose(receiver, id, part.toString(), MINOR.contains(part));
    }
  }

  /** Throws, or warns once, because a receiver cannot keep something of a file. */
  void lose(Root receiver, String id, String what, boolean minor) {
    String loss = "disk %s cannot keep the %s of %s".formatted(receiver.disk(), what, id);
    if (!minor && !accepted) {
      throw new ShunterException(
          loss
              + "; choose another disk"
              + (site.user == 0 ? "" : ", run as root")
              + ", or add --accept-loss");
    }
    site.workshop.warnOnce(List.of(receiver, what), loss + ", nor of any file like it");
  }

  /** Tells whether more users could read a copy, or look into it, than the original. */
  boolean opensUp(Metadata original, Metadata copy) {
    int rights = original.stat().isDirectory() ? Access.READ | Access.SEARCH : Access.READ;
    return !original.stat().isLink() && Access.widens(original, copy, rights, site.user);
  }

  /** Throws if files that go from one folder to another could then be reached by more users. */
  void checkPrivate(Metadata original, Metadata other, Root from, Root to, String id) {
    if (opensUp(original, other)) {
      throw new ShunterException(
          "%s is open to more users than %s, whose files would move there; give both the same mode, owner and ACL"
              .formatted(to.place(id), from.text(id)));
    }
  }

  /**
   * Judges a file or a folder that was there before and is to stand for an original. It is never
   * changed, and keeps its own times.
   */
  void judgeExisting(Metadata original, Metadata other, Root from, Visit to, String id)
      throws IOException {
    Set<Part> lost = original.lostIn(other);
    lost.removeAll(TIMES);
    if (lost.isEmpty()) {
      return;
    }
    boolean narrower =
        original.stat().isDirectory()
            && NARROWABLE.containsAll(lost)
            && (other.stat().isSticky()
                || !Access.widens(original, other, Access.WRITE, site.user));
    String difference =
        "%s differs from %s in its %s".formatted(to.root().place(id), from.text(id), words(lost));
    if (narrower || accepted || (MINOR.containsAll(lost) && isBeyond(lost, original, to, id))) {
      site.workshop.warnOnce(
          List.of(to.root(), lost), difference + ", and stays as it is, as does any like it");
    } else {
      throw new ShunterException(difference + "; make them agree, or add --accept-loss");
    }
  }

  /** Tells whether a receiver would lose some parts even of a new copy. */
  boolean isBeyond(Set<Part> parts, Metadata original, Visit receiver, String id)
      throws IOException {
    Set<Part> lost = new HashSet<>(parts);
    lost.remove(Part.EXACT_TIME);
    return lost.isEmpty() || rehearsal.metadata(original, receiver, id).lost().containsAll(lost);
  }

  static String words(Set<Part> parts) {
    return parts.stream().map(Part::toString).collect(Collectors.joining(" and "));
  }
}
