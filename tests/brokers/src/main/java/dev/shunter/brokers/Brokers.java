package dev.shunter.brokers;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.shunter.harness.Ports;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import kafka.tools.StorageTool;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;

/**
 * A real KRaft cluster on 127.0.0.1, inside this JVM: a controller, four brokers with a rack and
 * two log directories each, and a fifth broker in the first rack, which has registered and then
 * stopped.
 */
public final class Brokers implements AutoCloseable {
  /** The broker that is registered, but not running. */
  public static final int STOPPED = 5;

  /** Opens the {@link #keyStore}. */
  public static final String STORE_PASSWORD = "only-for-tests";

  private static final int CONTROLLER = 9;
  private static final String SHARED =
      """
      controller.listener.names=CONTROLLER
      listener.security.protocol.map=CONTROLLER:PLAINTEXT,OPEN:PLAINTEXT,SECURE:SASL_SSL
      inter.broker.listener.name=OPEN
      sasl.enabled.mechanisms=SCRAM-SHA-256
      listener.name.secure.scram-sha-256.sasl.jaas.config=\
      org.apache.kafka.common.security.scram.ScramLoginModule required;
      auto.create.topics.enable=false
      auto.leader.rebalance.enable=false
      offsets.topic.num.partitions=2
      group.initial.rebalance.delay.ms=0
      replica.fetch.max.bytes=65536
      replica.fetch.backoff.ms=100
      broker.heartbeat.interval.ms=200
      broker.session.timeout.ms=20000
      log.cleaner.dedupe.buffer.size=2097152
      log.index.size.max.bytes=65536
      num.network.threads=1
      num.io.threads=2
      background.threads=2
      """;

  private final Path home = Files.createTempDirectory("shunter-kafka").toRealPath();
  private final Map<Integer, KafkaRaftServer> servers = new ConcurrentHashMap<>();
  private final List<Integer> ports =
      Stream.generate(Ports::reserve).limit(2 * (CONTROLLER + 1)).toList();

  /** Starts the cluster, with the version of Kafka that is on the class path. */
  public Brokers() throws IOException, InterruptedException {
    makeCertificate();
    String clusterId = Uuid.randomUuid().toString();
    for (int node : List.of(CONTROLLER, 1, 2, 3, 4, STOPPED)) {
      format(node, clusterId);
      start(node);
    }
    stop(STOPPED);
  }

  private void makeCertificate() throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
    command.addAll(List.of("-genkeypair", "-keyalg", "EC", "-dname", "CN=broker"));
    command.addAll(List.of("-ext", "san=ip:127.0.0.1", "-storepass", STORE_PASSWORD));
    command.addAll(List.of("-keystore", keyStore().toString()));
    Process keytool = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(keytool.getInputStream().readAllBytes(), UTF_8);
    if (keytool.waitFor() != 0) {
      throw new IOException(output);
    }
  }

  private Properties settings(int node) throws IOException {
    Properties settings = new Properties();
    settings.load(new StringReader(SHARED));
    settings.setProperty("node.id", Integer.toString(node));
    settings.setProperty("controller.quorum.voters", CONTROLLER + "@" + address(CONTROLLER));
    settings.setProperty("log.dirs", logDir(node, "a") + "," + logDir(node, "b"));
    if (node == CONTROLLER) {
      settings.setProperty("process.roles", "controller");
      settings.setProperty("listeners", "CONTROLLER://" + address(node));
    } else {
      settings.setProperty("process.roles", "broker");
      settings.setProperty("broker.rack", "rack-" + (node == STOPPED ? 1 : node));
      settings.setProperty(
          "listeners", "OPEN://" + address(node) + ",SECURE://" + secureAddress(node));
      settings.setProperty("ssl.keystore.location", keyStore().toString());
      settings.setProperty("ssl.keystore.password", STORE_PASSWORD);
    }
    return settings;
  }

  private void format(int node, String clusterId) throws IOException {
    Path file = home.resolve(node + ".properties");
    try (OutputStream stream = Files.newOutputStream(file)) {
      settings(node).store(stream, null);
    }
    String[] arguments = {"format", "--cluster-id=" + clusterId, "--config", file.toString()};
    PrintStream quiet = new PrintStream(OutputStream.nullOutputStream(), false, UTF_8);
    if (StorageTool.execute(arguments, quiet) != 0) {
      throw new IOException("cannot format node " + node);
    }
  }

  /** Starts a broker that is stopped. */
  public void start(int node) throws IOException {
    KafkaRaftServer server =
        new KafkaRaftServer(KafkaConfig.fromProps(settings(node)), Time.SYSTEM);
    servers.put(node, server);
    server.startup();
  }

  /** Stops a running broker. */
  public void stop(int node) {
    KafkaRaftServer server = Objects.requireNonNull(servers.remove(node));
    server.shutdown();
    server.awaitShutdown();
  }

  /** Returns the brokers that run at the moment. */
  public List<Integer> running() {
    return servers.keySet().stream().filter(node -> node != CONTROLLER).toList();
  }

  /** Returns the address that needs no login. */
  public String address(int node) {
    return "127.0.0.1:" + ports.get(2 * node);
  }

  /** Returns the address that needs TLS and a SCRAM login. */
  public String secureAddress(int node) {
    return "127.0.0.1:" + ports.get(2 * node + 1);
  }

  /** Returns the store that has the brokers' certificate. */
  public Path keyStore() {
    return home.resolve("broker.p12");
  }

  /** Returns the path of a broker's directory "a" or "b". */
  public String logDir(int node, String name) {
    return home.resolve(node + name).toString();
  }

  @Override
  public void close() throws IOException {
    running().parallelStream().forEach(this::stop);
    stop(CONTROLLER);
    try (Stream<Path> files = Files.walk(home)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
