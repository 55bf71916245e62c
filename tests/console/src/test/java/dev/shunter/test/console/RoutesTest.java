package dev.shunter.test.console;

import static dev.shunter.test.console.Console.file;
import static dev.shunter.test.console.Json.number;
import static dev.shunter.test.console.Json.objects;
import static dev.shunter.test.console.Json.text;
import static dev.shunter.test.console.Json.texts;
import static dev.shunter.test.console.Json.whole;
import static dev.shunter.test.console.Samples.drain;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.shunter.harness.Migrate;
import dev.shunter.test.console.Console.Reply;
import dev.shunter.test.console.Json.Copy;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The JSON routes, as another console would call them. */
class RoutesTest {
  @TempDir static Path directory;
  private static Console console;

  @BeforeAll
  static void start() throws IOException {
    console = new Console(directory, "correct horse");
  }

  @AfterAll
  static void stop() {
    console.close();
  }

  private static String plan(Object request) {
    return "jobs/" + text(console.done("plans.json", request), "id") + "/";
  }

  @Test
  void downloadsTheSamePlanAsTheCommand() throws IOException {
    Files.writeString(directory.resolve("a.csv"), Samples.CURRENT);
    Files.writeString(directory.resolve("b.csv"), Samples.TARGET);
    String flags = "--format json --streams 2 --duplex --max-parallel 2 --rate 1kB --seed 7";
    String printed =
        Migrate.in(directory).run((Object[]) ("plan a.csv b.csv " + flags).split(" ")).out();

    String job =
        plan(drain("streams", 2, "duplex", true, "maxParallel", "2", "rate", "1kB", "seed", 7));
    Reply download = console.get(job + "plan.json").expect(200);

    assertEquals(printed, download.text());
    assertEquals("attachment; filename=\"plan.json\"", download.header("Content-Disposition"));
  }

  @Test
  void warnsOfADurationWithoutSizes() {
    for (String route : List.of("plans.json", "comparisons.json")) {
      String warnings = texts(console.done(route, drain("rate", "1kB")), "warnings").toString();
      assertTrue(warnings.contains("no size is given"), warnings);
    }
  }

  @Test
  void summarisesAPlanAndFollowsAnItem() {
    JsonObject job = console.done("plans.json", drain());
    assertEquals(2, whole(job, "result.rounds"));
    assertEquals(2, whole(job, "result.lowerBound.rounds"));
    assertEquals("all-plans", text(job, "result.lowerBound.scope"));
    assertEquals("optimal", text(job, "result.verdict"));
    assertEquals(3, whole(job, "result.copies"));
    assertEquals(3, whole(job, "result.deletes"));
    assertEquals("d1", text(job, "result.bottleneck.id"));
    assertEquals("items", text(job, "result.unit"));

    String route = "jobs/" + text(job, "id") + "/";
    JsonObject item = console.read(route + "item.json?id=a");
    assertEquals(List.of("d1"), texts(item, "before"));
    assertEquals(List.of("d2", "d3"), texts(item, "after"));
    assertEquals(List.of("copy", "copy", "delete"), texts(objects(item, "steps"), "action"));
    console.get(route + "item.json?id=z").expect(404);
    assertEquals(List.of("b"), texts(console.read(route + "items.json?match=B"), "items"));

    JsonObject disk = objects(console.read(route + "disks.json?order=fullest"), "disks").get(0);
    assertEquals(List.of("d1", "3", "3", "0"), fields(disk, "id", "before", "peak", "after"));
    assertEquals(6, whole(console.read(route + "steps.json"), "total"));
    assertEquals(1, whole(console.read(route + "steps.json?to=1"), "total"));
    assertEquals(1, whole(console.read(route + "steps.json?match=d4"), "total"));
    console.get(route + "activity.json?axis=time").expect(400);
    console.get(route + "target.json").expect(409);
  }

