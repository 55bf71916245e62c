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
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Kafka as a storage system. The client's classes load only when a cluster is first reached. */
@Component
@ShunterStorage(name = Storage.KAFKA)
public final class KafkaStorage implements LayoutScanner, Mover {
  static final List<Option> OPTIONS =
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

  /** Creates the services. */
  public KafkaStorage() {}

  @Override
  public List<Option> scanOptions() {
    return OPTIONS;
  }

  @Override
  public List<Option> applyOptions() {
    return OPTIONS;
  }

  @Override
  public Layout scan(Storage storage, Monitor monitor) {
    try (Connection connection = Connection.open(ClientSettings.of(storage), monitor)) {
      return ClusterScan.layout(new Cluster(connection), monitor);
    }
  }

  @Override
  public MoverSession open(Job job) {
    Reassignments lists = new Reassignments(job.plan().problem());
    return new KafkaSession(
        job, lists, Connection.open(ClientSettings.of(job.storage()), job.monitor()));
  }
}
