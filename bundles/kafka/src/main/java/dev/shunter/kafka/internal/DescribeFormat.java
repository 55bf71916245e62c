package dev.shunter.kafka.internal;

import dev.shunter.api.format.Display;
import dev.shunter.api.format.Document;
import dev.shunter.api.format.LayoutFormat;
import dev.shunter.kafka.internal.replicas.Assignment;
import dev.shunter.kafka.internal.replicas.Partition;
import dev.shunter.kafka.internal.replicas.Reassigning;
import dev.shunter.kafka.internal.replicas.Replicas;
import dev.shunter.model.InputException;
import dev.shunter.model.Layout;
import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.osgi.service.component.annotations.Component;

/** Reads the output of kafka-topics --describe. Lines about anything else are passed over. */
@Component
public final class DescribeFormat implements LayoutFormat {
  /** Creates the format. */
  public DescribeFormat() {}

  @Override
  public boolean recognises(Document document) {
    return Signs.description(document);
  }

  @Override
  public List<Layout> read(Document document) throws IOException {
    Topics topics = new Topics();
    BufferedReader lines = new BufferedReader(document.open());
    int number = 0;
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      number++;
      try {
        topics.add(new DescribeLine(line));
      } catch (IllegalArgumentException fault) {
        throw new InputException(
            document.name(), "line " + number, String.valueOf(fault.getMessage()));
      }
    }
    return List.of(topics.toLayout(document));
  }

  /** What the lines have said so far. */
  private static final class Topics {
    private final Assignment assignment = new Assignment();
    private final Map<String, Integer> announced = new TreeMap<>();
    private final Map<String, Integer> listed = new HashMap<>();
    private final List<Partition> reassigning = new ArrayList<>();
    private final List<Partition> leaderless = new ArrayList<>();
    private boolean hasIsr;

    void add(DescribeLine line) {
      if (line.has("PartitionCount")) {
        announced.put(
            Values.topic(line.get("Topic")),
            Values.number("PartitionCount", line.get("PartitionCount")));
      } else if (line.has("Replicas")
          || line.has("Adding Replicas")
          || (line.has("Topic") && (line.has("Partition") || !assignment.isEmpty()))) {
        addPartition(line);
      }
    }

    private void addPartition(DescribeLine line) {
      Partition partition =
          new Partition(Values.topic(line.get("Topic")), Values.partition(line.get("Partition")));
      line.require("Replicas");
      hasIsr |= line.has("Isr");
      if (hasIsr) {
        // Isr follows Replicas, so where it is missing the replica list may have lost its end.
        line.require("Isr");
      }
      Optional<Integer> leader = line.leader();
      List<Integer> adding = line.brokers("Adding Replicas");
      List<Integer> holders = line.brokers("Replicas");
      if (!adding.isEmpty() || !line.brokers("Removing Replicas").isEmpty()) {
        reassigning.add(partition);
        List<Integer> inSync = new ArrayList<>(line.brokers("Isr"));
        leader.ifPresent(inSync::add);
        holders = Reassigning.holders(holders, adding, inSync);
      }
      if (leader.isEmpty() && line.has("Leader")) {
        leaderless.add(partition);
      }
      assignment.add(partition, Replicas.of(holders), leader);
      listed.merge(partition.topic(), 1, Integer::sum);
    }

    Layout toLayout(Document document) {
      if (assignment.isEmpty()) {
        throw new InputException(
            document.name(), "no line has a Partition: column; save kafka-topics' whole output");
      }
      List<String> incomplete = new ArrayList<>();
      announced.forEach(
          (topic, count) -> {
            int found = listed.getOrDefault(topic, 0);
            if (found < count) {
              incomplete.add(topic + " (" + found + " of " + count + ")");
            }
          });
      if (!incomplete.isEmpty()) {
        document.warn(
            "not all partitions are listed for "
                + Display.some(incomplete)
                + "; the file may be cut off");
      }
      if (!reassigning.isEmpty()) {
        document.warn(Reassigning.warning(reassigning));
      }
      if (!leaderless.isEmpty()) {
        document.warn(Reassigning.leaderless(leaderless));
      }
      return assignment.toLayout(document.name());
    }
  }
}