  private static List<String> fields(JsonObject object, String... names) {
    return Stream.of(names).map(name -> text(object, name)).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"rounds&from=1&to=6", "time&from=700&to=5000.5"})
  void theGridAddsUpToThePlan(String span) {
    JsonObject request = console.read("examples/expand.json");
    request.addProperty("streams", 2);
    Map<String, Double> seconds = new HashMap<>();
    JsonElement layout = JsonParser.parseString(text(request, "current.text"));
    for (JsonObject item : objects(layout.getAsJsonObject(), "items")) {
      seconds.put(text(item, "id"), number(item, "size") / 1e8);
    }
    String job = plan(request);
    List<Copy> copies = Json.copies(console.read(job + "plan.json"));
    JsonObject grid = console.read(job + "activity.json?rows=7&columns=3&first=3&axis=" + span);

    assertFalse(grid.has("copies"));
    List<JsonObject> rows = objects(grid, "rows");
    assertEquals(57, rows.stream().mapToInt(row -> texts(row, "disks").size()).sum());
    boolean timed = span.startsWith("time");
    for (JsonObject row : rows) {
      List<String> disks = texts(row, "disks");
      for (int column = 0; column < 3; column++) {
        double from = number(grid, "from") + column * number(grid, "columnWidth");
        double to = Math.min(number(grid, "to"), from + number(grid, "columnWidth"));
        for (String side : List.of("sending", "receiving")) {
          double busy = 0;
          for (Copy copy : copies) {
            double start = timed ? copy.start() : copy.round() - 1;
            double end = start + (timed ? seconds.get(copy.item()) : 1);
            if (disks.contains(side.equals("sending") ? copy.from() : copy.to())) {
              busy += Math.max(0, Math.min(to, end) - Math.max(from, start));
            }
          }
          double share = Double.parseDouble(texts(row, side).get(column));
          assertEquals(busy / (to - from) / (2 * disks.size()), share, 0.001, row::toString);
        }
      }
    }
  }

  @Test
  void aPlanWithoutStepsHasEmptyViews() {
    String job = plan(drain("target", file(Samples.CURRENT), "rate", 1));
    assertEquals(0, whole(console.read(job + "activity.json?axis=time"), "copyCount"));
    assertEquals(0, whole(console.read(job + "activity.json"), "copyCount"));
    assertEquals(0, whole(console.read(job + "steps.json"), "total"));
    assertEquals(0, whole(console.read(job + "disks.json?match=none"), "matching"));
  }

  @Test
  void readsAFileInItsOwnEncodingAndKeepsIdsAsText() {
    String csv = "Item;Disk\r\n007;größe\r\n7;größe\r\n;b\r\n";
    String job =
        plan(
            Map.of(
                "current",
                    Map.of("base64", Base64.getMimeEncoder().encodeToString(csv.getBytes(UTF_16))),
                "target", file("disk,item\nb,007\ngröße,7\n")));
    assertEquals(
        List.of(new Copy(1, "007", "größe", "b", Double.NaN)),
        Json.copies(console.read(job + "plan.json")));
  }

  @Test
  void downloadsKafkaRoundsAsAZipOrSaysWhyNot() throws IOException {
    Reply zip =
        console.get(plan(Map.of("current", file(Samples.KAFKA))) + "plan.kafka").expect(200);
    Set<String> names = new TreeSet<>();
    try (ZipInputStream files =
        new ZipInputStream(new ByteArrayInputStream(zip.response().body()))) {
      for (ZipEntry entry = files.getNextEntry(); entry != null; entry = files.getNextEntry()) {
        names.add(entry.getName());
      }
    }
    assertEquals(Set.of("rollback.json", "round-0001.json", "round-0002.json"), names);

    String job = plan(drain());
    Reply refusal = console.get(job + "plan.kafka").expect(422);
    assertEquals("", refusal.header("Content-Disposition"));
    assertFalse(text(refusal.json(), "error.message").isEmpty());
    assertTrue(console.get(job + "plan.jsno").expect(404).text().contains("json"));
  }

  @Test
  void comparesEveryLiveAlgorithm() {
    List<JsonObject> trials = objects(console.done("comparisons.json", drain()), "result.trials");
    assertEquals(console.algorithms(), texts(trials, "algorithm"));
    trials.forEach(trial -> assertTrue(whole(trial, "plan.rounds") >= 2, trial::toString));
  }

  @Test
  void aProposedTargetGoesStraightIntoAPlan() {
    List<?> added = List.of(Map.of("id", "d4", "rack", "r2"));
    JsonObject job =
        console.done("targets.json", drain("target", null, "drain", List.of("d1"), "add", added));
    String target = console.get("jobs/" + text(job, "id") + "/target.json").expect(200).text();
    JsonObject plan = console.done("plans.json", drain("target", file(target)));

    assertTrue(target.contains("\"r2\""), target);
    assertEquals(3, whole(job, "result.after.copies"));
    assertEquals(3, whole(plan, "result.copies"));
    assertEquals(whole(job, "result.after.rounds"), whole(plan, "result.rounds"));
  }

  static Stream<Arguments> faults() {
    Map<String, String> same = Map.of("name", "x.csv", "text", Samples.CURRENT);
    Map<String, String> broken = Map.of("name", "x.csv", "text", "disk,item\nd2,ghost\n");
    return Stream.of(
        Arguments.of("plans", drain("current", null), "current", "missing"),
        Arguments.of("plans", drain("current", file("{\"disks\": [")), "current", "current: "),
        Arguments.of("plans", drain("current", same, "target", broken), "target", "ghost"),
        Arguments.of("plans", drain("target", Map.of("base64", "?")), "target", "base64"),
        Arguments.of("plans", drain("sizes", file("nonsense")), "sizes", "sizes"),
        Arguments.of("plans", drain("streams", 0), "streams", "between 1"),
        Arguments.of("plans", drain("streams", 1.5), "streams", "whole number"),
        Arguments.of("plans", drain("streems", 2), "streems", "did you mean streams"),
        Arguments.of("plans", drain("rate", "fast"), "rate", "100MB"),
        Arguments.of("plans", drain("timeLimit", -1), "timeLimit", "from 0 to"),
        Arguments.of("plans", drain("algorithm", "atuo"), "algorithm", "did you mean auto"),
        Arguments.of("plans", drain("algorithm", "kkw", "streams", 2), "algorithm", "streams"),
        Arguments.of("plans", drain("archive", "d1"), "archive", "d1"),
        Arguments.of("targets", drain("target", null, "drain", List.of("d9")), "drain", "d9"),
        Arguments.of("targets", drain("target", null, "headroom", "lots"), "headroom", "lots"),
        Arguments.of("targets", drain("target", null, "demand", file("?")), "demand", "demand"));
  }

  @ParameterizedTest(name = "{2}: {3}")
  @MethodSource("faults")
  void namesTheFieldAtFault(String route, Object request, String field, String words) {
    Reply reply = console.post(route + ".json", request);
    JsonObject answer =
        reply.status() == 202 ? console.await(text(reply.json(), "id")) : reply.expect(400).json();
    assertEquals(field, text(answer, "error.field"), answer::toString);
    assertTrue(text(answer, "error.message").contains(words), answer::toString);
  }

  @Test
  void aPlanThatCannotFitIsARefusalRatherThanBadInput() {
    String full =
        "{\"disks\": [{\"id\": \"d2\", \"items\": [\"a\", \"b\", \"c\"], \"capacity\": 1}]}";
    JsonObject job = console.await(console.start("plans.json", drain("target", file(full))));
    assertEquals("failed", text(job, "state"));
    assertEquals("refused", text(job, "error.kind"));
  }
}
