package dev.shunter.kafka.live.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertThrowsExactly;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.api.Monitor;
import dev.shunter.api.apply.Storage;
import dev.shunter.model.InputException;
import dev.shunter.model.ShunterException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClientSettingsTest {
  @TempDir Path folder;
  private ServerSocket silent;
  private String address;

  @BeforeEach
  void listen() throws IOException {
    silent = new ServerSocket(0, 50, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
    address = "127.0.0.1:" + silent.getLocalPort();
  }

  @AfterEach
  void stop() throws IOException {
    silent.close();
  }

  private Storage configured() {
    return Storage.of(Storage.KAFKA)
        .withBase(folder)
        .with(Storage.ADDRESS, address)
        .with(Storage.COMMAND_CONFIG, "client.properties");
  }

  private String scanFailure(Class<? extends Exception> kind, String settings) throws IOException {
    Files.writeString(folder.resolve("client.properties"), settings);
    return assertThrowsExactly(kind, () -> new KafkaStorage().scan(configured(), Monitor.NONE))
        .getMessage();
  }

  @ParameterizedTest
  @ValueSource(strings = {"ISO-8859-1", "UTF-8", "UTF-16LE", "UTF-16BE"})
  void readsTheFileAsEditorsSaveItAndTheFlagWins(String encoding) throws IOException {
    String mark = encoding.startsWith("UTF") ? "\ufeff" : "";
    Files.writeString(
        folder.resolve("client.properties"),
        mark + "client.id = caf\u00e9\r\nbootstrap.servers=\r\n",
        Charset.forName(encoding));
    Properties properties = ClientSettings.of(configured()).properties();
    assertEquals("caf\u00e9", properties.getProperty("client.id"));
    assertEquals(address, properties.getProperty("bootstrap.servers"));
  }

  @Test
  void refusesAMalformedAddressOrAMissingFile() {
    for (String wrong : new String[] {"", "127.0.0.1", address + "000", address + ","}) {
      Storage storage = Storage.of(Storage.KAFKA).with(Storage.ADDRESS, wrong);
      String message =
          assertThrows(InputException.class, () -> ClientSettings.of(storage)).getMessage();
      assertTrue(message.startsWith("--kafka takes HOST:PORT"), message);
    }
    String message =
        assertThrows(InputException.class, () -> ClientSettings.of(configured())).getMessage();
    assertTrue(
        message.startsWith("client.properties: --command-config cannot be read: no such file"),
        message);
  }

  @Test
  void namesTheFileWhoseSettingsTheClientRefuses() throws IOException {
    String protocol = scanFailure(InputException.class, "security.protocol=TLS");
    assertTrue(protocol.startsWith("client.properties: Invalid value TLS"), protocol);
    String store =
        scanFailure(
            InputException.class,
            "security.protocol=SSL\nssl.truststore.location=" + folder.resolve("lost.jks"));
    assertTrue(store.startsWith("client.properties: ") && store.contains("lost.jks"), store);
  }

  @Test
  void givesUpOnAServerThatNeverAnswers() throws IOException {
    String message =
        scanFailure(ShunterException.class, "default.api.timeout.ms=300\nrequest.timeout.ms=300");
    assertTrue(
        message.startsWith("Kafka at " + address + ": cannot connect: no answer in 300 ms"),
        message);
  }
}
