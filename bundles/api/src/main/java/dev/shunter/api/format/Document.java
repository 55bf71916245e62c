package dev.shunter.api.format;

import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;

/** An input as a format sees it: text that is decoded, not blank, and has no byte order mark. */
@ProviderType
public interface Document {
  /** Returns the name that messages and layouts use. */
  String name();

  /** Returns the first 65,536 characters, or all if there are fewer. */
  String head();

  /** Opens the whole text from its start, as often as needed. Closing the reader is optional. */
  Reader open();

  /**
   * Tells whether the text is a table whose header has all of some columns, named in lower case.
   */
  boolean hasColumns(List<String> columns);

  /**
   * Reads the text as a table, however a spreadsheet has saved it, and warns of other columns. An
   * IllegalArgumentException from the action is a fault in that row.
   *
   * @throws dev.shunter.model.InputException naming the line and the cause of a fault
   */
  void forEachRow(List<String> required, List<String> optional, Consumer<Cells> action)
      throws IOException;

  /** One row of a table. */
  @ProviderType
  interface Cells {
    /** Returns a cell without the spaces around it; empty if the table lacks the column. */
    String text(String column);

    /** Returns a cell as an amount of space, or throws an IllegalArgumentException. */
    long size(String column);
  }

  /** Tells the operator how something was understood. The name is put before the message. */
  void warn(String message);
}
