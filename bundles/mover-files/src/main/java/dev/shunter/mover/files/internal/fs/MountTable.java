package dev.shunter.mover.files.internal.fs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What is mounted where, and what should be. Where Linux's tables are missing, it knows nothing.
 */
public final class MountTable {
  private static final Pattern OCTAL = Pattern.compile("\\\\([0-3][0-7]{2})");
  private static final Pattern SHARED =
      Pattern.compile(
          "nfs4?|cifs|smb3|9p|afs|ceph|lustre|gfs2|ocfs2|gpfs|beegfs|vboxsf|virtiofs|fuse(\\..*)?");

  private static final Set<String> SYNCED_AS_A_WHOLE = Set.of("ext4", "xfs", "btrfs");

  /** The mounts that no other hides, by their mount points, each of which ends in a slash. */
  private final Map<String, Mount> visible = new HashMap<>();

  private final Set<String> unmounted = new TreeSet<>();

  /** A mount shows the folder {@code top} of a file system at its mount point. */
  private record Mount(
      String id,
      String parent,
      String device,
      String top,
      String point,
      String type,
      boolean shared,
      String options) {}

  /** Takes the text of fstab(5) and of a process's mountinfo. */
  public MountTable(String fstab, String mountinfo) {
    List<Mount> mounts = new ArrayList<>();
    for (String line : mountinfo.lines().toList()) {
      List<String> fields = List.of(line.split(" ", -1));
      int last = fields.indexOf("-");
      mounts.add(
          new Mount(
              fields.get(0),
              fields.get(1),
              fields.get(2),
              folder(fields.get(3)),
              folder(fields.get(4)),
              fields.get(last + 1),
              SHARED.matcher(fields.get(last + 1)).matches(),
              unescape(fields.get(last + 3))));
    }
    Set<String> ids = mounts.stream().map(Mount::id).collect(Collectors.toSet());
    mounts.sort(Comparator.comparingInt(mount -> mount.point().length()));
    for (Mount mount : mounts) {
      Optional<Mount> below = covering(mount.point());
      if (below.isEmpty()
          || !ids.contains(mount.parent())
          || below.get().id().equals(mount.parent())) {
        visible.put(mount.point(), mount);
      }
    }
    for (String line :
        mounts.isEmpty() ? List.<String>of() : fstab.lines().map(String::strip).toList()) {
      String[] fields = line.split("\\s+", -1);
      if (!line.startsWith("#") && fields.length > 2 && fields[1].startsWith("/")) {
        unmounted.add(folder(fields[1]));
      }
    }
    unmounted.remove("/");
    mounts.forEach(mount -> unmounted.remove(mount.point()));
  }

  /** Reads this process's tables. */
  public static MountTable read() {
    return new MountTable(textOf("/etc/fstab"), textOf("/proc/self/mountinfo"));
  }

  private static String textOf(String file) {
    try {
      return Names.text(Files.readAllBytes(Path.of(file)));
    } catch (IOException noTable) {
      return "";
    }
  }

  private static String unescape(String field) {
    return OCTAL
        .matcher(field)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 8))));
  }

  private static String folder(String field) {
    return unescape(field).replaceAll("/+$", "") + "/";
  }

  private static String folder(Path path) {
    return path.getParent() == null ? "/" : Names.text(path) + "/";
  }

  private Optional<Mount> covering(String folder) {
    for (int end = folder.length() - 1; end >= 0; end = folder.lastIndexOf('/', end - 1)) {
      Mount mount = visible.get(folder.substring(0, end + 1));
      if (mount != null) {
        return Optional.of(mount);
      }
    }
    return Optional.empty();
  }

  /**
   * Returns a mount point without a file system that a real path is at or below. It looks just like
   * an empty disk, and what is written there fills the system's own.
   */
  public Optional<String> unmountedAbove(Path path) {
    return unmounted.stream()
        .filter(folder(path)::startsWith)
        .findFirst()
        .map(point -> point.substring(0, point.length() - 1));
  }

  /** Tells whether something is mounted at a real path, even a part of the same file system. */
  public boolean isMountPoint(Path path) {
    return visible.containsKey(folder(path));
  }

  /** Returns the type of the file system at a real path, such as "ext4"; empty if unknown. */
  public String type(Path path) {
    return covering(folder(path)).map(Mount::type).orElse("");
  }

  /** Tells whether files can be reached past this kernel: from other machines, or behind FUSE. */
  public boolean isShared(Path path) {
    return covering(folder(path)).filter(Mount::shared).isPresent();
  }

  /**
   * Tells whether a sync of the whole file system does all that a sync of each file would. That of
   * an overlay hides failed writes, and that of FUSE or a network need not reach any disk.
   */
  public boolean syncsAsAWhole(Path path) {
    return SYNCED_AS_A_WHOLE.contains(type(path));
  }

  /**
   * Returns the other folders that are known to show a folder's files: the origin of a bind mount,
   * and the branches of mergerfs or of an overlay.
   */
  public List<Path> origins(Path path, Kernel kernel) throws IOException {
    Mount mount = covering(folder(path)).orElse(null);
    if (mount == null) {
      return List.of();
    }
    String inside = mount.top() + folder(path).substring(mount.point().length());
    List<String> found = new ArrayList<>();
    for (Mount other : visible.values()) {
      if (other.device().equals(mount.device())
          && mount.top().startsWith(other.top())
          && !other.top().equals(mount.top())) {
        String there = other.point() + inside.substring(other.top().length());
        covering(there).filter(other::equals).ifPresent(unhidden -> found.add(there));
      }
    }
    branches(mount, path, kernel).forEach(branch -> found.add(branch + inside));
    List<Path> origins = new ArrayList<>();
    for (String text : found) {
      Path origin = Names.resolve(path, text);
      if (text.startsWith("/") && Files.isDirectory(origin)) {
        origins.add(origin.toRealPath());
      }
    }
    return origins;
  }

  private static List<String> branches(Mount mount, Path any, Kernel kernel) throws IOException {
    List<String> lists = new ArrayList<>();
    if (mount.type().equals("overlay")) {
      Pattern.compile("(?:lower|upper)dir\\+?=([^,]*)")
          .matcher(mount.options())
          .results()
          .forEach(option -> lists.add(option.group(1)));
    } else if (mount.type().equals("fuse.mergerfs")) {
      try (Inode control = kernel.hold(Names.resolve(any, mount.point() + ".mergerfs"))) {
        String list = Objects.requireNonNullElse(control.attribute("user.mergerfs.branches"), "");
        lists.add(Names.text(list.getBytes(ISO_8859_1)).replaceAll("=(RW|RO|NC)[^:]*", ""));
      } catch (NoSuchFileException noControlFile) {
        return List.of();
      }
    }
    return lists.stream()
        .flatMap(list -> Stream.of(list.split(":", -1)))
        .filter(branch -> !branch.isEmpty())
        .toList();
  }
}
