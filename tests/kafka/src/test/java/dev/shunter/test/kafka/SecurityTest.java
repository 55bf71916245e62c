package dev.shunter.test.kafka;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.shunter.brokers.Brokers;
import dev.shunter.harness.Result;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.ScramCredentialInfo;
import org.apache.kafka.clients.admin.ScramMechanism;
import org.apache.kafka.clients.admin.UserScramCredentialUpsertion;
import org.junit.jupiter.api.Test;

/** TLS and SASL through --command-config. */
class SecurityTest extends ClusterCase {
  private static final String PASSWORD = "correct-horse";

  private void configure(String password) throws IOException {
    Files.writeString(
        folder.resolve("client.properties"),
        """
        default.api.timeout.ms=120000
        security.protocol=SASL_SSL
        ssl.truststore.location=%s
        ssl.truststore.password=%s
        sasl.mechanism=SCRAM-SHA-256
        sasl.jaas.config=org.apache.kafka.common.security.scram.ScramLoginModule required \
        username="mover" password="%s";
        """
            .formatted(brokers.keyStore(), Brokers.STORE_PASSWORD, password));
  }

  private Result logInAndScan() {
    return migrate.run(
        "scan",
        "--kafka",
        address,
        "--command-config",
        "client.properties",
        "--out",
        "current.json");
  }

  @Test
  void scansAndAppliesOverTlsWithALoginThatStaysSecret() throws IOException {
    ScramCredentialInfo kind = new ScramCredentialInfo(ScramMechanism.SCRAM_SHA_256, 4096);
    Operator.get(
        operator
            .admin()
            .alterUserScramCredentials(
                List.of(new UserScramCredentialUpsertion("mover", kind, PASSWORD)))
            .all());
    operator.create("t", List.of(List.of(1)));
    address = brokers.secureAddress(1);

    configure("wrong-" + PASSWORD);
    String refusal = logInAndScan().expect(1).err();
    assertSays(refusal, "cannot connect: Authentication failed", "--command-config");
    assertEquals(1, refusal.lines().count(), refusal);
    assertFalse(refusal.contains(PASSWORD));

    configure(PASSWORD);
    assertFalse(logInAndScan().expect(0).err().contains("SLF4J"));
    write("target.json", "t", "[3]");
    apply("--yes", "--command-config", "client.properties").await().expect(0);
    Operator.eventually(List.of(List.of(3)), () -> operator.replicas("t"));
    try (Stream<Path> files = Files.walk(folder.resolve("journal"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        assertFalse(Files.readString(file, StandardCharsets.ISO_8859_1).contains(PASSWORD));
      }
    }
  }
}
