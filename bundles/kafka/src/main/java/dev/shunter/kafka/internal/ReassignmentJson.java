package dev.shunter.kafka.internal;

import dev.shunter.api.format.Display;
import dev.shunter.api.format.Document;
import dev.shunter.api.format.Suggestions;
import dev.shunter.kafka.internal.replicas.Assignment;
import dev.shunter.kafka.internal.replicas.Partition;
import dev.shunter.kafka.internal.replicas.Replicas;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads one JSON object of kafka-reassign-partitions, and refuses what that tool refuses. */
final class ReassignmentJson {
  private static final List<String> ROOT_FIELDS = List.of("version", "partitions");
  private static final List<String> FIELDS = List.of("topic", "partition", "replicas", "log_dirs");

  private final Json json;
  private final Assignment assignment = new Assignment();
  private final Set<String> ignored = new LinkedHashSet<>();

  private ReassignmentJson(Json json) {
    this.json = json;
  }

  /** Returns nothing for an object of another kind, such as the list of topics for --generate. */
  static Optional<Assignment> read(Document document, Transcript text) throws IOException {
    ReassignmentJson reading = new ReassignmentJson(new Json(document.name(), text));
    reading.json.root(reading::rootField);
    if (reading.assignment.isEmpty()) {
      return Optional.empty();
    }
    if (!reading.ignored.isEmpty()) {
      document.warn(
          "fields that Apache Kafka does not know are ignored: "
              + Display.some(List.copyOf(reading.ignored)));
    }
    return Optional.of(reading.assignment);
  }

  private void rootField(String name) throws IOException {
    switch (name) {
      case "version" -> {
        String version = json.text();
        if (!version.equals("1")) {
          throw new IllegalArgumentException(
              "Kafka knows only version 1, not " + Display.quoted(version));
        }
      }
      case "partitions" -> {
        json.array(() -> new Entry().read());
        if (assignment.isEmpty()) {
          throw new IllegalArgumentException("the list is empty; name at least one partition");
        }
      }
      case "partition" -> json.skip();
      default -> unknown(name, ROOT_FIELDS);
    }
  }

  /** Other tools add fields of their own, but one that is nearly Kafka's is a slip. */
  private void unknown(String name, List<String> known) throws IOException {
    if (!ignored.contains(name)) {
      Optional<String> meant = Suggestions.nearest(name, known);
      if (meant.isPresent()) {
        throw new IllegalArgumentException("unknown field; did you mean " + meant.get() + "?");
      }
      ignored.add(name);
    }
    json.skip();
  }

  /** One partition's entry. */
  private final class Entry {
    private @Nullable String topic;
    private @Nullable Integer number;
    private @Nullable List<Integer> brokers;
    private @Nullable List<String> logDirs;

    void read() throws IOException {
      json.object(this::field);
      Partition partition =
          new Partition(Json.given(topic, "topic"), Json.given(number, "partition"));
      List<Integer> replicas = Json.given(brokers, "replicas");
      if (logDirs != null && logDirs.size() != replicas.size()) {
        throw new IllegalArgumentException(
            "%s has %d log_dirs for %d replicas; give one for each, or none"
                .formatted(partition, logDirs.size(), replicas.size()));
      }
      assignment.add(
          partition,
          new Replicas(replicas, logDirs == null ? List.of() : logDirs),
          Optional.empty());
    }

    private void field(String name) throws IOException {
      switch (name) {
        case "topic" -> topic = Values.topic(json.text());
        case "partition" -> number = Values.partition(json.text());
        case "replicas" -> brokers = json.list(() -> Values.broker(json.text()));
        case "log_dirs" -> logDirs = json.skipNull() ? null : json.list(this::logDir);
        default -> unknown(name, FIELDS);
      }
    }

    private String logDir() throws IOException {
      String dir = json.text();
      return dir.equals(Replicas.ANY) ? Replicas.ANY : dir;
    }
  }
}
