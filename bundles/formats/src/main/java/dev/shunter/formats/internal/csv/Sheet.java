package dev.shunter.formats.internal.csv;

import dev.shunter.api.format.Document;
import dev.shunter.api.format.Document.Cells;
import dev.shunter.formats.internal.io.Numbers;
import dev.shunter.model.Field;
import dev.shunter.model.InputException;
import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A table with any columns, for the formats of other bundles. */
public final class Sheet {
  private Sheet() {}

  /** Does what {@link Document#forEachRow} says. */
  public static void forEachRow(
      Document document, List<String> required, List<String> optional, Consumer<Cells> action)
      throws IOException {
    Header header =
        Header.withAll(document, required)
            .orElseThrow(
                () ->
                    new InputException(
                        document.name(), "a table needs the header " + String.join(",", required)));
    List<String> known = Stream.concat(required.stream(), optional.stream()).toList();
    header.warnOfOthers(document, known, optional);
    Numbers numbers = new Numbers(document);
    new Table(document, header)
        .forEach(
            row ->
                action.accept(
                    new Cells() {
                      @Override
                      public String text(String column) {
                        return row.cell(header.names().indexOf(column));
                      }

                      @Override
                      public long size(String column) {
                        String plain = LocalNumbers.plain(column, text(column), header.separator());
                        return (Long) numbers.read(Field.SIZE, plain);
                      }
                    }));
  }

  /** Does what {@link Document#hasColumns} says. */
  public static boolean hasColumns(Document document, List<String> columns) {
    return Header.withAll(document, columns).isPresent();
  }
}
