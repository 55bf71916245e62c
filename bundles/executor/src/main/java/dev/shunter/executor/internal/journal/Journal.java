package dev.shunter.executor.internal.journal;

import dev.shunter.api.format.Display;
import dev.shunter.model.InputException;
import dev.shunter.model.ShunterException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The journal of one run. Each method that records something returns once that is durable, and
 * updates the {@link History}. Any thread may call it, unless that thread may be interrupted.
 */
public final class Journal implements AutoCloseable {
  private static final String FILE = "journal";
  private static final byte[] LINE_FEED = {'\n'};

  private final Path directory;
  private final Path path;
  private @Nullable JournalFile file;
  private @Nullable History history;
  private boolean torn;
  private boolean lineOpen;

  /** Set while a write is incomplete: a sound record must never follow one that is not. */
  private boolean broken;

  /** Names a journal, without touching it. */
  public Journal(Path directory) {
    this.directory = directory;
    path = directory.resolve(FILE);
  }

  /**
   * Locks and reads the journal if it exists, and changes nothing.
   *
   * @return its history, or nothing if no run has started on it
   */
  public synchronized Optional<History> load(boolean writable) {
    if (Files.exists(directory) && !Files.isDirectory(directory)) {
      throw new InputException(directory.toString(), "--journal needs a directory, not a file");
    }
    if (Files.notExists(path)) {
      return Optional.empty();
    }
    try {
      file = JournalFile.open(path, writable);
      LineReader lines = file.lines();
      JournalReader reader = new JournalReader(path.toString(), lines);
      history = reader.read().orElse(null);
      torn = reader.torn();
      lineOpen = !lines.ended();
      return Optional.ofNullable(history);
    } catch (IOException failure) {
      throw new InputException(
          path.toString(), "cannot open the journal: " + Display.reason(failure));
    }
  }

  /** Writes a new plan, in place of whatever a crash left of an earlier attempt to write one. */
  public synchronized void create(History fresh) {
    try {
      if (file == null) {
        if (!Files.isDirectory(directory)) {
          Files.createDirectories(directory);
        }
        file = JournalFile.open(path, true);
        if (file.size() > 0) {
          throw new ShunterException(path + ": another run has just started on this journal");
        }
      } else {
        file.clear();
      }
      file.append(JournalReader.header().encode());
      file.sync();
      new PlanWriter(file).write(fresh.plan());
      file.sync();
      file.syncName();
    } catch (IOException failure) {
      throw cannotWrite(failure);
    }
    torn = false;
    lineOpen = false;
    write(new Line("sealed").put("id", fresh.id()).put("system", fresh.system()));
    history = fresh;
  }

  /** Makes durable what was loaded, which a killed run may have written and not synced. */
  public synchronized void resume() {
    try {
      Objects.requireNonNull(file).sync();
    } catch (IOException failure) {
      throw cannotWrite(failure);
    }
  }

  /** Records that steps are about to start. */
  public void begin(Collection<Integer> steps) {
    record(list("begin", steps));
  }

  /** Records that steps are done, each with its receipt, which may be empty. */
  public void done(Map<Integer, String> receipts) {
    Line line = new Line("done");
    receipts.forEach((step, receipt) -> line.add(step).add(receipt));
    record(line);
  }

  /** Records that copies must be made again. */
  public void redo(Collection<Integer> steps) {
    record(list("redo", steps));
  }

  /** Records that the plan is given up, and that steps which were done are to be taken back. */
  public void abort(Collection<Integer> steps) {
    record(list("abort", steps));
  }

  /** Records a mover's note. */
  public void note(String key, String value) {
    record(new Line("note").add(key).add(value));
  }

  /** Records that nothing is left to do. */
  public void finish() {
    record(new Line("finished"));
  }

  private static Line list(String type, Collection<Integer> steps) {
    Line line = new Line(type);
    steps.forEach(line::add);
    return line;
  }

  private synchronized void record(Line line) {
    if (torn) {
      write(new Line("torn"));
      torn = false;
    }
    write(line);
    Objects.requireNonNull(history).apply(line);
  }

  private void write(Line line) {
    if (broken) {
      throw new ShunterException(path + ": cannot write the journal since its last failure");
    }
    JournalFile open = Objects.requireNonNull(file);
    broken = true;
    try {
      if (lineOpen) {
        open.append(LINE_FEED);
        lineOpen = false;
      }
      open.append(line.encode());
      open.sync();
    } catch (IOException failure) {
      throw cannotWrite(failure);
    }
    broken = false;
  }

  private ShunterException cannotWrite(IOException failure) {
    return new ShunterException(
        path + ": cannot write the journal: " + Display.reason(failure), failure);
  }

  /** Releases the lock. */
  @Override
  public synchronized void close() {
    try {
      if (file != null) {
        file.close();
      }
    } catch (IOException failure) {
      throw cannotWrite(failure);
    }
  }
}
