package dev.shunter.test.felix;

import static dev.shunter.test.felix.Texts.assertHas;
import static dev.shunter.test.felix.Texts.assertLacks;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.shunter.harness.Await;
import dev.shunter.harness.Migrate;
import dev.shunter.harness.Running;
import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Path;
import java.util.Base64;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How {@code migrate console} starts, and whom it lets in. */
@Tag("slow")
class ConsoleLaunchTest {
  @TempDir Path folder;

  @Test
  void makesAPasswordAndTakesNoOther() throws IOException {
    try (Running console = Migrate.in(folder).start("console", "--port", 0)) {
      String address =
          console.awaitOut("http://127\\.0\\.0\\.1:\\d+/system/console/migrate").group();
      String password = console.awaitOut("Password: (\\S{16,})\n").group(1);
      awaitPage(address, password);
      assertEquals(401, status(address, "admin:admin"));
      assertEquals(401, status(address, "admin:"));
      awaitPage(address.replace("migrate", "components"), password);
      console.terminate();
      assertEquals("", console.await().expect(143).err());
    }
  }

  @Test
  void takesThePasswordFromTheEnvironmentAndKeepsItToItself() throws IOException {
    String password = "{sha-256}a: ${b}";
    try (Running console =
        Migrate.in(folder).env("MIGRATE_PASSWORD", password).start("console", "--port=0")) {
      String address = console.awaitOut("(http://\\S+)\n").group(1);
      awaitPage(address, password);
      assertEquals(401, status(address, "admin:admin"));
      console.terminate();
      assertLacks(console.await().toString(), password);
    }
  }

  @Test
  void refusesTheStockPasswordABadPortAndABusyOne() throws IOException {
    Migrate migrate = Migrate.in(folder);
    assertHas(
        migrate.env("MIGRATE_PASSWORD", "admin").run("console", "--port", 0).expect(2).err(),
        "must not be admin");
    assertHas(migrate.run("console", "--port", 70_000).expect(2).err(), "--port");
    try (ServerSocket busy = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      assertHas(
          migrate.run("console", "--port", busy.getLocalPort()).expect(1).err(),
          "cannot listen on 127.0.0.1:" + busy.getLocalPort());
    }
  }

  @Test
  void refusesStorageFlagsThatNameNoStorage() {
    Migrate migrate = Migrate.in(folder);
    assertHas(
        migrate.run("console", "--port", 0, "--journals", "j").expect(2).err(),
        "name the storage with");
    assertHas(
        migrate.run("console", "--port", 0, "--storage", "kafak").expect(2).err(),
        "did you mean kafka");
    assertHas(
        migrate.run("console", "--port", 0, "--dirs", "a=b").expect(2).err(), "did you mean --dir");
    assertHas(migrate.run("console", "--help").expect(0).out(), "--journals DIR");
  }

  /** The login is up when the address is printed; each page joins in its own time. */
  private static void awaitPage(String address, String password) {
    Await.until(
        address, () -> assertDoesNotThrow(() -> status(address, "admin:" + password)) == 200);
  }

  private static int status(String address, String login) throws IOException {
    HttpURLConnection request =
        (HttpURLConnection) URI.create(address).toURL().openConnection(Proxy.NO_PROXY);
    request.setRequestProperty(
        "Authorization", "Basic " + Base64.getEncoder().encodeToString(login.getBytes(UTF_8)));
    try {
      return request.getResponseCode();
    } finally {
      request.disconnect();
    }
  }
}
