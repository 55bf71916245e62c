package dev.shunter.formats.internal.csv;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import dev.shunter.api.format.Display;
import dev.shunter.api.format.Document;
import dev.shunter.api.format.Suggestions;
import dev.shunter.model.InputException;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table's header: its line, below any title, its separator and the names of its columns. */
record Header(int line, char separator, List<String> cells, List<String> names) {
  private static final int MOST_TITLE_LINES = 100;
  private static final String SEPARATORS = ",;\t|";
  private static final Pattern DECORATION =
      Pattern.compile(
          "^#\\s*(?=disk|item|topic)|(?<=^disk|^item|^partition)(?:s|[ _-]?id)$|(?<=^topic)[ _-]?name$|[ _-]*\\(?bytes\\)?$");

  /** Words that are a letter or two from a known column, and common in exports. */
  private static final Set<String> UNRELATED = Set.of("date", "site", "rank", "state", "lead");

  /** Finds the first line with a column of a name and others, or else with that column alone. */
  static Header find(Document document, String key) {
    return candidates(document)
        .filter(header -> header.names.contains(key))
        .min(
            Comparator.comparing(
                header -> header.names.stream().filter(n -> !n.isEmpty()).count() < 2))
        .orElseGet(() -> find(document, List.of(key), List.of("rack")));
  }

  /** Finds the first line with a column from each list. */
  static Header find(Document document, List<String> keys, List<String> values) {
    return candidates(document)
        .filter(header -> header.hasAny(keys) && header.hasAny(values))
        .findFirst()
        .orElseThrow(() -> missing(document, keys, values));
  }

  /** Finds the first line with all of some columns. */
  static Optional<Header> withAll(Document document, List<String> columns) {
    return candidates(document).filter(header -> header.names.containsAll(columns)).findFirst();
  }

  /** Returns each of the first lines, split at each separator. */
  private static Stream<Header> candidates(Document document) {
    List<String> lines = document.head().lines().limit(MOST_TITLE_LINES + 1).toList();
    int ways = SEPARATORS.length();
    return IntStream.range(0, lines.size() * ways)
        .mapToObj(at -> parse(at / ways + 1, SEPARATORS.charAt(at % ways), lines.get(at / ways)));
  }

  private static InputException missing(Document document, List<String> keys, List<String> values) {
    List<String> lines = document.head().lines().limit(MOST_TITLE_LINES + 1).toList();
    Header nearest =
        candidates(document)
            .filter(header -> header.hasAny(keys) || header.hasAny(values))
            .findFirst()
            .orElse(null);
    String example = keys.get(0) + "," + values.get(0);
    if (nearest == null) {
      String first = document.head().strip().lines().findFirst().orElse("");
      return new InputException(
          document.name(),
          "line " + (lines.indexOf(first) < 0 ? 1 : lines.indexOf(first) + 1),
          "the file starts with "
              + Display.quoted(first)
              + " and is in no known format;"
              + " a table needs a header such as "
              + example);
    }
    String missing = (nearest.hasAny(keys) ? values : keys).get(0);
    nearest.refuseMisspelt(document, List.of(missing));
    return nearest.fault(
        document, "there is no column " + missing + "; the header needs " + example);
  }

  private static Header parse(int line, char separator, String text) {
    List<String> cells;
    try (CsvReader<Row> reader = Row.reader(separator).build(new Row.Handler(), text)) {
      cells = reader.stream().findFirst().map(Row::cells).orElse(List.of());
    } catch (CsvParseException | IOException notInThisForm) {
      cells = List.of();
    }
    return new Header(line, separator, cells, cells.stream().map(Header::normal).toList());
  }

  private static String normal(String cell) {
    String name = cell.strip().toLowerCase(Locale.ROOT);
    return name.length() > MOST_TITLE_LINES ? name : DECORATION.matcher(name).replaceAll("");
  }

  private boolean hasAny(List<String> wanted) {
    return wanted.stream().anyMatch(names::contains);
  }

  /** Refuses a known column that is repeated or a watched one misspelt, and returns the others. */
  List<String> others(Document document, List<String> known, List<String> watched) {
    for (String name : known) {
      if (names.indexOf(name) != names.lastIndexOf(name)) {
        throw fault(document, "there are two columns named " + name + "; keep one");
      }
    }
    refuseMisspelt(document, watched.stream().filter(name -> !names.contains(name)).toList());
    return cells.stream()
        .filter(cell -> !cell.isBlank() && !cell.startsWith("_") && !known.contains(normal(cell)))
        .toList();
  }

  /** Does the same, and warns that the other columns are ignored. */
  void warnOfOthers(Document document, List<String> known, List<String> watched) {
    List<String> others = others(document, known, watched);
    if (!others.isEmpty()) {
      document.warn(
          (others.size() == 1 ? "ignored the column " : "ignored the columns ")
              + Display.some(others.stream().map(Display::quoted).toList()));
    }
  }

  /** A misspelt column, or one such as "size (GB)", would mean a limit that is lost. */
  private void refuseMisspelt(Document document, List<String> absent) {
    for (String cell : cells) {
      String name = normal(cell);
      if (name.isEmpty()
          || name.startsWith("_")
          || name.startsWith("label:")
          || UNRELATED.contains(name)) {
        continue;
      }
      String firstWord = name.split("[^a-z]", 2)[0];
      String meant =
          absent.contains(firstWord) ? firstWord : Suggestions.nearest(name, absent).orElse(null);
      if (meant != null) {
        throw fault(
            document,
            "unknown column "
                + Display.quoted(cell)
                + "; did you mean "
                + meant
                + "? To have a column ignored, start its name with _");
      }
    }
  }

  InputException fault(Document document, String cause) {
    return new InputException(document.name(), "line " + line, cause);
  }
}
