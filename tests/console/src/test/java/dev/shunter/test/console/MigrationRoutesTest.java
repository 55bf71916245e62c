package dev.shunter.test.console;

import static dev.shunter.test.console.Json.objects;
import static dev.shunter.test.console.Json.text;
import static dev.shunter.test.console.Json.texts;
import static dev.shunter.test.console.Json.whole;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.shunter.harness.Await;
import dev.shunter.test.console.Console.Reply;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.io.TempDir;

/** Scans and migrations through the routes. Each test configures a storage of its own. */
class MigrationRoutesTest {
  @TempDir static Path directory;
  private static Console console;

  private String name;
  private Disks disks;

  @BeforeAll
  static void start() throws IOException {
    console = new Console(directory, "correct-horse");
    console.post("migrations.json", Map.of("storage", "default")).expect(403);
  }

  @AfterAll
  static void stop() {
    console.close();
  }

  @BeforeEach
  void makeDisks(TestInfo test) throws IOException {
    name = test.getTestMethod().orElseThrow().getName();
    disks = new Disks(directory.resolve(name));
  }

  private Path configure(String... more) throws IOException {
    return deploy(disks.configuration(more));
  }

  private Path deploy(byte[] configuration) throws IOException {
    Path file = console.deploy("dev.shunter.storage-" + name + ".config", configuration);
    Await.until("the storage", () -> entries().size() == 1);
    return file;
  }

  private Path allow() throws IOException {
    return configure("journals=\"" + disks.path("journals") + "\"");
  }

  private List<JsonObject> entries() {
    return objects(console.read("storages.json"), "storages").stream()
        .filter(storage -> text(storage, "name").equals(name))
        .toList();
  }

  private JsonObject migration() {
    return console.migrations(name).get(0);
  }

  private void awaitState(String state) {
    Await.until(state, () -> text(migration(), "state").equals(state));
  }

  private Reply order(String order) {
    return console.post("migrations/" + text(migration(), "id") + "/" + order, "");
  }

  /** Starts a drain that crawls, and returns its job once it is copying. */
  private String startSlowly(Map<String, Object> request) {
    request.putAll(Map.of("yes", true, "throttle", Disks.CRAWL));
    String job = console.start("migrations.json", request);
    Await.until(
        "a copy",
        () -> text(console.read("jobs/" + job + ".json"), "progress.stage").startsWith("Copying"));
    return job;
  }

  @Test
  void aStorageIsOnlyScannedUntilItsOperatorAllowsMore() throws IOException {
    configure();
    assertEquals(
        JsonParser.parseString("{name: %s, system: directories, canApply: false}".formatted(name)),
        entries().get(0));
    JsonObject scan = console.done("scans.json", Map.of("storage", name));
    assertEquals(List.of("12", "1", "0"), texts(objects(scan, "result.layout.disks"), "copies"));
    assertEquals(List.of("true", "false"), texts(objects(scan, "result.findings"), "met"));
    JsonObject layout = console.read("jobs/" + text(scan, "id") + "/layout.json");
    assertEquals(List.of("a", "b", "c"), texts(objects(layout, "disks"), "id"));

    Map<String, Object> request = console.drain(name, "a");
    console.post("migrations.json", request).expect(403);
    request.put("yes", true);
    console.post("migrations.json", request).expect(403);
    disks.assertWhole(Disks.FILES);
  }

  @Test
  void aDryRunChangesNothingUntilItIsConfirmed() throws IOException {
    allow();
    JsonObject dryRun = console.done("migrations.json", console.drain(name, "a"));
    assertEquals(Disks.FILES, whole(dryRun, "result.copies"));
    disks.assertWhole(Disks.FILES);
    assertFalse(Files.exists(disks.path("journals")));

    JsonObject run = console.done("jobs/" + text(dryRun, "id") + "/confirm.json", "");

    disks.assertWhole(0);
    assertEquals(text(migration(), "id"), text(run, "migration"));
    assertEquals(
        console.read("jobs/" + text(dryRun, "id") + "/steps.json"),
        console.read("jobs/" + text(run, "id") + "/steps.json"));
    assertEquals(List.of("start", "finished"), texts(objects(migration(), "events"), "kind"));
    assertEquals("admin", text(objects(migration(), "events").get(0), "user"));
    console.post("jobs/" + text(run, "id") + "/confirm.json", "").expect(409);
    order("abort.json").expect(409);
  }

  @Test
  void aRequestReachesNoPathOfItsOwn() throws IOException {
    allow();
    Disks others = new Disks(disks.path("others"));
    Map<String, Object> request = console.drain(name, "a");
    for (String field : List.of("current", "target")) {
      String job = String.valueOf(((Map<?, ?>) request.get(field)).get("job"));
      String layout = console.get("jobs/" + job + "/layout.json").text();
      String changed = layout.replace(disks.path("").toString(), others.path("").toString());
      assertNotEquals(layout, changed);
      request.put(field, Console.file(changed));
    }
    request.put("yes", true);
    console.done("migrations.json", request);
    disks.assertWhole(0);

    Map<String, Object> outside = console.drain(name, "c");
    String disk = "{'id':'x','path':'" + others.path("c") + "'";
    String layout =
        "{'format':'shunter-layout/1','disks':[{'id':'a'},{'id':'b'%s},{'id':'c'},"
            + disk
            + "%s}]}";
    String held = ",'items':['shelf 0/12.bin']";
    outside.put("current", Console.file(layout.formatted(held, "").replace('\'', '"')));
    outside.put("target", Console.file(layout.formatted("", held).replace('\'', '"')));
    outside.put("yes", true);
    JsonObject refused = console.await(console.start("migrations.json", outside));
    assertEquals(
        "disk x has no path; add it to the storage's settings", text(refused, "error.message"));
    for (String field : List.of("storage", "dir", "journal")) {
      Reply reply = console.post("scans.json", Map.of(field, others.path("a").toString()));
      assertEquals(field, text(reply.expect(400).json(), "error.field"));
    }
    others.assertWhole(Disks.FILES);
  }

