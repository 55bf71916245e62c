package dev.shunter.test.directories;

import dev.shunter.mover.files.internal.fs.FileSystemSync;
import dev.shunter.mover.files.internal.fs.Kernel;
import dev.shunter.test.directories.Watcher.Action;
import dev.shunter.test.directories.Watcher.Change;
import dev.shunter.test.directories.Watcher.Kind;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessMode;
import java.nio.file.CopyOption;
import java.nio.file.DirectoryStream;
import java.nio.file.FileStore;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.FileAttributeView;
import java.nio.file.spi.FileSystemProvider;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.stream.StreamSupport;

/**
 * The real file system, with every change passed through a {@link Watcher}. The product gets its
 * paths from here as it would from anywhere, so it needs no hook for tests.
 */
final class WatchedFiles extends FileSystemProvider {
  private static final FileSystemProvider REAL = FileSystems.getDefault().provider();

  private final Watcher watcher;
  private final FileSystem system = new WatchedFileSystem(this);

  WatchedFiles(Watcher watcher) {
    this.watcher = watcher;
  }

  /** Forwards the methods of a path, wrapping the paths that they return. */
  private final class Forwarder implements InvocationHandler {
    final Path real;

    Forwarder(Path real) {
      this.real = real;
    }

    @Override
    public Object invoke(Object self, Method method, Object[] arguments) throws Throwable {
      if (method.getName().equals("getFileSystem")) {
        return system;
      }
      Object[] plain =
          arguments == null
              ? null
              : Arrays.stream(arguments).map(a -> a instanceof Path p ? real(p) : a).toArray();
      try {
        Object result = method.invoke(real, plain);
        return result instanceof Path path ? wrap(path) : result;
      } catch (InvocationTargetException thrown) {
        throw thrown.getCause();
      }
    }
  }

  Path wrap(Path real) {
    return (Path)
        Proxy.newProxyInstance(
            getClass().getClassLoader(), new Class<?>[] {Path.class}, new Forwarder(real));
  }

  private static Path real(Path path) {
    return Proxy.isProxyClass(path.getClass())
        ? ((Forwarder) Proxy.getInvocationHandler(path)).real
        : path;
  }

  /** Returns system calls that report the sync of a whole file system as a channel does its own. */
  static Kernel watch(Kernel kernel) {
    InvocationHandler handler =
        (self, method, arguments) -> {
          Object result = Calls.invoke(method, kernel, arguments);
          return result instanceof FileSystemSync real
                  && arguments[0] instanceof Path folder
                  && folder.getFileSystem().provider() instanceof WatchedFiles files
              ? files.watch(real, folder)
              : result;
        };
    return (Kernel)
        Proxy.newProxyInstance(
            Kernel.class.getClassLoader(), new Class<?>[] {Kernel.class}, handler);
  }

  private FileSystemSync watch(FileSystemSync real, Path folder) {
    return new FileSystemSync() {
      @Override
      public void sync() throws IOException {
        change(Kind.SYNC_ALL, folder, null, () -> {});
      }

      @Override
      public void close() throws IOException {
        real.close();
      }
    };
  }

  synchronized void change(Kind kind, Path path, Path from, Action action) throws IOException {
    watcher.around(new Change(kind, real(path).normalize(), from), action);
  }

  @Override
  public FileChannel newFileChannel(
      Path path, Set<? extends OpenOption> options, FileAttribute<?>... attributes)
      throws IOException {
    FileChannel[] channel = new FileChannel[1];
    Action open = () -> channel[0] = REAL.newFileChannel(real(path), options, attributes);
    if (options.contains(StandardOpenOption.CREATE_NEW)
        || (options.contains(StandardOpenOption.CREATE) && !Files.exists(real(path)))) {
      change(Kind.CREATE, path, null, open);
    } else {
      open.run();
    }
    return new WatchedChannel(channel[0], path, this);
  }

  @Override
  public SeekableByteChannel newByteChannel(
      Path path, Set<? extends OpenOption> options, FileAttribute<?>... attributes)
      throws IOException {
    return newFileChannel(path, options, attributes);
  }

  @Override
  public void createDirectory(Path path, FileAttribute<?>... attributes) throws IOException {
    change(Kind.MAKE_DIRECTORY, path, null, () -> REAL.createDirectory(real(path), attributes));
  }

  @Override
  public void createLink(Path link, Path from) throws IOException {
    change(Kind.LINK, link, real(from), () -> REAL.createLink(real(link), real(from)));
  }

  @Override
  public void createSymbolicLink(Path link, Path text, FileAttribute<?>... attributes)
      throws IOException {
    change(Kind.CREATE, link, null, () -> REAL.createSymbolicLink(real(link), real(text)));
  }

  @Override
  public Path readSymbolicLink(Path link) throws IOException {
    return wrap(REAL.readSymbolicLink(real(link)));
  }

  @Override
  public void move(Path from, Path to, CopyOption... options) throws IOException {
    change(Kind.MOVE, to, real(from), () -> REAL.move(real(from), real(to), options));
  }

  @Override
  public void delete(Path path) throws IOException {
    change(Kind.DELETE, path, null, () -> REAL.delete(real(path)));
  }

  @Override
  public void setAttribute(Path path, String name, Object value, LinkOption... options)
      throws IOException {
    change(
        Kind.SET_ATTRIBUTE, path, null, () -> REAL.setAttribute(real(path), name, value, options));
  }

  @Override
  public DirectoryStream<Path> newDirectoryStream(
      Path path, DirectoryStream.Filter<? super Path> filter) throws IOException {
    DirectoryStream<Path> entries =
        REAL.newDirectoryStream(real(path), entry -> filter.accept(wrap(entry)));
    return new DirectoryStream<>() {
      @Override
      public Iterator<Path> iterator() {
        return StreamSupport.stream(entries.spliterator(), false).map(p -> wrap(p)).iterator();
      }

      @Override
      public void close() throws IOException {
        entries.close();
      }
    };
  }

  @Override
  public FileStore getFileStore(Path path) throws IOException {
    return REAL.getFileStore(real(path));
  }

  @Override
  public void checkAccess(Path path, AccessMode... modes) throws IOException {
    REAL.checkAccess(real(path), modes);
  }

  @Override
  public <V extends FileAttributeView> V getFileAttributeView(
      Path path, Class<V> type, LinkOption... options) {
    return REAL.getFileAttributeView(real(path), type, options);
  }

  @Override
  public <A extends BasicFileAttributes> A readAttributes(
      Path path, Class<A> type, LinkOption... options) throws IOException {
    return REAL.readAttributes(real(path), type, options);
  }

  @Override
  public Map<String, Object> readAttributes(Path path, String names, LinkOption... options)
      throws IOException {
    return REAL.readAttributes(real(path), names, options);
  }

  @Override
  public String getScheme() {
    return "watched";
  }

  @Override
  public FileSystem newFileSystem(URI uri, Map<String, ?> environment) {
    throw new UnsupportedOperationException();
  }

  @Override
  public FileSystem getFileSystem(URI uri) {
    throw new UnsupportedOperationException();
  }

  @Override
  public Path getPath(URI uri) {
    return wrap(REAL.getPath(uri));
  }

  @Override
  public void copy(Path from, Path to, CopyOption... options) {
    throw new UnsupportedOperationException();
  }

  @Override
  public boolean isSameFile(Path one, Path other) {
    throw new UnsupportedOperationException();
  }

  @Override
  public boolean isHidden(Path path) {
    throw new UnsupportedOperationException();
  }
}
