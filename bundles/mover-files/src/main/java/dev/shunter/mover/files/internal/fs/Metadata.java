package dev.shunter.mover.files.internal.fs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.EnumSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32C;

/**
 * All that a copy must keep apart from its content. Access control lists and capabilities are among
 * the extended attributes.
 */
public record Metadata(Stat stat, SortedMap<String, String> attributes) {
  static final String ACCESS_LIST = "system.posix_acl_access";
  private static final String DEFAULT_LIST = "system.posix_acl_default";
  private static final String CAPABILITIES = "security.capability";

  /** A list with a mask, so that it says more than a mode can. It grants nothing. */
  private static final String ANY_LIST =
      "02000000"
          + "01000000ffffffff"
          + "04000000ffffffff"
          + "10000000ffffffff"
          + "20000000ffffffff";

  private static final int SET_USER = 04000;
  private static final int SET_GROUP = 02000;

  /** The step of FAT's clock, which is the coarsest in use. */
  private static final Duration COARSEST_TIME = Duration.ofSeconds(2);

  /** A part of the metadata, in words. */
  public enum Part {
    MODE("mode"),
    OWNER("owner or group"),
    ACL("access control list"),
    ATTRIBUTES("extended attributes"),
    TIME("time of modification"),
    EXACT_TIME("exact time of modification");

    private final String words;

    Part(String words) {
      this.words = words;
    }

    @Override
    public String toString() {
      return words;
    }
  }

  /** Reads the metadata of what has a name. */
  public static Metadata of(Kernel kernel, Path path) throws IOException {
    try (Inode inode = kernel.hold(path)) {
      return of(inode);
    }
  }

  /** Reads the rest of the metadata of something that has just been looked at. */
  public static Metadata of(Kernel kernel, Path path, Stat stat) throws IOException {
    return kernel.mayHaveAttributes(path) ? of(kernel, path) : new Metadata(stat, new TreeMap<>());
  }

  /** Reads the metadata of an inode. */
  public static Metadata of(Inode inode) throws IOException {
    SortedMap<String, String> attributes = new TreeMap<>();
    for (String name : inode.attributeNames()) {
      String value = inode.attribute(name);
      if (value != null) {
        attributes.put(name, value);
      }
    }
    return new Metadata(inode.stat(), attributes);
  }

  static boolean isAccessList(String name) {
    return name.startsWith("system.");
  }

  /**
   * Returns what a copy would get, by trying this on a file that is of no other use. A file cannot
   * have a folder's default list, so any list stands in for that.
   */
  public Metadata tryOn(Inode file) throws IOException {
    SortedMap<String, String> own = new TreeMap<>(attributes);
    String inherited = own.remove(DEFAULT_LIST);
    Metadata copy = new Metadata(stat, own).applyTo(file);
    if (inherited != null) {
      file.setAttribute(ACCESS_LIST, new String(HexFormat.of().parseHex(ANY_LIST), ISO_8859_1));
      if (file.attribute(ACCESS_LIST) != null) {
        copy.attributes.put(DEFAULT_LIST, inherited);
      }
    }
    return copy;
  }

  /**
   * Gives an inode as much of this as it takes, and returns what it then has. The order matters:
   * the inode stays private until its mode is set last, and a new owner clears capabilities and
   * set-id bits. Such a bit is dropped with the owner or group that it is for.
   */
  public Metadata applyTo(Inode inode) throws IOException {
    Metadata fresh = of(inode);
    int mode = fresh.stat.permissions();
    if (!stat.isLink() && ((mode & ~Stat.OWNER_ALL) != 0 || (mode & Stat.OWNER_WRITES) == 0)) {
      inode.setMode((mode & Stat.OWNER_ALL) | Stat.OWNER_WRITES);
    }
    Stat owned = fresh.stat;
    if (owned.group() != stat.group() || owned.owner() != stat.owner()) {
      inode.setOwner(-1, stat.group());
      inode.setOwner(stat.owner(), -1);
      owned = inode.stat();
    }
    for (String name : fresh.attributes.keySet()) {
      // A security label that the system gave the copy is the system's own affair.
      if (!attributes.containsKey(name) && (grantsAccess(name) || !name.startsWith("security."))) {
        inode.setAttribute(name, null);
      }
    }
    // An access list sets the mode, which may forbid writing the other attributes.
    for (boolean lists : new boolean[] {false, true}) {
      for (Map.Entry<String, String> attribute : attributes.entrySet()) {
        if (isAccessList(attribute.getKey()) == lists) {
          inode.setAttribute(attribute.getKey(), attribute.getValue());
        }
      }
    }
    if (!stat.isLink()) {
      inode.setMode(
          stat.permissions()
              & ~(owned.owner() == stat.owner() ? 0 : SET_USER)
              & ~(owned.group() == stat.group() ? 0 : SET_GROUP));
    }
    inode.setTimes(stat.accessed(), stat.modified());
    return of(inode);
  }

  private static boolean grantsAccess(String name) {
    return isAccessList(name) || name.equals(CAPABILITIES);
  }

  /** Returns the parts of this that a copy does not have. */
  public Set<Part> lostIn(Metadata copy) {
    Set<Part> lost = EnumSet.noneOf(Part.class);
    if (!stat.isLink() && stat.permissions() != copy.stat.permissions()) {
      lost.add(Part.MODE);
    }
    if (stat.owner() != copy.stat.owner() || stat.group() != copy.stat.group()) {
      lost.add(Part.OWNER);
    }
    if (!attributes.equals(copy.attributes)) {
      Stream.concat(
              attributes.keySet().stream(),
              copy.attributes.keySet().stream().filter(Metadata::grantsAccess))
          .filter(name -> !Objects.equals(attributes.get(name), copy.attributes.get(name)))
          .forEach(name -> lost.add(isAccessList(name) ? Part.ACL : Part.ATTRIBUTES));
    }
    if (!stat.modified().equals(copy.stat.modified())) {
      Duration shift = Duration.between(stat.modified(), copy.stat.modified()).abs();
      lost.add(shift.compareTo(COARSEST_TIME) > 0 ? Part.TIME : Part.EXACT_TIME);
    }
    return lost;
  }

  /**
   * Returns a short text that changes with any part. Journals store it, so it must never change.
   */
  public String fingerprint() {
    CRC32C sum = new CRC32C();
    sum.update(
        List.of(stat.permissions(), stat.owner(), stat.group(), stat.modified(), attributes)
            .toString()
            .getBytes(UTF_8));
    return HexFormat.of().toHexDigits((int) sum.getValue());
  }
}
