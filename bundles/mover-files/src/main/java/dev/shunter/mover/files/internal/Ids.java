package dev.shunter.mover.files.internal;

import dev.shunter.mover.files.internal.fs.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;

/** Item ids as relative paths, and the names that a run uses for itself. */
final class Ids {
  /** The file in a disk's directory that is locked where the directory itself cannot be. */
  static final String LOCK = ".shunter-lock";

  private static final String OWN = ".shunter-";
  private static final String TRIAL = OWN + "trial-";
  private static final Pattern SCRAP = Pattern.compile(Pattern.quote(TRIAL) + "[0-9a-f]+");
  private static final Pattern UNFINISHED =
      Pattern.compile("\\.shunter-[0-9a-z]+-[0-9]+(\\.part|-[0-9]+\\.was-.*)", Pattern.DOTALL);

  /** The most bytes of its old name that a file keeps while it is set aside. */
  private static final int KEPT_NAME = 80;

  private Ids() {}

  /** Returns why an id is not the one way to write a path below a directory; nothing if it is. */
  static Optional<String> objection(String id) {
    if (id.startsWith("/")) {
      return Optional.of("an absolute path leaves the disk's directory");
    }
    for (String part : id.split("/", -1)) {
      if (part.equals("..")) {
        return Optional.of("a path with .. may leave the disk's directory");
      }
      if (part.isEmpty() || part.equals(".")) {
        return Optional.of("its path has a part that is empty or a single dot");
      }
      if (isUnfinished(part) || isScrap(id)) {
        return Optional.of("that name is reserved for Shunter's own files");
      }
    }
    return id.indexOf(0) >= 0
            || (id.chars().anyMatch(letter -> letter >= 0x80)
                && !Names.text(Names.bytes(id)).equals(id))
        ? Optional.of("no file can have that name")
        : Optional.empty();
  }

  /** Returns the folder of an id, which is empty at the top. */
  static String parent(String id) {
    return id.substring(0, Math.max(0, id.lastIndexOf('/')));
  }

  static String name(String id) {
    return id.substring(id.lastIndexOf('/') + 1);
  }

  static String child(String folder, String name) {
    return folder.isEmpty() ? name : folder + '/' + name;
  }

  /** Returns the folders above an id, from its own up to the top. */
  static List<String> above(String id) {
    return id.isEmpty() ? List.of() : upFrom(parent(id));
  }

  /** Returns a folder and those above it, up to the top. */
  static List<String> upFrom(String folder) {
    List<String> folders = new ArrayList<>(List.of(folder));
    for (String at = folder; !at.isEmpty(); at = parent(at)) {
      folders.add(parent(at));
    }
    return folders;
  }

  /** Returns a name that is short however long the item's is, and that a resumed run can find. */
  static String partial(String job, int item) {
    return OWN + job + '-' + item + ".part";
  }

  /**
   * Returns the id of a file while it is set aside. No other disk ever has that name of its own.
   */
  static String aside(String job, int item, int disk, String id) {
    String name = Names.bytes(name(id)).length <= KEPT_NAME ? name(id) : "";
    return child(parent(id), OWN + job + '-' + item + '-' + disk + ".was-" + name);
  }

  /** Returns a new name for a folder in which to try things out. It never holds anybody's data. */
  static String trial() {
    return TRIAL + Long.toHexString(ThreadLocalRandom.current().nextLong());
  }

  /** Tells whether an id is one of a run's own that is of no value to anybody. */
  static boolean isScrap(String id) {
    return id.equals(LOCK) || SCRAP.matcher(name(id)).matches();
  }

  /** Tells whether a name is that of a partial copy, or of a file that is set aside. */
  static boolean isUnfinished(String name) {
    return name.startsWith(OWN) && UNFINISHED.matcher(name).matches();
  }
}
