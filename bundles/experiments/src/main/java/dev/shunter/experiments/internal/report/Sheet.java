package dev.shunter.experiments.internal.report;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A table of text, whose columns come in titled groups.
 *
 * @param corner the heading above the rows' labels
 * @param rows each with its label first, then a cell for each column
 */
public record Sheet(String corner, List<Group> groups, List<List<String>> rows) {
  /** The name of the columns that hold published figures. */
  public static final String PAPER = "Paper";

  /** Columns under one title, which may be empty. */
  public record Group(String title, List<String> columns) {}

  /** Returns a number with that many decimals; nothing for NaN, which stands for a gap. */
  public static String number(double value, int decimals) {
    return Double.isNaN(value) ? "" : String.format(Locale.ROOT, "%." + decimals + "f", value);
  }

  /** Returns the table as CSV, with one header row. */
  public String csv() {
    List<String> header = new ArrayList<>(List.of(corner));
    for (Group group : groups) {
      group.columns.forEach(column -> header.add((group.title + " " + column).strip()));
    }
    StringWriter text = new StringWriter();
    try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
      csv.writeRecord(header.stream().map(Sheet::inert).toList());
      rows.forEach(row -> csv.writeRecord(row.stream().map(Sheet::inert).toList()));
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    return text.toString();
  }

  /** Keeps a spreadsheet from running the name of an add-on as a formula. */
  private static String inert(String cell) {
    return cell.matches("-\\d+") ? cell : cell.replaceAll("(^|[;\\t\\r\\n])(?=\\s*[=+@-])", "$1'");
  }

  String html() {
    Markup html = new Markup().add("<div class='wide'><table><thead><tr>");
    html.add("<th rowspan='2' scope='col'>%s</th>", corner);
    for (Group group : groups) {
      html.add("<th class='first' colspan='%s'>%s</th>", group.columns.size(), group.title);
    }
    html.add("</tr><tr>");
    List<String> styles = new ArrayList<>();
    for (Group group : groups) {
      for (String column : group.columns) {
        String style =
            (column.equals(group.columns.get(0)) ? "first " : "")
                + (column.equals(PAPER) ? "paper" : "");
        styles.add(style);
        html.add("<th class='%s' scope='col'>%s</th>", style, column);
      }
    }
    html.add("</tr></thead><tbody>\n");
    for (List<String> row : rows) {
      html.add("<tr><th scope='row'>%s</th>", row.get(0));
      for (int column = 0; column < styles.size(); column++) {
        String cell = row.get(column + 1);
        html.add("<td class='%s'>%s</td>", styles.get(column), cell.isEmpty() ? "–" : cell);
      }
      html.add("</tr>\n");
    }
    return html.add("</tbody></table></div>\n").toString();
  }
}
