package dev.shunter.formats.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.api.Monitor;
import dev.shunter.api.format.Input;
import dev.shunter.formats.internal.csv.CsvLayoutFormat;
import dev.shunter.formats.internal.csv.CsvPlanFormat;
import dev.shunter.formats.internal.csv.CsvSizeFormat;
import dev.shunter.formats.internal.json.JsonLayoutFormat;
import dev.shunter.formats.internal.json.JsonPlanFormat;
import dev.shunter.formats.internal.text.TextPlanFormat;
import dev.shunter.model.InputException;
import dev.shunter.model.IntLists;
import dev.shunter.model.Layout;
import dev.shunter.model.Plan;
import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.function.Executable;

/** The facade with the stock formats, and the warnings that it has given. */
abstract class Desk implements Monitor {
  final DefaultFormats formats = new DefaultFormats();
  final List<String> warnings = new ArrayList<>();

  Desk() {
    formats.addLayoutFormat(
        new JsonLayoutFormat(), Map.of("service.id", 1L, "service.ranking", -100));
    formats.addLayoutFormat(
        new CsvLayoutFormat(), Map.of("service.id", 2L, "service.ranking", -200));
    formats.addSizeFormat(new CsvSizeFormat(), Map.of("service.id", 3L));
    formats.addPlanFormat(new JsonPlanFormat(), Map.of("service.id", 4L, "shunter.name", "json"));
    formats.addPlanFormat(new CsvPlanFormat(), Map.of("service.id", 5L, "shunter.name", "csv"));
    formats.addPlanFormat(new TextPlanFormat(), Map.of("service.id", 6L, "shunter.name", "text"));
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }

  static Input file(String text) {
    return Input.ofText("f", text);
  }

  /** Returns JSON that was written with apostrophes for quotes. */
  static String json(String text) {
    return text.replace('\'', '"');
  }

  Layout read(String text) {
    return formats.readLayout(file(text), this);
  }

  Layout read(byte[] bytes) {
    return formats.readLayout(Input.of("f", new ByteArrayInputStream(bytes)), this);
  }

  String written(Layout layout) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    formats.writeLayout(layout, out);
    return out.toString(UTF_8);
  }

  String written(Plan plan, String format, boolean full) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    formats.planWriter(format).full(full).write(plan, out, this);
    return out.toString(UTF_8);
  }

  static void assertRefused(String expected, Executable action) {
    assertContains(expected, assertThrows(InputException.class, action).getMessage());
  }

  static void assertContains(String expected, String text) {
    assertTrue(text.contains(expected), () -> "expected <" + expected + "> in <" + text + ">");
  }

  /** Makes one copy in each round, on a timeline if there is a rate. */
  static Plan.Builder oneByOne(Problem problem) {
    Schedule.Builder schedule = Schedule.builder();
    IntLists receivers = problem.receivers();
    double now = problem.limits().rate().isPresent() ? 0 : Double.NaN;
    for (int item = 0; item < problem.itemCount(); item++) {
      for (int at = receivers.start(item); at < receivers.end(item); at++) {
        int from = problem.holders().row(item)[0];
        schedule.copy(at, item, from, receivers.at(at), now);
        now = problem.end(now, item, from, receivers.at(at));
      }
    }
    return Plan.verify(problem, schedule.buildWithCleanup(problem));
  }
}
