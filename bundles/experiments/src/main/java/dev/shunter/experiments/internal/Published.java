package dev.shunter.experiments.internal;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** The numbers in the paper's tables, by family and algorithm. NaN stands for one that it lacks. */
final class Published {
  private static final String BOUND = "bound";
  private static final Map<String, Map<String, String>> ROWS = read();

  private Published() {}

  private static Map<String, Map<String, String>> read() {
    Map<String, Map<String, String>> rows = new HashMap<>();
    try (InputStream file =
            Objects.requireNonNull(Published.class.getResourceAsStream("published.csv"));
        CsvReader<NamedCsvRecord> csv =
            CsvReader.builder().commentStrategy(CommentStrategy.SKIP).ofNamedCsvRecord(file)) {
      csv.forEach(row -> rows.put(row.getField("algorithm"), row.getFieldsAsMap()));
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
    return rows;
  }

  /** Returns the rounds of a worst case, or else the average ratio to the lower bound. */
  static double value(Family family, String algorithm) {
    String cell = ROWS.getOrDefault(algorithm, Map.of()).getOrDefault(family.name(), "");
    return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
  }

  static double bound(Family family) {
    return value(family, BOUND);
  }

  static double ratio(Cell cell, String algorithm) {
    if (!cell.equals(Cell.standard(cell.family()))) {
      return Double.NaN;
    }
    double value = value(cell.family(), algorithm);
    return cell.family() instanceof Family.WorstCase ? value / bound(cell.family()) : value;
  }
}
