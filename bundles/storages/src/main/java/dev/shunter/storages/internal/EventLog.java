package dev.shunter.storages.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonParseException;
import dev.shunter.api.format.Display;
import dev.shunter.model.ShunterException;
import dev.shunter.storages.Event;
import dev.shunter.storages.Status;
import java.io.FileOutputStream;
import java.io.IOException;
import java.lang.System.Logger.Level;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Who did what to a migration: a file beside the journal with a JSON object on each line. The
 * journal alone says what is safe to do next, so a line that a crash has torn is passed over.
 */
final class EventLog {
  static final String FILE = "events.jsonl";

  private static final Gson GSON = new GsonBuilder().disableHtmlEscaping().create();

  private final String storage;
  private final Path path;

  /**
   * One line.
   *
   * @param digest that of the request, at the start
   * @param figures those of the plan, once the migration has ended for good
   */
  record Entry(Event event, @Nullable String digest, Status.@Nullable Figures figures) {}

  EventLog(String storage, Path folder) {
    this.storage = storage;
    path = folder.resolve(FILE);
  }

  synchronized List<Entry> read() {
    return text().lines().flatMap(EventLog::parse).toList();
  }

  private String text() {
    try {
      return new String(Files.readAllBytes(path), UTF_8);
    } catch (NoSuchFileException noneYet) {
      return "";
    } catch (IOException failure) {
      throw new ShunterException(
          path + ": cannot read the log: " + Display.reason(failure), failure);
    }
  }

  private static Stream<Entry> parse(String line) {
    try {
      return Stream.ofNullable(GSON.fromJson(line, Entry.class))
          .filter(
              entry ->
                  entry.event() != null
                      && entry.event().kind() != null
                      && entry.event().messages() != null);
    } catch (JsonParseException torn) {
      return Stream.empty();
    }
  }

  /** Tells the container's log too, and returns once the line is durable. */
  synchronized void append(Entry entry) {
    Event event = entry.event();
    Path folder = Objects.requireNonNull(path.getParent());
    String words =
        "Migration %s on %s: %s%s"
            .formatted(
                folder.getFileName(),
                storage,
                event.kind().name().toLowerCase(Locale.ROOT),
                event.user() == null ? "" : ", asked for by " + event.user());
    System.getLogger(EventLog.class.getName()).log(Level.INFO, Display.printable(words));
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      String before = text();
      String line =
          (before.isEmpty() || before.endsWith("\n") ? "" : "\n") + GSON.toJson(entry) + "\n";
      // Unlike a channel, a stream is not closed by the interrupt that stops a run.
      try (FileOutputStream file = new FileOutputStream(path.toFile(), true)) {
        file.write(line.getBytes(UTF_8));
        file.getFD().sync();
      }
    } catch (IOException failure) {
      throw new ShunterException(
          path + ": cannot write the log: " + Display.reason(failure), failure);
    }
  }
}
