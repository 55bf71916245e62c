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
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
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
  private static final String PORT = "--port";

  private ConsoleMode() {}

  /** Tells whether a command line asks for the console itself. Its help comes from a command. */
  static boolean asked(List<String> words) {
    return words.indexOf("console") == 0 && !words.contains("--help") && !words.contains("-h");
  }

  static int run(Container.Builder setup, List<String> words, PrintStream out, Signals signals)
      throws IOException, BundleException, InterruptedException {
    List<String> others = new ArrayList<>(words.subList(1, words.size()));
    int port = takePort(others);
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
      if (!others.isEmpty()) {
        int exitCode = container.enter("command", words);
        if (exitCode != 0) {
          return exitCode;
        }
        awaitStorage(container);
      }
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

  /** Removes the port from the words. The framework needs it before any command can read them. */
  private static int takePort(List<String> words) {
    for (int at = 0; at < words.size(); at++) {
      String[] parts = words.get(at).split("=", 2);
      if (parts[0].equals(PORT)) {
        words.remove(at);
        String port = parts.length > 1 ? parts[1] : at < words.size() ? words.remove(at) : "";
        if (!port.matches("\\d{1,5}") || Integer.parseInt(port) > HIGHEST_PORT) {
          throw LaunchException.usage(PORT + " needs one number from 0 to " + HIGHEST_PORT);
        }
        return Integer.parseInt(port);
      }
    }
    return DEFAULT_PORT;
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

  /** Configuration Admin delivers on a thread of its own. */
  private static void awaitStorage(Container container) throws IOException, InterruptedException {
    await(
        "the storage",
        () ->
            container
                .references("dev.shunter.api.storage.ConfiguredStorage", "(name=default)")
                .stream()
                .findAny());
  }

  /** Jetty and the Web Console start on threads of their own. Both are up once a login is asked. */
  private static String awaitAddress(Container container) throws IOException, InterruptedException {
    return await(
        "the Web Console",
        () -> {
          for (ServiceReference<?> server :
              container.references(
                  "org.osgi.service.servlet.runtime.HttpServiceRuntime",
                  "(org.osgi.service.http.port=*)")) {
            Object port = server.getProperty("org.osgi.service.http.port");
            String address = "http://" + HOST + ":" + port + "/system/console/migrate";
            if (asksForLogin(address)) {
              return Optional.of(address);
            }
          }
          return Optional.empty();
        });
  }

  private interface Search<T> {
    Optional<T> find() throws IOException;
  }

  private static <T> T await(String what, Search<T> search)
      throws IOException, InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(START_SECONDS);
    while (System.nanoTime() - deadline < 0) {
      Optional<T> found = search.find();
      if (found.isPresent()) {
        return found.get();
      }
      Thread.sleep(POLL_MILLIS);
    }
    throw LaunchException.failure(what + " did not start in " + START_SECONDS + " s");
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
