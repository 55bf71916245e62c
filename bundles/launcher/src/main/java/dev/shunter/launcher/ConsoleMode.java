package dev.shunter.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintStream;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ServerSocket;
import java.net.URI;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.osgi.framework.BundleException;
import org.osgi.framework.ServiceReference;

/** {@code migrate console}: the Felix Web Console on the loopback address, behind a password. */
final class ConsoleMode {
  private static final String HOST = "127.0.0.1";
  private static final String USER = "admin";
  private static final int DEFAULT_PORT = 8080;
  private static final int HIGHEST_PORT = 65_535;
  private static final int PASSWORD_BYTES = 15;
  private static final long START_SECONDS = 120;
  private static final long POLL_MILLIS = 20;
  private static final String HELP =
      """
      Serve the Web Console on 127.0.0.1 until stopped.

      Usage: %1$s console [--port N]

        --port N   The port to listen on (8080); 0 takes any free one.

      The user is admin. MIGRATE_PASSWORD sets the password; without it one is made and printed.

      Examples:
        %1$s console
        %1$s console --port 9000
      """;

  private ConsoleMode() {}

  static int run(Container.Builder setup, List<String> words, PrintStream out, Signals signals)
      throws IOException, BundleException, InterruptedException {
    if (words.contains("--help") || words.contains("-h")) {
      out.print(HELP.formatted(System.getProperty("shunter.program", "migrate")));
      return 0;
    }
    int port = port(words);
    String given = System.getenv().getOrDefault("MIGRATE_PASSWORD", "");
    if (given.equals(USER)) {
      throw LaunchException.usage(
          "MIGRATE_PASSWORD must not be admin; choose another, or unset it to have one made");
    }
    String password = given.isEmpty() ? newPassword() : given;
    checkFree(port);
    System.setProperty("org.ops4j.pax.logging.DefaultServiceLog.level", "WARN");
    setup
        .frontEnd("console")
        .property("org.apache.felix.http.host", HOST)
        .property("shunter.console.guard", "true")
        .property("org.osgi.service.http.port", String.valueOf(port))
        .property("felix.webconsole.username", USER)
        .property("felix.webconsole.password", hashed(password));
    try (Container container = setup.start()) {
      String address = awaitAddress(container);
      out.print(
          """
          Shunter console: %s
          User: %s
          Password: %s
          Stop it with Ctrl-C.
          """
              .formatted(address, USER, given.isEmpty() ? password : "as in MIGRATE_PASSWORD"));
      return signals.cancelling(container::awaitStop);
    }
  }

  private static int port(List<String> words) {
    if (words.isEmpty()) {
      return DEFAULT_PORT;
    }
    String[] parts = String.join("=", words).split("=", 2);
    if (!parts[0].equals("--port")) {
      throw LaunchException.usage(
          "unexpected argument " + words.get(0) + "; the console takes only --port N");
    }
    if (parts.length < 2
        || !parts[1].matches("\\d{1,5}")
        || Integer.parseInt(parts[1]) > HIGHEST_PORT) {
      throw LaunchException.usage("--port needs one number from 0 to " + HIGHEST_PORT);
    }
    return Integer.parseInt(parts[1]);
  }

  /** Jetty would only log a port that is taken, and go on without one. */
  private static void checkFree(int port) {
    try (ServerSocket probe = new ServerSocket()) {
      probe.bind(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port));
    } catch (IOException taken) {
      throw LaunchException.failure(
          "cannot listen on %s:%s: %s; choose another port with --port N"
              .formatted(HOST, port, taken.getMessage()));
    }
  }

  private static String newPassword() {
    byte[] random = new byte[PASSWORD_BYTES];
    new SecureRandom().nextBytes(random);
    return Base64.getUrlEncoder().encodeToString(random);
  }

  /** The Web Console shows its own settings, so it gets the password only as a hash. */
  private static String hashed(String password) {
    try {
      byte[] hash = MessageDigest.getInstance("SHA-256").digest(password.getBytes(UTF_8));
      return "{sha-256}" + Base64.getEncoder().encodeToString(hash);
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("every Java runtime has SHA-256", impossible);
    }
  }

  /** Jetty and the Web Console start on threads of their own. Both are up once a login is asked. */
  private static String awaitAddress(Container container) throws IOException, InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(START_SECONDS);
    while (System.nanoTime() - deadline < 0) {
      for (ServiceReference<?> server :
          container.references(
              "org.osgi.service.servlet.runtime.HttpServiceRuntime",
              "(org.osgi.service.http.port=*)")) {
        Object port = server.getProperty("org.osgi.service.http.port");
        String address = "http://" + HOST + ":" + port + "/system/console/migrate";
        if (asksForLogin(address)) {
          return address;
        }
      }
      Thread.sleep(POLL_MILLIS);
    }
    throw LaunchException.failure("the Web Console did not start in " + START_SECONDS + " s");
  }

  private static boolean asksForLogin(String address) throws IOException {
    HttpURLConnection request =
        (HttpURLConnection) URI.create(address).toURL().openConnection(Proxy.NO_PROXY);
    request.setReadTimeout((int) TimeUnit.SECONDS.toMillis(START_SECONDS));
    try {
      return request.getResponseCode() == HttpURLConnection.HTTP_UNAUTHORIZED;
    } catch (IOException notYet) {
      return false;
    } finally {
      request.disconnect();
    }
  }
}
