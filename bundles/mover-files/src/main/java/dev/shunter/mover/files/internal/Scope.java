package dev.shunter.mover.files.internal;

import dev.shunter.api.apply.Storage;
import dev.shunter.model.Disk;
import dev.shunter.model.InputException;
import dev.shunter.mover.files.internal.fs.Names;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * What a scan counts as part of its disks. It travels to {@code apply} in the disks' labels.
 *
 * <p>A layout without those labels is older or written by hand. Its items may lie beyond a mount,
 * and its ids are in the locale's encoding.
 */
final class Scope {
  static final String EXCLUDE = "exclude";
  static final String CROSS_MOUNTS = "cross-mounts";

  private static final int MOST_GLOBS = 200;

  /** Files that each disk has for itself, so that two of one name are no copies of each other. */
  private static final Pattern LITTER =
      Pattern.compile(
          "(?is)(.*/)?(\\.DS_Store|\\.directory|desktop\\.ini|(eh)?thumbs\\.db|a?quota\\.(user|group)"
              + "|\\.?snapraid\\.content(\\.lock|\\.tmp)?)");

  private final Map<String, PathMatcher> globs = new LinkedHashMap<>();
  private final Set<String> used = ConcurrentHashMap.newKeySet();
  private final Optional<Boolean> crossing;

  private Scope(List<String> patterns, Optional<Boolean> crossing) {
    this.crossing = crossing;
    for (String glob : patterns) {
      try {
        // A slash at the start or the end says no more than where the name is, and what it is.
        String plain = glob.replaceFirst("^\\./", "/").replaceFirst("/+$", "");
        globs.put(glob, FileSystems.getDefault().getPathMatcher("glob:" + plain));
      } catch (PatternSyntaxException wrong) {
        throw new InputException("--exclude " + glob + " is no glob: " + wrong.getDescription());
      }
    }
  }

  static Scope of(Storage storage) {
    return new Scope(globs(storage), Optional.of(storage.toggle(CROSS_MOUNTS)));
  }

  private static List<String> globs(Storage storage) {
    List<String> globs = storage.values(EXCLUDE);
    if (globs.contains("") || globs.size() > MOST_GLOBS) {
      throw new InputException(
          "--exclude takes a glob that is not empty, at most " + MOST_GLOBS + " times");
    }
    return globs;
  }

  /** A disk that was added after the scan has the scope of the others. A run may exclude more. */
  static Scope of(List<Disk> disks, Storage storage) {
    List<String> globs = new ArrayList<>(globs(storage));
    Optional<Boolean> crossing = Optional.empty();
    for (Disk disk : disks) {
      for (Map.Entry<String, String> label : disk.labels().entrySet()) {
        if (label.getKey().startsWith(EXCLUDE + '.')) {
          globs.add(label.getValue());
        } else if (label.getKey().equals(CROSS_MOUNTS)) {
          crossing = Optional.of(Boolean.parseBoolean(label.getValue()));
        }
      }
    }
    return new Scope(globs, crossing);
  }

  void label(Disk.Builder disk) {
    disk.label(CROSS_MOUNTS, Boolean.toString(crossesMounts()));
    int number = 0;
    for (String glob : globs.keySet()) {
      disk.label(EXCLUDE + '.' + ++number, glob);
    }
  }

  boolean crossesMounts() {
    return crossing.orElse(true);
  }

  boolean idsFollowLocale() {
    return crossing.isEmpty() && Names.localeHasOwnEncoding();
  }

  static boolean isLitter(String id) {
    return LITTER.matcher(id).matches();
  }

  /** Tries each glob on the name, on the id with and without a slash before it, and on the path. */
  boolean excludes(Root root, String id, boolean folder) {
    if (globs.isEmpty()) {
      return false;
    }
    Path rooted = Names.resolve(Path.of("/"), id);
    List<Path> spellings =
        List.of(
            Objects.requireNonNull(rooted.getFileName()),
            rooted.subpath(0, rooted.getNameCount()),
            rooted,
            Names.resolve(rooted, root.text(id)));
    List<String> matching =
        globs.entrySet().stream()
            .filter(glob -> folder || !glob.getKey().endsWith("/"))
            .filter(glob -> spellings.stream().anyMatch(glob.getValue()::matches))
            .map(Map.Entry::getKey)
            .toList();
    used.addAll(matching);
    return !matching.isEmpty();
  }

  /** Returns the globs that have matched nothing so far. */
  List<String> unused() {
    return globs.keySet().stream().filter(glob -> !used.contains(glob)).toList();
  }
}
