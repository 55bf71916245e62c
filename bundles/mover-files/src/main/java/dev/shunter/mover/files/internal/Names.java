package dev.shunter.mover.files.internal;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/** Item ids as relative paths, and the names of unfinished copies. */
final class Names {
  private static final String PARTIAL_START = ".shunter-";
  private static final Pattern PARTIAL = Pattern.compile("\\.shunter-[0-9a-z]+-[0-9]+\\.part");

  private Names() {}

  /** Returns why an id is not the one way to write a path below a directory; nothing if it is. */
  static Optional<String> objection(String id, Path anyDirectory) {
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
      if (isPartial(part)) {
        return Optional.of("that name is reserved for unfinished copies");
      }
    }
    try {
      anyDirectory.getFileSystem().getPath(id);
      return Optional.empty();
    } catch (InvalidPathException unfit) {
      return Optional.of("no file can have that name here (" + unfit.getReason() + ")");
    }
  }

  /** Returns the directory of an id, which is empty at the top. */
  static String parent(String id) {
    return id.substring(0, Math.max(0, id.lastIndexOf('/')));
  }

  /** Returns a name that is short however long the item's is, and that a resumed run can find. */
  static String partial(String job, int item) {
    return PARTIAL_START + job + '-' + item + ".part";
  }

  static boolean isPartial(String name) {
    return name.startsWith(PARTIAL_START) && PARTIAL.matcher(name).matches();
  }
}
