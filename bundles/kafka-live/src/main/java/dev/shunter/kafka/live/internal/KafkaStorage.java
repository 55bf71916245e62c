package dev.shunter.kafka.live.internal;

import dev.shunter.api.Monitor;
import dev.shunter.api.apply.Job;
import dev.shunter.api.apply.LayoutScanner;
import dev.shunter.api.apply.Mover;
import dev.shunter.api.apply.MoverSession;
import dev.shunter.api.apply.ShunterStorage;
import dev.shunter.api.apply.Storage;
import dev.shunter.api.option.Option;
import dev.shunter.kafka.internal.replicas.Reassignments;
import dev.shunter.model.Layout;
import dev.shunter.model.Problem;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;

/** Kafka as a storage system. The client's classes load only when a cluster is first reached. */
@Component
@ShunterStorage(name = Storage.KAFKA)
public final class KafkaStorage implements LayoutScanner, Mover {
  private static final List<Option> OPTIONS =
      List.of(
          Option.value(
                  "kafka",
                  "HOST:PORT",
                  "A broker of a live Kafka cluster, or several with commas between.")
              .selecting(Storage.ADDRESS),
          Option.value(
              Storage.COMMAND_CONFIG,
              "FILE",
              "Properties for Kafka's admin client, such as those for TLS and SASL."));

  private static final Option ELECT =
      Option.toggle(
          "elect", "On Kafka, make the first replica of each changed partition its leader.");

  /** Creates the services. */
  public KafkaStorage() {}

  @Override
  public List<Option> scanOptions() {
    return OPTIONS;
  }

  @Override
  public List<Option> applyOptions() {
    return Stream.concat(OPTIONS.stream(), Stream.of(ELECT)).toList();
  }

  @Override
  public Layout scan(Storage storage, Monitor monitor) {
    storage.allowOptions(scanOptions());
    try (Connection connection = Connection.open(ClientSettings.of(storage), monitor)) {
      return ClusterScan.layout(new Cluster(connection), monitor);
    }
  }

  @Override
  public MoverSession open(Job job) {
    Reassignments lists = new Reassignments(job.plan().problem());
    boolean elect = job.storage().toggle(ELECT.setting());
    Connection connection = connect(job);
    try {
      return new KafkaSession(new Run(job, lists, connection), elect);
    } catch (RuntimeException fault) {
      connection.close();
      throw fault;
    }
  }

  @Override
  public void recheck(Job job) {
    if (job.storage().toggle(ELECT.setting())) {
      job.monitor().warn("a finished journal elects no leaders; use kafka-leader-election");
    }
    Problem problem = job.plan().problem();
    try (Connection connection = connect(job)) {
      new Drain(problem, new Reassignments(problem), new Cluster(connection)).checkEmpty();
    }
  }

  @Override
  public void abortAgain(Job job) {
    try (Connection connection = connect(job)) {
      new Throttles(job, new Reassignments(job.plan().problem()), connection).restore();
    }
  }

  private Connection connect(Job job) {
    job.storage().allowOptions(applyOptions());
    Connection connection = Connection.open(ClientSettings.of(job.storage()), job.monitor());
    try {
      KafkaSession.checkCluster(job, new Cluster(connection));
      return connection;
    } catch (RuntimeException fault) {
      connection.close();
      throw fault;
    }
  }
}
