package dev.shunter.kafka.live.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.shunter.api.apply.Storage;
import dev.shunter.api.format.Display;
import dev.shunter.model.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How to reach a cluster: the address, and the properties of --command-config. */
final class ClientSettings {
  private static final int LARGEST_FILE = 1 << 20;
  private static final int LAST_PORT = 65_535;
  private static final Pattern SERVER =
      Pattern.compile("(?:\\w+://)?(?:[\\w.-]+|\\[[\\w:.%]+]):(\\d{1,5})");

  private final String address;
  private final Optional<String> file;
  private final Properties properties = new Properties();

  private ClientSettings(String address, Optional<String> file) {
    this.address = address;
    this.file = file;
  }

  /** Reads the settings, or throws an InputException. */
  static ClientSettings of(Storage storage) {
    String address = storage.value(Storage.ADDRESS).orElse("");
    for (String server : address.split(",", -1)) {
      Matcher parts = SERVER.matcher(server.strip());
      if (!parts.matches() || Integer.parseInt(parts.group(1)) > LAST_PORT) {
        throw new InputException(
            "--kafka takes HOST:PORT, or several with commas between, not '" + address + "'");
      }
    }
    ClientSettings settings = new ClientSettings(address, storage.value(Storage.COMMAND_CONFIG));
    settings.properties.setProperty("client.id", "shunter");
    settings.properties.setProperty("metric.reporters", "");
    settings.file.ifPresent(name -> settings.load(storage, name));
    settings.properties.setProperty("bootstrap.servers", address);
    return settings;
  }

  private void load(Storage storage, String name) {
    try (InputStream stream = Files.newInputStream(storage.base().resolve(name))) {
      byte[] bytes = stream.readNBytes(LARGEST_FILE + 1);
      if (bytes.length > LARGEST_FILE) {
        throw new InputException(name, "it is larger than 1 MiB, so it is no properties file");
      }
      properties.load(new StringReader(decode(bytes)));
    } catch (IOException failure) {
      throw new InputException(name, "--command-config cannot be read: " + Display.reason(failure));
    } catch (IllegalArgumentException fault) {
      throw new InputException(name, "it cannot be read as properties: " + fault.getMessage());
    }
  }

  /** Kafka's tools read ISO 8859-1. Only a byte order mark says otherwise. */
  private static String decode(byte[] bytes) {
    String text = new String(bytes, ISO_8859_1);
    if (text.startsWith("\u00ef\u00bb\u00bf")) {
      return new String(bytes, UTF_8).substring(1);
    }
    boolean wide = text.startsWith("\u00ff\u00fe") || text.startsWith("\u00fe\u00ff");
    return wide ? new String(bytes, UTF_16) : text;
  }

  String address() {
    return address;
  }

  /** Returns the properties of the client, secrets included. */
  Properties properties() {
    return properties;
  }

  /** Returns the error for settings that the client refuses. */
  InputException refused(String cause) {
    return file.isEmpty() || cause.contains("bootstrap")
        ? new InputException("--kafka " + address + ": " + cause)
        : new InputException(file.get(), cause);
  }
}
