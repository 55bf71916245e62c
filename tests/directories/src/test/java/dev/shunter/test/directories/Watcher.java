package dev.shunter.test.directories;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;

/** Stands between the product and each change that it makes through a {@link WatchedFiles}. */
interface Watcher {
  enum Kind {
    CREATE,
    MAKE_DIRECTORY,
    WRITE,
    SYNC,
    /** A sync of the whole file system, by a folder on it. */
    SYNC_ALL,
    LINK,
    MOVE,
    DELETE,
    SET_ATTRIBUTE
  }

  /** A change to a real path. A link or a move also has the path that it starts from. */
  record Change(Kind kind, Path path, Path from) {
    boolean is(Kind wanted, String pathPattern) {
      return kind == wanted && path.toString().matches(".*/" + pathPattern);
    }
  }

  interface Action {
    void run() throws IOException;
  }

  /** Returns a watcher that does something just before the first change of a kind. */
  static Watcher before(Kind kind, String path, Action mischief) {
    AtomicBoolean done = new AtomicBoolean();
    return (change, action) -> {
      if (change.is(kind, path) && !done.getAndSet(true)) {
        mischief.run();
      }
      action.run();
    };
  }

  /** Returns a watcher that fails the first change of a kind with the word "killed". */
  static Watcher failing(Kind kind, String path) {
    return before(
        kind,
        path,
        () -> {
          throw new IOException("killed");
        });
  }

  /** Runs the action, or throws instead. Calls never overlap. */
  void around(Change change, Action action) throws IOException;
}
