package dev.shunter.mover.files.internal;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.shunter.model.ShunterException;
import dev.shunter.mover.files.internal.fs.Stat;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Keeps other runs off a run's disks. The system drops the locks when the process dies.
 *
 * <p>The lock is on the directory itself, so it holds under any path, needs no space and leaves no
 * file. The directories above it get shared locks, which keeps out a run on a tree that contains
 * it. Where that cannot work, as between machines, a file in the directory is locked too.
 */
final class DiskLocks implements AutoCloseable {
  /** Closing any descriptor of a file drops the process's locks on it, so none is opened twice. */
  private static final Set<Stat.Key> WITH_LOCK_FILE = ConcurrentHashMap.newKeySet();

  private final Site site;
  private final Deque<Closeable> held = new ArrayDeque<>();
  private final Set<Stat.Key> locked = new HashSet<>();

  DiskLocks(Site site) {
    this.site = site;
  }

  /** Takes all the locks, or none. Runs may share a disk that neither changes. */
  void take() {
    BitSet changed = site.changedDisks();
    for (Map.Entry<Integer, Root> entry : site.roots().entrySet()) {
      Root root = entry.getValue();
      try {
        lock(root, !changed.get(entry.getKey()));
      } catch (OverlappingFileLockException taken) {
        close();
        throw new ShunterException(
            root.place("") + " is in use by another run; wait for that run, or stop it");
      } catch (IOException failure) {
        close();
        throw Faults.cannot("lock disk " + root.disk(), failure);
      }
    }
  }

  private void lock(Root root, boolean shared) throws IOException {
    boolean enough = lockFolder(root.path(), shared) && !site.workshop.mounts.isShared(root.path());
    for (Path origin : root.origins()) {
      if (Files.isReadable(origin)) {
        lockFolder(origin, shared);
      }
    }
    for (Path view : Roots.views(root)) {
      for (Path above = view.getParent(); above != null; above = above.getParent()) {
        if (Files.isReadable(above)) {
          lockFolder(above, true);
        }
      }
    }
    Path file = root.path(Ids.LOCK);
    if (Files.isWritable(root.path()) && ((!enough && !shared) || site.kernel.find(file) != null)) {
      lockFile(root, file);
    }
  }

  private boolean lockFolder(Path folder, boolean shared) throws IOException {
    if (!locked.add(site.kernel.stat(folder).key())) {
      return true;
    }
    Closeable lock = site.kernel.lock(folder, shared);
    if (lock != null) {
      held.push(lock);
    }
    return lock != null;
  }

  private void lockFile(Root root, Path file) throws IOException {
    if (!WITH_LOCK_FILE.add(root.stat().key())) {
      throw new OverlappingFileLockException();
    }
    held.push(() -> WITH_LOCK_FILE.remove(root.stat().key()));
    Set<OpenOption> options = Set.of(StandardOpenOption.CREATE, WRITE, NOFOLLOW_LINKS);
    FileChannel.open(file, options).close();
    Stat opened = site.kernel.stat(file);
    FileChannel channel = FileChannel.open(file, options);
    held.push(channel);
    // A run that has just ended may have removed the file between the opening and the locking.
    Stat named = channel.tryLock() == null ? null : site.kernel.find(file);
    if (named == null || !named.sameInode(opened)) {
      throw new OverlappingFileLockException();
    }
    held.push(() -> Files.deleteIfExists(file));
  }

  @Override
  public void close() {
    while (!held.isEmpty()) {
      try {
        held.pop().close();
      } catch (IOException failure) {
        site.job
            .monitor()
            .warn(Faults.cannot("remove a lock", failure).getMessage() + "; it does no harm");
      }
    }
  }
}
