package dev.shunter.kafka.internal;

import dev.shunter.api.format.Document;
import dev.shunter.api.format.LayoutFormat;
import dev.shunter.kafka.internal.replicas.Assignment;
import dev.shunter.kafka.internal.replicas.Partition;
import dev.shunter.kafka.internal.replicas.Reassigning;
import dev.shunter.kafka.internal.replicas.Replicas;
import dev.shunter.model.InputException;
import dev.shunter.model.Layout;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
    Lines.forEach(document, line -> topics.add(new DescribeLine(line)));
    return List.of(topics.toLayout(document));
  }

  /** What the lines have said so far. */
  private static final class Topics {
    private final Assignment assignment = new Assignment();
    private final Completeness completeness = new Completeness();
    private final Symptoms symptoms = new Symptoms();
    private final List<Partition> reassigning = new ArrayList<>();
    private boolean hasIsr;

    void add(DescribeLine line) {
      if (line.has("PartitionCount")) {
        completeness.announce(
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
      List<Integer> inSync = new ArrayList<>(line.brokers("Isr"));
      leader.ifPresent(inSync::add);
      List<Integer> holders = Reassigning.holders(line.brokers("Replicas"), adding, inSync);
      if (!adding.isEmpty() || !line.brokers("Removing Replicas").isEmpty()) {
        reassigning.add(partition);
      }
      assignment.add(partition, Replicas.of(holders), leader);
      completeness.list(partition);

      // Observers copy in their own time, so they are no sign of a sick broker.
      List<Integer> observers = line.brokers("Observers");
      List<Integer> followers = holders.stream().filter(id -> !observers.contains(id)).toList();
      List<Integer> offline = line.brokers("Offline");
      List<Integer> good = new ArrayList<>(hasIsr ? inSync : followers);
      good.removeAll(offline);
      assignment.inSync(partition, good);
      if (leader.isEmpty() && line.has("Leader")) {
        assignment.leaderless(partition);
        good.clear();
      }
      symptoms.add(followers, good, offline);
    }

    Layout toLayout(Document document) {
      if (assignment.isEmpty()) {
        throw new InputException(
            document.name(), "no line has a Partition: column; save kafka-topics' whole output");
      }
      completeness.warn(document);
      if (!reassigning.isEmpty()) {
        document.warn(Reassigning.warning(reassigning));
      }
      symptoms.mark(assignment, document);
      return assignment.toLayout(document.name(), document::warn);
    }
  }
}
