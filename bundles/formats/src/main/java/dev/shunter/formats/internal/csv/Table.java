package dev.shunter.formats.internal.csv;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import dev.shunter.api.format.Display;
import dev.shunter.api.format.Document;
import dev.shunter.formats.internal.io.Values;
import dev.shunter.model.InputException;
import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** The data rows below a header. Blank rows, comments and repeats of the header are left out. */
final class Table {
  /**
   * A last line of our own. FastCSV lets an unclosed quote run silently to the end of the file, and
   * then this line does not come back as a row. U+FFFF is no character, so no id consists of it.
   */
  private static final String END = String.valueOf((char) 0xffff);

  private static final Pattern TOTAL = Pattern.compile("(?i)(?:grand )?(?:totals?|sum):?");

  private final Document document;
  private final Header header;
  private long line;

  Table(Document document, Header header) {
    this.document = document;
    this.header = header;
  }

  /** Returns the line of the row at hand. */
  long line() {
    return line;
  }

  /** Passes on each row. An IllegalArgumentException from the action is a fault in that row. */
  void forEach(Consumer<Row> action) throws IOException {
    boolean ended = false;
    Row last = null;
    line = header.line();
    try (CsvReader<Row> rows = Row.reader(header.separator()).build(new Row.Handler(), body())) {
      for (Row row : rows) {
        line = header.line() + row.line();
        ended = row.cell(0).equals(END);
        if (!ended && holdsData(row)) {
          last = row;
          action.accept(row);
        }
      }
    } catch (IllegalArgumentException wrong) {
      throw fault(String.valueOf(wrong.getMessage()));
    } catch (CsvParseException malformed) {
      if (malformed.getCause() instanceof CancellationException cancelled) {
        throw cancelled;
      }
      throw new InputException(
          document.name(),
          "after line " + line,
          "a quote is misplaced or never closed; inside a quoted cell, write a quote twice");
    }
    if (!ended) {
      throw unclosedQuote();
    }
    if (last == null) {
      throw header.fault(document, "there are no rows below the header; the file may be cut off");
    }
    if (TOTAL.matcher(last.cell(0)).matches()) {
      line = header.line() + last.line();
      throw fault(
          Display.quoted(last.cell(0))
              + " looks like a row of totals; remove it, or if it is data, move it above another row");
    }
  }

  private boolean holdsData(Row row) {
    List<String> cells = row.cells();
    if (row.emptyFrom(0)) {
      return false;
    }
    if (cells.get(cells.size() - 1).endsWith(END)) {
      throw unclosedQuote();
    }
    if (cells.get(0).startsWith("# ") || cells.equals(header.cells())) {
      return false;
    }
    if (!row.emptyFrom(header.cells().size())) {
      throw fault(
          "the row has %d cells and the header %d; put quotes around a cell that contains '%s'"
              .formatted(cells.size(), header.cells().size(), header.separator()));
    }
    cells.forEach(Values::limited);
    return true;
  }

  private InputException unclosedQuote() {
    return fault("a quote is never closed; the file may be cut off");
  }

  private InputException fault(String cause) {
    return new InputException(document.name(), "line " + line, cause);
  }

  /** Returns the text below the header, followed by {@link #END}. */
  private Reader body() throws IOException {
    BufferedReader text = new BufferedReader(document.open());
    for (int skipped = 0; skipped < header.line(); skipped++) {
      text.readLine();
    }
    Reader end = new StringReader("\n" + END);
    return new FilterReader(text) {
      @Override
      public int read(char[] buffer, int offset, int length) throws IOException {
        int count = super.read(buffer, offset, length);
        return count < 0 ? end.read(buffer, offset, length) : count;
      }
    };
  }
}
