package dev.shunter.executor.internal.journal;

import dev.shunter.model.InputException;
import dev.shunter.model.ShunterException;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads a journal back.
 *
 * <p>After the plan, each record is synced before the next is written, so a crash can tear only the
 * last. The next run leaves the torn bytes and follows them with a record that says so. Damage
 * anywhere else is no crash's doing, and is refused.
 */
final class JournalReader {
  static final String NAME = "shunter-journal";
  static final String VERSION = "1";

  private final String file;
  private final LineReader lines;
  private final PlanReader plan = new PlanReader();
  private @Nullable History history;

  /** The first damaged line since the last sound one, or 0. */
  private int damaged;

  JournalReader(String file, LineReader lines) {
    this.file = file;
    this.lines = lines;
  }

  static Line header() {
    return new Line(NAME).add(VERSION);
  }

  /** Returns the history, or nothing if the plan was never completely written. */
  Optional<History> read() throws IOException {
    if (lines.next()) {
      checkHeader();
    }
    while (lines.next()) {
      try {
        Optional<Line> line = lines.record();
        if (line.isPresent()) {
          take(line.get());
        } else if (damaged == 0) {
          damaged = lines.number();
        }
      } catch (IllegalArgumentException | IndexOutOfBoundsException | ShunterException fault) {
        throw new InputException(
            file,
            "line " + (damaged > 0 ? damaged : lines.number()),
            "the journal is damaged ("
                + fault.getMessage()
                + "); scan the storage again, and apply with a new journal");
      }
    }
    if (history != null && torn()) {
      history.apply(new Line("torn"));
    }
    return Optional.ofNullable(history);
  }

  private void checkHeader() {
    Optional<Line> header = lines.record().filter(line -> line.type().equals(NAME));
    if (header.isEmpty() && lines.isRemnantOf(header().encode())) {
      damaged = 1;
    } else if (header.isEmpty() || header.get().size() == 0) {
      throw new InputException(
          file, "line 1", "this is not a journal, or it is damaged; choose another --journal");
    } else if (!header.get().text(0).equals(VERSION)) {
      throw new InputException(
          file,
          "the journal has version %s and this release reads %s; resume with the release that wrote it"
              .formatted(header.get().text(0), VERSION));
    }
  }

  private void take(Line line) {
    // Until the plan is sealed nothing has been synced, and its pages may be lost in any order.
    if (damaged > 0 && history == null && PlanReader.TYPES.contains(line.type())) {
      return;
    }
    if (damaged > 0 && (history == null || !line.type().equals("torn"))) {
      throw new IllegalArgumentException("its checksum is wrong");
    }
    damaged = 0;
    if (history != null) {
      history.apply(line);
    } else if (line.type().equals("sealed")) {
      history = new History(line.get("id"), line.get("system"), plan.plan());
    } else {
      plan.read(line);
    }
  }

  /** Tells whether the file ends in a damaged record. */
  boolean torn() {
    return damaged > 0;
  }
}
