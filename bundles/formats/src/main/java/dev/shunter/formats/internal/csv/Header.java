package dev.shunter.formats.internal.csv;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import dev.shunter.api.format.Document;
import dev.shunter.api.format.Suggestions;
import dev.shunter.formats.internal.io.Values;
import dev.shunter.model.InputException;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** A table's header: its line, below any title, its separator and the names of its columns. */
record Header(int line, char separator, List<String> cells, List<String> names) {
  private static final int MOST_TITLE_LINES = 100;
  private static final String SEPARATORS = ",;\t|";
  private static final Pattern DECORATION =
      Pattern.compile("^#\\s*(?=disk|item)|(?<=^disk|^item)(?:s|[ _-]?id)$|[ _-]*\\(?bytes\\)?$");

  /** Words that are a letter or two from a known column, and common in exports. */
  private static final Set<String> UNRELATED = Set.of("date", "site", "rank", "state", "lead");

  /** Finds the first line with a column from each list. */
  static Header find(Document document, List<String> keys, List<String> values) throws IOException {
    List<String> lines = document.head().lines().limit(MOST_TITLE_LINES + 1).toList();
    Header nearest = null;
    for (int line = 0; line < lines.size(); line++) {
      for (int at = 0; at < SEPARATORS.length(); at++) {
        Header header = parse(line + 1, SEPARATORS.charAt(at), lines.get(line));
        if (header.hasAny(keys) && header.hasAny(values)) {
          return header;
        }
        if (nearest == null && (header.hasAny(keys) || header.hasAny(values))) {
          nearest = header;
        }
      }
    }
    String example = keys.get(0) + "," + values.get(0);
    if (nearest == null) {
      String first = document.head().strip().lines().findFirst().orElse("");
      throw new InputException(
          document.name(),
          "line " + (lines.indexOf(first) < 0 ? 1 : lines.indexOf(first) + 1),
          "the file starts with "
              + Values.quoted(first)
              + " and is in no known format;"
              + " a table needs a header such as "
              + example);
    }
    String missing = (nearest.hasAny(keys) ? values : keys).get(0);
    nearest.refuseMisspelt(document, List.of(missing));
    throw nearest.fault(
        document, "there is no column " + missing + "; the header needs " + example);
  }

  private static Header parse(int line, char separator, String text) throws IOException {
    List<String> cells;
    try (CsvReader<Row> reader = Row.reader(separator).build(new Row.Handler(), text)) {
      cells = reader.stream().findFirst().map(Row::cells).orElse(List.of());
    } catch (CsvParseException notInThisForm) {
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

  /** Refuses a known column that is repeated or misspelt, and returns the other columns. */
  List<String> others(Document document, List<String> known) {
    for (String name : known) {
      if (names.indexOf(name) != names.lastIndexOf(name)) {
        throw fault(document, "there are two columns named " + name + "; keep one");
      }
    }
    refuseMisspelt(document, known.stream().filter(name -> !names.contains(name)).toList());
    return cells.stream()
        .filter(cell -> !cell.isBlank() && !cell.startsWith("_") && !known.contains(normal(cell)))
        .toList();
  }

  /** A misspelt column, or one such as "size (GB)", would mean a limit that is lost. */
  private void refuseMisspelt(Document document, List<String> absent) {
    for (String cell : cells) {
      String name = normal(cell);
      if (name.isEmpty() || name.startsWith("_") || UNRELATED.contains(name)) {
        continue;
      }
      String firstWord = name.split("[^a-z]", 2)[0];
      String meant =
          absent.contains(firstWord) ? firstWord : Suggestions.nearest(name, absent).orElse(null);
      if (meant != null) {
        throw fault(
            document,
            "unknown column "
                + Values.quoted(cell)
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
