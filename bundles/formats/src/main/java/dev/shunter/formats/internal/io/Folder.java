package dev.shunter.formats.internal.io;

import dev.shunter.model.InputException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A path for several files of output. A new folder appears in one step. In an existing one, all old
 * files leave before any new one arrives, so two sets never mix, and the first by name leaves first
 * and arrives last, so a set that has its first file is complete.
 */
public final class Folder {
  /** Starts files, one after the other. Starting one ends the last. */
  public interface Entries {
    /** Returns the stream of a new file. The caller flushes it and leaves it open. */
    OutputStream next(String name) throws IOException;
  }

  /** Produces the files. */
  public interface Content {
    /** Writes every file. */
    void writeTo(Entries entries) throws IOException;
  }

  private record Move(Path from, Path to) {}

  private final Path given;
  private final Path real;
  private final Pattern owned;

  private Folder(Path given, Pattern owned) {
    this.given = given;
    this.real = Destination.followLinks(given);
    this.owned = owned;
  }

  /** Checks that files with the {@code owned} names can be written there, and changes nothing. */
  public static Folder of(Path path, Pattern owned) {
    Folder folder = new Folder(path, owned);
    Path existing = folder.real;
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing)) {
      throw new InputException(
          path.toString(), "this format writes several files, and " + existing + " is no folder");
    }
    Destination.requireWritableFolder(path, existing);
    return folder;
  }

  /** Writes all files aside, then puts them in the place of an earlier set. */
  public void replace(Content content) {
    try {
      boolean existed = Files.isDirectory(real);
      Path home = existed ? real : Files.createDirectories(Destination.folderOf(real));
      Path draft = Files.createDirectory(Destination.temporaryIn(home));
      try {
        try (Drafts drafts = new Drafts(draft)) {
          content.writeTo(drafts);
        }
        if (existed) {
          swap(draft);
        } else {
          Destination.sync(draft);
          Files.move(draft, real, StandardCopyOption.ATOMIC_MOVE);
        }
        Destination.sync(home);
      } finally {
        remove(draft);
      }
    } catch (IOException failure) {
      throw Destination.failed(given, failure);
    }
  }

  private void swap(Path draft) throws IOException {
    List<Path> old = list(real).stream().filter(this::owns).sorted().toList();
    for (Path file : old) {
      if (Files.isDirectory(file)) {
        throw new InputException(file.toString(), "is a folder in the way of a file; move it");
      }
    }
    Path retired = Files.createDirectory(Destination.temporaryIn(real));
    Deque<Move> done = new ArrayDeque<>();
    try {
      for (Path file : old) {
        done.push(move(file, retired));
      }
      for (Path file : list(draft).stream().sorted(Comparator.reverseOrder()).toList()) {
        done.push(move(file, real));
      }
    } catch (IOException failure) {
      for (Move move : done) {
        Files.move(move.to(), move.from());
      }
      Files.delete(retired);
      throw failure;
    }
    remove(retired);
  }

  private boolean owns(Path file) {
    return owned.matcher(file.getFileName().toString()).matches();
  }

  private static Move move(Path file, Path folder) throws IOException {
    return new Move(file, Files.move(file, folder.resolve(file.getFileName())));
  }

  private static void remove(Path flatFolder) throws IOException {
    if (Files.exists(flatFolder)) {
      for (Path file : list(flatFolder)) {
        Files.delete(file);
      }
      Files.delete(flatFolder);
    }
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }

  private static final class Drafts implements Entries, AutoCloseable {
    private final Path folder;
    private @Nullable FileChannel open;

    Drafts(Path folder) {
      this.folder = folder;
    }

    @Override
    public OutputStream next(String name) throws IOException {
      close();
      open = Destination.create(folder.resolve(name));
      return Channels.newOutputStream(open);
    }

    @Override
    public void close() throws IOException {
      try (FileChannel last = open) {
        open = null;
        if (last != null) {
          last.force(true);
        }
      }
    }
  }
}
