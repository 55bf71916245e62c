package dev.shunter.test.console;

import static dev.shunter.test.console.Json.objects;
import static dev.shunter.test.console.Json.text;
import static dev.shunter.test.console.Json.texts;
import static dev.shunter.test.console.Json.whole;
import static dev.shunter.test.console.Samples.drain;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import dev.shunter.harness.Await;
import dev.shunter.test.console.Console.Reply;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.Socket;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The login, the cross-site check and the limits, on a console that made its own password. */
class GuardsTest {
  private static final String PAGE = "/system/console/migrate";
  private static final int MEBIBYTE = 1 << 20;

  @TempDir static Path directory;
  private static Console console;

  @BeforeAll
  static void startAndLowerTheLimits() throws IOException {
    console = new Console(directory, "");
    JsonObject quotas = console.read("catalogue.json").getAsJsonObject("quotas");
    assertEquals(64 * MEBIBYTE, whole(quotas, "requestBytes"));
    console.deploy("stall.jar", StallingAddOn.jar());
    console.deploy("dev.shunter.webconsole.cfg", "maxUploadMiB=1\nmaxKeptJobs=3\n".getBytes(UTF_8));
    Await.until("the add-on", () -> console.algorithms().contains("stall"));
    Await.until("the limits", () -> whole(console.read("catalogue.json"), "quotas.keptJobs") == 3);
  }

  @AfterAll
  static void stop() {
    console.close();
  }

  @ParameterizedTest
  @CsvSource({
    "GET, " + PAGE,
    "GET, " + PAGE + "/page/main.js",
    "GET, catalogue.json",
    "GET, examples/retire.json",
    "GET, jobs.json",
    "GET, jobs/ID.json",
    "GET, jobs/ID/activity.json",
    "GET, jobs/ID/steps.json",
    "GET, jobs/ID/disks.json",
    "GET, jobs/ID/items.json",
    "GET, jobs/ID/item.json?id=a",
    "GET, jobs/ID/plan.csv",
    "GET, jobs/ID/target.json",
    "GET, jobs/ID/layout.json",
    "GET, storages.json",
    "GET, migrations.json",
    "POST, scans.json",
    "POST, migrations.json",
    "POST, jobs/ID/confirm.json",
    "POST, plans.json",
    "POST, comparisons.json",
    "POST, targets.json",
    "POST, jobs/ID/cancel.json",
    "DELETE, jobs/ID.json"
  })
  void everyRouteNeedsTheLogin(String method, String template) {
    String route = template.replace("ID", text(console.done("plans.json", drain()), "id"));
    var request = console.anonymous(route).method(method, BodyPublishers.noBody());
    console.send(request).expect(401);
    console.send(request.setHeader("Authorization", Console.login("admin", "admin"))).expect(401);
    Reply granted =
        console.send(request.setHeader("Authorization", Console.login("admin", console.password)));
    assertTrue(List.of(200, 204, 409, 415).contains(granted.status()), granted::text);
  }

  @ParameterizedTest
  @CsvSource({
    "Sec-Fetch-Site, cross-site",
    "Sec-Fetch-Site, same-site",
    "Origin, http://127.0.0.1:1",
    "Origin, null"
  })
  void crossSiteChangesAreRefused(String header, String value) {
    String id = text(console.done("plans.json", drain()), "id");
    List<String> before = texts(objects(console.read("jobs.json"), "jobs"), "id");

    console.send(console.posting("plans.json", drain()).header(header, value)).expect(403);
    console
        .send(console.request("jobs/" + id + ".json").DELETE().header(header, value))
        .expect(403);
    console.send(console.posting("/system/console/bundles", "").header(header, value)).expect(403);

    assertEquals(before, texts(objects(console.read("jobs.json"), "jobs"), "id"));
  }

  @Test
  void aPostFromTheConsoleItselfPassesButNoFormPostDoes() {
    String origin = "http://" + console.page.getAuthority();
    var request = console.posting("plans.json", drain()).header("Origin", origin);
    console.await(text(console.send(request).expect(202).json(), "id"));
    console.send(request.setHeader("Content-Type", "text/plain")).expect(415);
  }

