package dev.shunter.mover.files.internal;

import dev.shunter.mover.files.internal.fs.FileSystemSync;
import dev.shunter.mover.files.internal.fs.Stat;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Syncs the small files of one batch in groups, by syncing their whole file system where that is as
 * safe as syncing each. The thread that completes a group sees it through, while the others write
 * the next. It must be opened before the first file is written, so that it hears of every failure.
 */
final class GroupSync implements Closeable {
  /** Other programs' writes are waited for too, which does not pay for fewer files than this. */
  private static final int FEWEST = 16;

  private static final int LARGEST = 2000;

  /** A slow run closes its groups early, since a stop loses the files that wait in one. */
  private static final long LONGEST_WAIT = TimeUnit.SECONDS.toNanos(1);

  private final Visit receiver;
  private final Workshop workshop;
  private final @Nullable FileSystemSync fileSystem;
  private final Object syncing = new Object();
  private List<Member> group = new ArrayList<>();
  private long begun;

  /** A failure is reported once and names no file, so it counts against all later groups too. */
  private @Nullable IOException failure;

  /** A file that is written and closed. */
  interface Member {
    /** Goes on with the file, after calling what throws unless it is durable. */
    void finish(Crew.Work sync);
  }

  GroupSync(Visit receiver, int files, Workshop workshop) throws IOException {
    this.receiver = receiver;
    this.workshop = workshop;
    Root root = receiver.root();
    fileSystem =
        files >= FEWEST && workshop.mounts.syncsAsAWhole(root.path())
            ? workshop.kernel.watchWrites(root.path())
            : null;
  }

  /** Tells whether the files of a folder may join a group. */
  boolean covers(String folder) throws IOException {
    Stat stat = fileSystem == null ? null : receiver.folder(folder);
    return stat != null && stat.device() == receiver.root().stat().device();
  }

  void add(Member member) throws IOException {
    finish(join(member));
  }

  /** Returns the group if it is complete, and nothing otherwise. */
  private synchronized List<Member> join(Member member) {
    long now = System.nanoTime();
    begun = group.isEmpty() ? now : begun;
    group.add(member);
    return group.size() < LARGEST && now - begun < LONGEST_WAIT ? List.of() : take();
  }

  private synchronized List<Member> take() {
    List<Member> taken = group;
    group = new ArrayList<>();
    return taken;
  }

  private void finish(List<Member> members) throws IOException {
    if (members.isEmpty()) {
      return;
    }
    Crew.Work outcome = sync();
    workshop.inSlices(
        members,
        slice -> {
          // A crew gets on with the others when one fails.
          try (Crew crew = new Crew(Runnable::run, 1)) {
            slice.forEach(member -> crew.start(() -> member.finish(outcome)));
          }
        });
  }

  private Crew.Work sync() {
    synchronized (syncing) {
      try {
        if (failure != null) {
          throw failure;
        }
        Objects.requireNonNull(fileSystem).sync();
        return () -> {};
      } catch (IOException fault) {
        failure = fault;
        return () -> {
          throw fault;
        };
      }
    }
  }

  /** Finishes the last group. */
  @Override
  public void close() throws IOException {
    try (fileSystem) {
      finish(take());
    }
  }
}
