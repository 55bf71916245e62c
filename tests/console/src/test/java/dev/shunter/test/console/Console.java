package dev.shunter.test.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.shunter.harness.Await;
import dev.shunter.harness.Migrate;
import dev.shunter.harness.Result;
import dev.shunter.harness.Running;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** A running {@code migrate console}, and a client of its routes. */
final class Console implements AutoCloseable {
  private final HttpClient http =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();
  private final Path directory;
  private final Path deploy;
  private final Running process;
  final URI page;
  final String password;

  record Reply(HttpResponse<byte[]> response) {
    int status() {
      return response.statusCode();
    }

    String text() {
      return new String(response.body(), UTF_8);
    }

    String header(String name) {
      return response.headers().firstValue(name).orElse("");
    }

    JsonObject json() {
      return JsonParser.parseString(text()).getAsJsonObject();
    }

    Reply expect(int expected) {
      assertEquals(expected, status(), () -> response.request() + ": " + text());
      return this;
    }
  }

  /** Starts it on a free port. With an empty password it makes one. */
  Console(Path directory, String chosenPassword, Object... flags) throws IOException {
    this.directory = directory;
    deploy = Files.createDirectories(directory.resolve("deploy"));
    process =
        Migrate.in(directory)
            .env("MIGRATE_PASSWORD", chosenPassword)
            .env("MIGRATE_DEPLOY", deploy)
            .env("MIGRATE_CONFIG", deploy)
            .start(Stream.concat(Stream.of("console", "--port", 0), Stream.of(flags)).toArray());
    page = URI.create(process.awaitOut("(http://\\S+)\\s").group(1));
    String printed = process.awaitOut("Password: (.*)\n").group(1);
    password = chosenPassword.isEmpty() ? printed : chosenPassword;
    Await.until("the plugin", () -> get("catalogue.json").status() == 200);
  }

  static String login(String user, String password) {
    return "Basic " + Base64.getEncoder().encodeToString((user + ":" + password).getBytes(UTF_8));
  }

  /** Starts a request without a login, for a route or for a path from the server's root. */
  HttpRequest.Builder anonymous(String route) {
    return HttpRequest.newBuilder(
        route.startsWith("/") ? page.resolve(route) : URI.create(page + "/api/v1/" + route));
  }

  HttpRequest.Builder request(String route) {
    return anonymous(route).header("Authorization", login("admin", password));
  }

  HttpRequest.Builder posting(String route, Object body) {
    return request(route)
        .header("Content-Type", "application/json")
        .POST(BodyPublishers.ofString(body instanceof String s ? s : new Gson().toJson(body)));
  }

  Reply send(HttpRequest.Builder request) {
    try {
      return new Reply(http.send(request.build(), BodyHandlers.ofByteArray()));
    } catch (IOException e) {
      throw new UncheckedIOException(process.toString(), e);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  Reply get(String route) {
    return send(request(route));
  }

  JsonObject read(String route) {
    return get(route).expect(200).json();
  }

  Reply post(String route, Object body) {
    return send(posting(route, body));
  }

  /** Starts a job and returns its id. */
  String start(String route, Object body) {
    return Json.text(post(route, body).expect(202).json(), "id");
  }

  /** Returns a job's status once it has ended. */
  JsonObject await(String id) {
    String route = "jobs/" + id + ".json";
    Await.until("the job", () -> !Json.text(read(route + "?wait=5"), "state").equals("running"));
    return read(route);
  }

  /** Runs a job that must succeed, and returns its status. */
  JsonObject done(String route, Object body) {
    JsonObject job = await(start(route, body));
    assertEquals("done", Json.text(job, "state"), job::toString);
    return job;
  }

  List<String> algorithms() {
    return Json.texts(Json.objects(read("catalogue.json"), "algorithms"), "name");
  }

  /** Puts a complete file in the watched folder, and returns where it is. */
  Path deploy(String name, byte[] content) throws IOException {
    Path whole = Files.write(directory.resolve(name), content);
    return Files.move(whole, deploy.resolve(name), StandardCopyOption.ATOMIC_MOVE);
  }

  /** Scans a storage, and returns a request for the migration that drains one of its disks. */
  Map<String, Object> drain(String storage, String disk) {
    Object scan = layoutOf(done("scans.json", Map.of("storage", storage)));
    Object target = layoutOf(done("targets.json", Map.of("current", scan, "drain", List.of(disk))));
    return new HashMap<>(Map.of("storage", storage, "current", scan, "target", target));
  }

  private static Map<String, String> layoutOf(JsonObject job) {
    return Map.of("job", Json.text(job, "id"));
  }

  /** Returns the migrations of a storage, the latest first. */
  List<JsonObject> migrations(String storage) {
    return Json.objects(read("migrations.json"), "migrations").stream()
        .filter(migration -> Json.text(migration, "storage").equals(storage))
        .toList();
  }

  /** Sends a signal to the console, and waits for its end. */
  Result end(Consumer<Running> signal) {
    signal.accept(process);
    return process.await();
  }

  static Map<String, String> file(String text) {
    return Map.of("text", text);
  }

  @Override
  public void close() {
    process.close();
  }
}
