package dev.shunter.formats.internal.csv;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.CsvWriter.CsvWriterRecord;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import dev.shunter.api.format.PlanFormat;
import dev.shunter.api.format.PlanOutput;
import dev.shunter.api.format.ShunterPlanFormat;
import dev.shunter.formats.internal.io.Timelines;
import dev.shunter.model.InnerMove;
import dev.shunter.model.Plan;
import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import dev.shunter.model.Steps;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Writes a row for each step, in an order in which the steps can be run one by one. */
@Component
@ShunterPlanFormat(
    name = "csv",
    description = "A row for each step, for spreadsheets",
    extension = "csv",
    mediaType = "text/csv")
public final class CsvPlanFormat implements PlanFormat {
  private static final List<String> COLUMNS =
      List.of("round", "action", "item", "from", "to", "size", "start", "end");
  private static final String FORMULA_STARTS = "=+-@'";

  /** Some spreadsheets split at semicolons or tabs, and most readers drop outer spaces. */
  private static final QuoteStrategy FRAGILE =
      new QuoteStrategy() {
        @Override
        public boolean quoteValue(int line, int column, String value) {
          return value.indexOf(';') >= 0
              || value.indexOf('\t') >= 0
              || value.strip().length() < value.length();
        }
      };

  @Override
  public void write(Plan plan, PlanOutput output) throws IOException {
    boolean timed = plan.timed();
    Schedule schedule = plan.schedule();
    try (CsvWriter csv =
        CsvWriter.builder()
            .lineDelimiter(LineDelimiter.LF)
            .quoteStrategy(FRAGILE)
            .build(output.stream())) {
      csv.writeRecord(timed ? COLUMNS : COLUMNS.subList(0, COLUMNS.indexOf("start")));
      for (int round = 0; round < schedule.rounds(); round++) {
        String label = String.valueOf(round + 1);
        rows(csv, plan.problem(), schedule.deletes(), round, label, timed);
        rows(csv, plan.problem(), schedule.copies(), round, label, timed);
      }
      rows(csv, plan.problem(), schedule.cleanup(), 0, "cleanup", timed);
      plan.innerMoves().forEach(move -> csv.writeRecord(cells(plan.problem(), move, timed)));
    } catch (UncheckedIOException failure) {
      throw failure.getCause();
    }
  }

  private static void rows(
      CsvWriter csv, Problem problem, Steps steps, int round, String label, boolean timed) {
    for (int step = steps.first(round); step < steps.first(round + 1); step++) {
      int item = steps.item(step);
      int sender = steps.sender(step);
      int disk = steps.disk(step);
      boolean copy = sender >= 0;
      CsvWriterRecord row =
          csv.writeRecord()
              .writeField(label)
              .writeField(copy ? "copy" : "delete")
              .writeField(inert(problem.itemId(item)))
              .writeField(inert(problem.diskId(copy ? sender : disk)))
              .writeField(copy ? inert(problem.diskId(disk)) : "")
              .writeField(String.valueOf(problem.size(item)));
      if (timed) {
        double start = steps.start(step);
        row.writeField(time(start));
        double end =
            copy && !problem.limits().shared()
                ? problem.end(start, item, sender, disk)
                : steps.end(step);
        row.writeField(time(end));
      }
      row.endRecord();
    }
  }

  private static List<String> cells(Problem problem, InnerMove move, boolean timed) {
    String disk = inert(problem.diskId(move.disk())) + ":";
    List<String> cells =
        List.of(
            "inside " + (move.round() + 1),
            "move",
            inert(problem.itemId(move.item())),
            disk + move.from(),
            disk + move.to(),
            String.valueOf(problem.size(move.item())),
            "",
            "");
    return timed ? cells : cells.subList(0, COLUMNS.indexOf("start"));
  }

  private static String time(double seconds) {
    return Double.isNaN(seconds) ? "" : Timelines.append(new StringBuilder(), seconds).toString();
  }

  /** Puts an apostrophe before what a spreadsheet might run; dropping it gives the id back. */
  private static String inert(String id) {
    char first = id.charAt(0);
    return first <= ' ' || FORMULA_STARTS.indexOf(first) >= 0 ? "'" + id : id;
  }
}
