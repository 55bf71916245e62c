package dev.shunter.formats.internal.csv;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvReader.CsvReaderBuilder;
import java.util.ArrayList;
import java.util.List;

/** The cells of one record, without the spaces around unquoted ones, and its first line. */
record Row(long line, List<String> cells) {
  static CsvReaderBuilder reader(char separator) {
    return CsvReader.builder()
        .fieldSeparator(separator)
        .trimWhitespacesAroundQuotes(true)
        .allowExtraFields(true)
        .allowMissingFields(true);
  }

  /** Returns a cell; one in a column that is absent, numbered -1, or beyond the row is empty. */
  String cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  /** Tells whether all cells from a column on are empty. */
  boolean emptyFrom(int column) {
    for (int at = column; at < cells.size(); at++) {
      if (!cells.get(at).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  static final class Handler extends AbstractBaseCsvCallbackHandler<Row> {
    private static final char NO_BREAK_SPACE = 0xa0;

    private List<String> cells = new ArrayList<>();

    @Override
    protected void handleBegin(long line) {
      cells = new ArrayList<>();
    }

    @Override
    protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
      int from = offset;
      int to = offset + length;
      while (!quoted && from < to && space(buffer[from])) {
        from++;
      }
      while (!quoted && from < to && space(buffer[to - 1])) {
        to--;
      }
      cells.add(new String(buffer, from, to - from));
    }

    private static boolean space(char letter) {
      return Character.isWhitespace(letter) || letter == NO_BREAK_SPACE;
    }

    @Override
    protected Row buildRecord() {
      return new Row(getStartingLineNumber(), cells);
    }
  }
}
