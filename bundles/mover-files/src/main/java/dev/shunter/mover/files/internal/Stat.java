package dev.shunter.mover.files.internal;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the file system says about a name. A symbolic link is described, not followed. */
record Stat(
    int mode,
    long device,
    long inode,
    int links,
    int owner,
    int group,
    long size,
    FileTime modified,
    FileTime accessed,
    FileTime changed) {

  private static final String FIELDS =
      "unix:mode,dev,ino,nlink,uid,gid,size,lastModifiedTime,lastAccessTime,ctime";
  private static final int TYPE = 0xF000;
  private static final int REGULAR = 0x8000;
  private static final int DIRECTORY = 0x4000;
  private static final int LINK = 0xA000;

  static Stat of(Path path) throws IOException {
    Map<String, Object> fields = Files.readAttributes(path, FIELDS, NOFOLLOW_LINKS);
    return new Stat(
        (Integer) field(fields, "mode"),
        (Long) field(fields, "dev"),
        (Long) field(fields, "ino"),
        (Integer) field(fields, "nlink"),
        (Integer) field(fields, "uid"),
        (Integer) field(fields, "gid"),
        (Long) field(fields, "size"),
        (FileTime) field(fields, "lastModifiedTime"),
        (FileTime) field(fields, "lastAccessTime"),
        (FileTime) field(fields, "ctime"));
  }

  /** Returns null if nothing has the name. Any other failure is no proof of that, and is thrown. */
  static @Nullable Stat find(Path path) throws IOException {
    try {
      return of(path);
    } catch (NoSuchFileException absent) {
      return null;
    }
  }

  private static Object field(Map<String, Object> fields, String name) {
    return Objects.requireNonNull(fields.get(name));
  }

  boolean isFile() {
    return (mode & TYPE) == REGULAR;
  }

  boolean isDirectory() {
    return (mode & TYPE) == DIRECTORY;
  }

  /** Returns what it is, for a message. */
  String kind() {
    return switch (mode & TYPE) {
      case REGULAR -> "a file";
      case DIRECTORY -> "a directory";
      case LINK -> "a symbolic link";
      default -> "a special file";
    };
  }

  int permissions() {
    return mode & ~TYPE;
  }

  boolean sameInode(Stat other) {
    return device == other.device && inode == other.inode;
  }

  /** Tells whether this is the same file, and nobody seems to have written to it in between. */
  boolean sameVersion(Stat other) {
    return sameInode(other) && size == other.size && modified.equals(other.modified);
  }
}
