package dev.shunter.mover.files.internal;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.shunter.api.Monitor;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.UserDefinedFileAttributeView;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Gives a new file or directory the owner, mode, times and user attributes of its original. */
final class Metadata {
  private static final int SET_USER = 04000;
  private static final int SET_GROUP = 02000;
  private static final int OWNER_ALL = 0700;

  private final Monitor monitor;
  private final Set<String> warned = ConcurrentHashMap.newKeySet();

  Metadata(Monitor monitor) {
    this.monitor = monitor;
  }

  void copyToFile(Path original, Stat stat, Path copy) throws IOException {
    copyUserAttributes(original, copy);
    setOwnerAndMode(copy, stat, stat.permissions());
    setTimes(copy, stat);
  }

  /** The directory stays open to its owner, who has yet to fill it. */
  void copyToDirectory(Path original, Stat stat, Path copy) throws IOException {
    copyUserAttributes(original, copy);
    setOwnerAndMode(copy, stat, stat.permissions() | OWNER_ALL);
  }

  static void setTimes(Path copy, Stat stat) throws IOException {
    Files.getFileAttributeView(copy, BasicFileAttributeView.class, NOFOLLOW_LINKS)
        .setTimes(stat.modified(), stat.accessed(), null);
  }

  /** The owner comes first, because changing it clears the set-id bits. */
  private void setOwnerAndMode(Path copy, Stat stat, int mode) throws IOException {
    Stat fresh = Stat.of(copy);
    int allowed = mode;
    if (fresh.group() != stat.group() && !trySet(copy, "gid", stat.group(), "group")) {
      allowed &= ~SET_GROUP;
    }
    if (fresh.owner() != stat.owner() && !trySet(copy, "uid", stat.owner(), "owner")) {
      allowed &= ~SET_USER;
    }
    if (fresh.permissions() != allowed) {
      Files.setAttribute(copy, "unix:mode", allowed, NOFOLLOW_LINKS);
    }
  }

  private boolean trySet(Path copy, String attribute, int value, String what) throws IOException {
    try {
      Files.setAttribute(copy, "unix:" + attribute, value, NOFOLLOW_LINKS);
      return true;
    } catch (FileSystemException notPermitted) {
      if (warned.add(what)) {
        monitor.warn(
            "some copies cannot keep their %s, first in %s; run as root to keep it"
                .formatted(what, copy.getParent()));
      }
      return false;
    }
  }

  /** Programs keep data in these, so a copy that cannot have them fails. */
  private static void copyUserAttributes(Path original, Path copy) throws IOException {
    UserDefinedFileAttributeView from = userAttributes(original);
    for (String name : namesIn(from)) {
      ByteBuffer value = ByteBuffer.allocate(from.size(name));
      from.read(name, value);
      userAttributes(copy).write(name, value.flip());
    }
  }

  private static List<String> namesIn(UserDefinedFileAttributeView view) throws IOException {
    try {
      return view == null ? List.of() : view.list();
    } catch (FileSystemException unsupported) {
      return List.of();
    }
  }

  private static UserDefinedFileAttributeView userAttributes(Path path) {
    return Files.getFileAttributeView(path, UserDefinedFileAttributeView.class, NOFOLLOW_LINKS);
  }
}
