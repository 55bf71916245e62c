package dev.shunter.mover.files.internal;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.shunter.api.Monitor;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Everything below a root.
 *
 * @param files the size of each regular file, by id
 * @param leftOut the paths that cannot be items, by the reason
 */
record Listing(SortedMap<String, Long> files, Map<Reason, SortedSet<String>> leftOut) {

  /** Why something is not an item. */
  enum Reason {
    LINK("symbolic link", "symbolic links", "links are neither followed nor moved"),
    SPECIAL("special file", "special files", "only regular files are moved"),
    NOT_TEXT(
        "name that is not valid text",
        "names that are not valid text",
        "rename them, or scan in a locale with their encoding"),
    PARTIAL(
        "unfinished copy", "unfinished copies", "resume the apply that made them, or delete them");

    final String one;
    final String many;
    final String advice;

    Reason(String one, String many, String advice) {
      this.one = one;
      this.many = many;
      this.advice = advice;
    }
  }

  /** Walks the tree without following links. A directory that cannot be read is a failure. */
  static Listing of(Root root, Monitor monitor) throws IOException {
    Listing listing = new Listing(new TreeMap<>(), new EnumMap<>(Reason.class));
    Deque<String> directories = new ArrayDeque<>();
    for (String id = ""; id != null; id = directories.poll()) {
      try (DirectoryStream<Path> entries = Files.newDirectoryStream(root.path().resolve(id))) {
        for (Path entry : entries) {
          monitor.checkCancelled();
          listing.add(entry, id.isEmpty() ? "" : id + "/", directories);
        }
      } catch (DirectoryIteratorException failure) {
        throw failure.getCause();
      } catch (AccessDeniedException denied) {
        // The file system's own directory is root's alone, and holds nothing of the operator's.
        if (!id.equals("lost+found")) {
          throw denied;
        }
      }
    }
    return listing;
  }

  private void add(Path entry, String prefix, Deque<String> directories) throws IOException {
    String name = String.valueOf(entry.getFileName());
    BasicFileAttributes attributes;
    try {
      attributes = Files.readAttributes(entry, BasicFileAttributes.class, NOFOLLOW_LINKS);
    } catch (NoSuchFileException justDeleted) {
      return;
    }
    if (!isText(entry, name)) {
      leaveOut(Reason.NOT_TEXT, prefix + name);
    } else if (Names.isPartial(name)) {
      leaveOut(Reason.PARTIAL, prefix + name);
    } else if (attributes.isDirectory()) {
      directories.add(prefix + name);
    } else if (attributes.isRegularFile()) {
      files.put(prefix + name, attributes.size());
    } else {
      leaveOut(attributes.isSymbolicLink() ? Reason.LINK : Reason.SPECIAL, prefix + name);
    }
  }

  /** A name is bytes. It is text only if that text, as an id, would lead back to the same file. */
  private static boolean isText(Path entry, String name) {
    try {
      return entry.resolveSibling(name).equals(entry);
    } catch (InvalidPathException unmappable) {
      return false;
    }
  }

  private void leaveOut(Reason reason, String id) {
    leftOut.computeIfAbsent(reason, none -> new TreeSet<>()).add(id);
  }
}