  @Test
  void aMigrationIsStoppedThrottledAndResumed() throws IOException {
    allow();
    Map<String, Object> request = console.drain(name, "a");
    String job = startSlowly(request);
    console.post("migrations.json", request).expect(409);

    order("stop.json").expect(200);
    assertEquals("cancelled", text(console.await(job), "state"));
    awaitState("stopped");
    order("resume.json?throttle=fast").expect(400);
    order("resume.json").expect(202);
    Await.until("the second run", () -> objects(migration(), "events").size() == 4);
    assertEquals(10_000, whole(objects(migration(), "events").get(3), "throttle"));
    order("resume.json?throttle=none").expect(202);

    awaitState("finished");
    disks.assertWhole(0);
    assertEquals(
        List.of("start", "stop", "stopped", "resume", "stopped", "resume", "finished"),
        texts(objects(migration(), "events"), "kind"));
  }

  @Test
  void theSameRequestResumesAndAnAbortLeavesNothingBehind() throws IOException {
    allow();
    Map<String, Object> request = console.drain(name, "a");
    console.post("jobs/" + startSlowly(request) + "/cancel.json", "").expect(200);
    awaitState("stopped");
    startSlowly(request);
    assertEquals(1, console.migrations(name).size());

    order("abort.json").expect(202);

    awaitState("aborted");
    disks.assertWhole(Disks.FILES);
    order("resume.json").expect(409);
  }

  @Test
  void aMigrationTakesNoPlaceInTheQuotaAndStopsWithItsStorage() throws IOException {
    Path file = allow();
    String job = startSlowly(console.drain(name, "a"));
    console.deploy("dev.shunter.webconsole.cfg", "maxRunningJobs=1".getBytes(UTF_8));
    Await.until(
        "the quota", () -> whole(console.read("catalogue.json"), "quotas.runningJobs") == 1);
    console.done("plans.json", Samples.drain());

    Files.delete(file);
    assertEquals("cancelled", text(console.await(job), "state"));
    allow();

    assertEquals("stopped", text(migration(), "state"));
    order("resume.json?throttle=none").expect(202);
    awaitState("finished");
    disks.assertWhole(0);
  }

  @Test
  void aStorageThatHasChangedSinceTheDryRunIsLeftAlone() throws IOException {
    allow();
    String dryRun = text(console.done("migrations.json", console.drain(name, "a")), "id");
    Files.writeString(disks.path("a/shelf 0/0.bin"), "rewritten");

    JsonObject run = console.await(console.start("jobs/" + dryRun + "/confirm.json", ""));

    assertTrue(text(run, "error.message").contains("0.bin"), run::toString);
    assertEquals("unbegun", text(migration(), "state"));
    assertEquals(Disks.FILES, disks.on("a").size());
  }

  @Test
  void aDamagedJournalIsListedAsSuchAndTouchesNothing() throws IOException {
    allow();
    Path folder = disks.path("journals").resolve(name).resolve("20250101-000000-0000abcd");
    Files.writeString(Files.createDirectories(folder).resolve("journal"), "not a journal\n");

    assertEquals("unreadable", text(migration(), "state"));
    assertTrue(texts(migration(), "warnings").get(0).contains("damaged"), migration()::toString);
    order("resume.json").expect(409);
    console.post("migrations/..%2E/resume.json", "").expect(404);
  }

  @Test
  void aFileThatIsMisreadIsNamedAndNotUsed() throws IOException {
    String clean = new String(disks.configuration(), UTF_8);
    for (byte[] saved :
        List.of(
            ("\uFEFF" + clean).getBytes(UTF_8),
            clean.getBytes(UTF_16),
            clean.replace("dir=a", "dir=\u00e9").getBytes(ISO_8859_1),
            clean.replace("\"directories\"", "directories").getBytes(UTF_8),
            clean.replace("[", "[\n").getBytes(UTF_8))) {
      Path file = deploy(saved);

      JsonObject scan = console.await(console.start("scans.json", Map.of("storage", name)));

      assertTrue(
          text(scan, "error.message").startsWith(file.getFileName() + ": cannot be read"),
          scan::toString);
      Files.delete(file);
      Await.until("its removal", () -> entries().isEmpty());
    }
  }

  @Test
  void aSecretIsNeverShown() throws IOException {
    String secret = "open-sesame";
    configure(".secrets=[\"dir=d=" + disks.path(secret) + "\"]");

    JsonObject scan = console.await(console.start("scans.json", Map.of("storage", name)));

    assertTrue(
        text(scan, "error.message").startsWith("disk d: the directory *** does not exist"),
        scan::toString);
    for (String route :
        List.of(
            "storages.json",
            "jobs.json",
            "catalogue.json",
            "/system/console/services.json",
            "/system/console/status-Configurations.txt")) {
      assertFalse(console.get(route).expect(200).text().contains(secret), route);
    }
  }

  @Test
  void twoStoragesOfOneNameAreBothRefused() throws IOException {
    allow();
    console.deploy("dev.shunter.storage-twin.config", disks.configuration("name=\"" + name + "\""));
    Await.until("its twin", () -> entries().size() == 2);

    Reply reply = console.post("scans.json", Map.of("storage", name)).expect(503);

    assertTrue(reply.text().contains("several storages"), reply::text);
  }
}
