package dev.shunter.mover.files.internal.fs;

import java.time.Instant;

/**
 * What the file system says about a name. A symbolic link is described, not followed.
 *
 * @param allocated the bytes in its blocks, or -1 if unknown
 * @param special the number of the device that a device file stands for
 * @param immutable whether it is marked as immutable or append-only, and so cannot be removed
 */
public record Stat(
    int mode,
    long device,
    long inode,
    int links,
    int owner,
    int group,
    long size,
    long allocated,
    long special,
    boolean immutable,
    Instant modified,
    Instant accessed,
    Instant changed) {
  public static final int OWNER_ALL = 0700;
  public static final int OWNER_READS = 0400;
  public static final int OWNER_WRITES = 0200;

  private static final int STICKY = 01000;
  private static final int TYPE = 0xF000;
  private static final int CHARACTER_DEVICE = 0x2000;
  private static final int DIRECTORY = 0x4000;
  private static final int BLOCK_DEVICE = 0x6000;
  private static final int REGULAR = 0x8000;
  private static final int LINK = 0xA000;

  /** Tells one file from the others that exist at the same time, as far as its numbers are true. */
  public record Key(long device, long inode) {}

  public Key key() {
    return new Key(device, inode);
  }

  public int type() {
    return mode & TYPE;
  }

  public boolean isFile() {
    return type() == REGULAR;
  }

  public boolean isDirectory() {
    return type() == DIRECTORY;
  }

  public boolean isLink() {
    return type() == LINK;
  }

  public boolean isDevice() {
    return type() == CHARACTER_DEVICE || type() == BLOCK_DEVICE;
  }

  /** Returns what it is, for a message. */
  public String kind() {
    return switch (type()) {
      case REGULAR -> "a file";
      case DIRECTORY -> "a directory";
      case LINK -> "a symbolic link";
      default -> "a special file";
    };
  }

  public int permissions() {
    return mode & ~TYPE;
  }

  /** Tells whether only a file's owner may remove it from this folder. */
  public boolean isSticky() {
    return (mode & STICKY) != 0;
  }

  public boolean mayHaveHoles() {
    return isFile() && allocated < size;
  }

  public boolean sameInode(Stat other) {
    return device == other.device && inode == other.inode;
  }

  /** Tells whether this is the same file, and nobody seems to have written to it in between. */
  public boolean sameVersion(Stat other) {
    return sameInode(other) && size == other.size && modified.equals(other.modified);
  }
}
