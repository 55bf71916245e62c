package dev.shunter.test.karaf;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.harness.Await;
import dev.shunter.harness.Ports;
import dev.shunter.harness.Project;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** Installs the KAR into a real Karaf and uses it from Karaf's own console. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class KarafTest {
  private static final String PLAN = "migrate:plan current.json target.csv";
  private static final HttpClient HTTP = HttpClient.newHttpClient();

  @TempDir static Path home;
  private static Karaf karaf;

  @BeforeAll
  static void install() throws IOException {
    karaf = new Karaf(home);
  }

  @AfterAll
  static void stop() {
    if (karaf != null) {
      karaf.close();
    }
  }

  private static void assertPrints(String expected, String command) {
    String printed = karaf.execute(command);
    assertTrue(printed.contains(expected), printed);
  }

  @Test
  void plansVerifiesAndReportsBadInput() {
    assertPrints("3 rounds, optimal", PLAN);
    karaf.execute(PLAN + " --format json --out plan.json");
    assertPrints("is valid: 3 rounds", "migrate:verify current.json target.csv plan.json");
    assertPrints("did you mean kkw?", PLAN + " --algorithm kkv");
  }

  @Test
  void anAddOnComesAndGoesThroughTheDeployFolder() throws IOException {
    karaf.deployFirstFit();
    assertPrints("algorithm first-fit, correspondence direct", PLAN + " --algorithm first-fit");
    karaf.removeFirstFit();
  }

  /** It comes last, since Karaf may deliver a setting a second time, from the file it saved. */
  @Test
  @Order(Integer.MAX_VALUE)
  void defaultsChangeWithoutARestart() {
    assertPrints("3 rounds", PLAN);
    karaf.execute("config:property-set -p dev.shunter.planner max-parallel 1");
    karaf.awaitPrints("7 rounds", PLAN);
  }

  @Test
  void aFailureDrivesTheRestOfTheLine() {
    assertPrints("status=2", "migrate:plan absent; echo status=$status");
    assertPrints("status=2", "if { true } { migrate:plan absent || echo status=$status }");
    String skipped = karaf.execute("migrate:plan absent && echo status=$status");
    assertTrue(skipped.contains("error: absent"), skipped);
    assertFalse(skipped.contains("status=2") || skipped.contains("Error executing"), skipped);
  }

  @Test
  void thePageJoinsAWebConsoleBehindItsLogin() throws Exception {
    int port = Ports.reserve();
    String password = UUID.randomUUID().toString();
    karaf.execute("system:property org.apache.felix.http.host 127.0.0.1");
    karaf.execute("system:property org.osgi.service.http.port " + port);
    karaf.execute("system:property felix.webconsole.password " + password);
    for (String name :
        List.of(
            "commons-io",
            "org.apache.felix.http.servlet-api",
            "commons-fileupload",
            "org.apache.felix.http.jetty",
            "org.apache.felix.webconsole")) {
      assertPrints(
          "Bundle ID", "bundle:install -s " + Karaf.DOWNLOADS.resolve(name + ".jar").toUri());
    }
    String installed = karaf.execute("feature:install shunter-webconsole");
    assertFalse(installed.contains("Error"), installed);

    String page = "http://127.0.0.1:" + port + "/system/console/migrate";
    String catalogue = page + "/api/v1/catalogue.json";
    Await.until("the server", () -> Ports.listening(port));
    Await.until("the page", () -> get(page, password).statusCode() == 200);
    assertTrue(get(catalogue, password).body().contains("weighted-matching"));
    assertEquals(401, get(catalogue, "wrong").statusCode());
    assertMigrates(page + "/api/v1/", password);
  }

  private static void assertMigrates(String api, String password) throws IOException {
    Path from = Files.createDirectory(home.resolve("a"));
    Path to = Files.createDirectory(home.resolve("b"));
    Files.writeString(from.resolve("file"), "content");
    String storage =
        """
        system="directories"
        settings=["dir=a=%s", "dir=b=%s"]
        journals="%s"
        """
            .formatted(from, to, home.resolve("journals"));
    Files.move(
        Files.writeString(home.resolve("storage"), storage),
        home.resolve("etc/dev.shunter.storage-media.config"));
    Await.until("the storage", () -> get(api + "storages.json", password).body().contains("media"));
    String drain =
        """
        {"storage": "media", "yes": true,
         "current": {"text": "disk,item\\na,file\\nb,"},
         "target": {"text": "disk,item\\na,\\nb,file"}}
        """;

    HttpResponse<String> job =
        send(
            HttpRequest.newBuilder(URI.create(api + "migrations.json?wait=25"))
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(drain)),
            password);

    assertFalse(job.body().contains("\"error\""), job::body);
    Await.until(
        "the migration", () -> get(api + "migrations.json", password).body().contains("finished"));
    assertEquals("content", Files.readString(to.resolve("file")));
    assertFalse(Files.exists(from.resolve("file")));
  }

  private static HttpResponse<String> get(String address, String password) {
    return send(HttpRequest.newBuilder(URI.create(address)), password);
  }

  private static HttpResponse<String> send(HttpRequest.Builder request, String password) {
    String login = Base64.getEncoder().encodeToString(("admin:" + password).getBytes(UTF_8));
    request.header("Authorization", "Basic " + login);
    return HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofString()).join();
  }

  @Test
  void theKarHasEveryBundleOfTheFelixDistribution() throws IOException {
    try (FileSystem kar = FileSystems.newFileSystem(Karaf.KAR);
        Stream<Path> entries = Files.walk(kar.getPath("repository"));
        Stream<Path> jars = Files.list(Project.distribution().resolve("bundles/core"))) {
      List<Path> packed = entries.filter(Files::isRegularFile).toList();
      for (Path jar : jars.toList()) {
        String artifact = jar.getFileName().toString().replace(".jar", "");
        Path same =
            packed.stream()
                .filter(entry -> entry.getParent().getParent().endsWith(artifact))
                .findAny()
                .orElseThrow(() -> new AssertionError("feature.xml lacks " + artifact));
        assertEquals(
            -1, Files.mismatch(jar, same), "feature.xml has another version of " + artifact);
      }
    }
  }
}