  @Test
  void noRouteReadsAFileThatTheCallerNames() throws IOException {
    String path = Files.writeString(directory.resolve("own.csv"), Samples.CURRENT).toString();
    for (Object current : List.of(path, Map.of("path", path), Map.of("name", path))) {
      console.post("plans.json", drain("current", current)).expect(400);
    }
    Map<String, String> named = Map.of("name", path, "text", path);
    JsonObject job = console.await(console.start("plans.json", drain("current", named)));
    assertEquals("failed", text(job, "state"));
    console.get("examples/own.json").expect(404);
    console.get(PAGE + "/page/Site.class").expect(404);
    console.get(PAGE + "/page/absent.js").expect(404);
  }

  @Test
  void anUploadBeyondTheLimitIsRefusedWhetherOrNotItSaysHowLongItIs() throws IOException {
    byte[] fits = ("{" + " ".repeat(MEBIBYTE - 2) + "}").getBytes(UTF_8);
    byte[] over = ("{" + " ".repeat(MEBIBYTE - 1) + "}").getBytes(UTF_8);
    var request = console.posting("plans.json", "");
    console.send(request.POST(BodyPublishers.ofByteArray(fits))).expect(400);
    console
        .send(request.POST(BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(over))))
        .expect(413);

    try (Socket socket = new Socket(console.page.getHost(), console.page.getPort())) {
      String headersOnly =
          String.join(
              "\r\n",
              "POST " + PAGE + "/api/v1/plans.json HTTP/1.1",
              "Host: " + console.page.getAuthority(),
              "Authorization: " + Console.login("admin", console.password),
              "Content-Type: application/json",
              "Expect: 100-continue",
              "Content-Length: 9000000000\r\n\r\n");
      socket.getOutputStream().write(headersOnly.getBytes(UTF_8));
      assertEquals("HTTP/1.1 413", new String(socket.getInputStream().readNBytes(12), UTF_8));
    }
  }

  @Test
  void aMalformedRequestIsRefusedInWords() {
    String deep = "{\"add\":" + "[".repeat(100_000);
    String wide = "{\"add\":[" + "0,".repeat(200_000) + "0]}";
    for (String body : List.of("", "[]", "{", "{} {}", "{\"seed\":1,\"seed\":2}", deep, wide)) {
      Reply reply = console.post("plans.json", body).expect(400);
      assertFalse(text(reply.json(), "error.message").contains("Exception"), reply::text);
    }
    assertEquals("POST", console.get("plans.json").expect(405).header("Allow"));
    console.get("jobs/none.json").expect(404);
    console.get("jobs").expect(404);
  }

  @Test
  void aThirdJobIsRefusedUntilOneOfTwoIsCancelled() {
    String first = console.start("plans.json", drain("algorithm", "stall"));
    String second = console.start("plans.json", drain("algorithm", "stall"));
    String status = "jobs/" + first + ".json";
    Await.until(
        "progress", () -> text(console.read(status), "progress.stage").contains("stalling"));
    console.get("jobs/" + first + "/plan.json").expect(409);
    console.post("plans.json", drain()).expect(429);

    console.post("jobs/" + first + "/cancel.json", "").expect(200);
    assertEquals("cancelled", text(console.await(first), "state"));
    console.done("plans.json", drain());
    assertEquals("running", text(console.read("jobs/" + second + ".json"), "state"));

    console.post("jobs/" + second + "/cancel.json", "").expect(200);
    console.await(second);
  }

  @Test
  void theResultUsedLongestAgoIsDropped() {
    String[] routes = new String[4];
    for (int job = 0; job < routes.length; job++) {
      routes[job] = "jobs/" + text(console.done("plans.json", drain()), "id") + ".json";
      console.read(routes[0]);
    }
    console.get(routes[1]).expect(404);
    console.get(routes[2]).expect(200);
    console.send(console.request(routes[2]).DELETE()).expect(204);
    console.get(routes[2]).expect(404);
  }

  @Test
  void theBareAddressLeadsToThePage() {
    assertEquals(
        PAGE,
        console
            .send(console.anonymous("/"))
            .expect(302)
            .header("Location")
            .replaceFirst("^http://[^/]*", ""));
  }
}
