package dev.shunter.mover.files.internal.fs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributeView;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.UserDefinedFileAttributeView;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What plain Java can do on a Unix-like system. It sees only the attributes named {@code user.*}.
 */
public final class JavaKernel implements Kernel {
  private static final String USER = "user.";

  private final String reason;

  /** Takes the reason that the system calls are missing. */
  public JavaKernel(String reason) {
    this.reason = reason;
  }

  @Override
  public Optional<String> shortcoming() {
    return Optional.of(reason);
  }

  @Override
  public int user() throws IOException {
    Path own = Files.createTempFile("shunter-", null);
    try {
      return stat(own).owner();
    } finally {
      Files.delete(own);
    }
  }

  @Override
  public Stat stat(Path path) throws IOException {
    Map<String, Object> fields = Files.readAttributes(path, "unix:*", NOFOLLOW_LINKS);
    Function<String, Object> field = name -> Objects.requireNonNull(fields.get(name));
    return new Stat(
        (Integer) field.apply("mode"),
        (Long) field.apply("dev"),
        (Long) field.apply("ino"),
        (Integer) field.apply("nlink"),
        (Integer) field.apply("uid"),
        (Integer) field.apply("gid"),
        (Long) field.apply("size"),
        -1,
        (Long) field.apply("rdev"),
        false,
        ((FileTime) field.apply("lastModifiedTime")).toInstant(),
        ((FileTime) field.apply("lastAccessTime")).toInstant(),
        ((FileTime) field.apply("ctime")).toInstant());
  }

  @Override
  public Inode hold(Path path) throws IOException {
    return new Named(path, stat(path));
  }

  @Override
  public @Nullable Inode createNameless(Path folder) {
    return null;
  }

  @Override
  public void copySpecial(Path original, Path copy) throws IOException {
    throw new FileSystemException(Names.text(copy), null, "Java cannot make special files");
  }

  @Override
  public long[] dataRanges(Path file) {
    return new long[] {0, Long.MAX_VALUE};
  }

  @Override
  public Optional<Boolean> openForWriting(Path file) {
    return Optional.empty();
  }

  @Override
  public @Nullable Closeable lock(Path folder, boolean shared) {
    return null;
  }

  @Override
  public @Nullable FileSystemSync watchWrites(Path folder) {
    return null;
  }

  @Override
  public boolean evict(Path file) {
    return false;
  }

  @Override
  public long freeInodes(Path folder) {
    return Long.MAX_VALUE;
  }

  private interface Change {
    void make() throws IOException;
  }

  /**
   * Java opens a file to reach its attributes or times, which a pipe would block and a link refuse.
   */
  private final class Named implements Inode {
    private final Path path;
    private final boolean link;
    private final boolean plain;

    Named(Path path, Stat stat) {
      this.path = path;
      link = stat.isLink();
      plain = stat.isFile() || stat.isDirectory();
    }

    @Override
    public Stat stat() throws IOException {
      return JavaKernel.this.stat(path);
    }

    private UserDefinedFileAttributeView view() {
      return Files.getFileAttributeView(path, UserDefinedFileAttributeView.class, NOFOLLOW_LINKS);
    }

    @Override
    public List<String> attributeNames() throws IOException {
      try {
        return plain && view() != null
            ? view().list().stream().map(name -> USER + name).toList()
            : List.of();
      } catch (FileSystemException unsupported) {
        return List.of();
      }
    }

    @Override
    public @Nullable String attribute(String name) throws IOException {
      if (!attributeNames().contains(name)) {
        return null;
      }
      ByteBuffer value = ByteBuffer.allocate(view().size(name.substring(USER.length())));
      view().read(name.substring(USER.length()), value);
      return new String(value.array(), ISO_8859_1);
    }

    @Override
    public void setAttribute(String name, @Nullable String value) throws IOException {
      String own = name.substring(USER.length());
      tryTo(
          value == null
              ? () -> view().delete(own)
              : () -> view().write(own, ISO_8859_1.encode(value)));
    }

    @Override
    public void setOwner(int user, int group) throws IOException {
      tryTo(() -> Files.setAttribute(path, "unix:gid", group, NOFOLLOW_LINKS));
      tryTo(() -> Files.setAttribute(path, "unix:uid", user, NOFOLLOW_LINKS));
    }

    @Override
    public void setMode(int mode) throws IOException {
      if (!link) {
        tryTo(() -> Files.setAttribute(path, "unix:mode", mode));
      }
    }

    @Override
    public void setTimes(Instant accessed, Instant modified) throws IOException {
      if (plain || link) {
        tryTo(
            () ->
                Files.getFileAttributeView(path, BasicFileAttributeView.class, NOFOLLOW_LINKS)
                    .setTimes(FileTime.from(modified), FileTime.from(accessed), null));
      }
    }

    private static void tryTo(Change change) throws IOException {
      try {
        change.make();
      } catch (FileSystemException refused) {
        // Java does not tell a refusal from a fault. The caller finds either by reading back.
      }
    }

    @Override
    public void close() {}
  }
}
