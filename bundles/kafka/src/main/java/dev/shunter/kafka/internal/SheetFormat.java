package dev.shunter.kafka.internal;

import dev.shunter.api.format.Document;
import dev.shunter.api.format.Document.Cells;
import dev.shunter.api.format.LayoutFormat;
import dev.shunter.kafka.internal.replicas.Assignment;
import dev.shunter.kafka.internal.replicas.Partition;
import dev.shunter.kafka.internal.replicas.Replicas;
import dev.shunter.model.Layout;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** Reads a table with a row for each partition. */
@Component
public final class SheetFormat implements LayoutFormat {
  private static final List<String> REQUIRED = List.of("topic", "partition", "replicas");
  private static final List<String> OPTIONAL = List.of("leader", "isr", "size");

  /** Creates the format. */
  public SheetFormat() {}

  /** A table with a row for each copy may have these columns as well. */
  @Override
  public boolean recognises(Document document) {
    return Signs.mentionsReplicas(document)
        && document.hasColumns(REQUIRED)
        && !document.hasColumns(List.of("disk", "item"))
        && !document.hasColumns(List.of("group", "item"));
  }

  @Override
  public List<Layout> read(Document document) throws IOException {
    Assignment assignment = new Assignment();
    Symptoms symptoms = new Symptoms();
    document.forEachRow(REQUIRED, OPTIONAL, row -> add(row, assignment, symptoms));
    symptoms.mark(assignment, document);
    return List.of(assignment.toLayout(document.name(), document::warn));
  }

  /** Spreadsheets may save 7 as 7.0 or 7E+00. Three digits after a point could be thousands. */
  private static String whole(String cell) {
    return cell.matches("-?\\d{1,10}\\.00?|\\d(\\.\\d{1,15})?[eE]\\+?0?\\d")
        ? new BigDecimal(cell).stripTrailingZeros().toPlainString()
        : cell;
  }

  private static void add(Cells row, Assignment assignment, Symptoms symptoms) {
    Partition partition =
        new Partition(
            Values.topic(row.text("topic")), Values.partition(whole(row.text("partition"))));
    List<Integer> replicas = Values.brokers(row.text("replicas"));
    Optional<Integer> leader = Values.leader(whole(row.text("leader")));
    assignment.add(partition, Replicas.of(replicas), leader);
    List<Integer> good = row.text("isr").isEmpty() ? replicas : Values.brokers(row.text("isr"));
    assignment.inSync(partition, good);
    if (leader.isEmpty() && !row.text("leader").isEmpty()) {
      assignment.leaderless(partition);
      good = List.of();
    }
    symptoms.add(replicas, good, List.of());
    if (!row.text("size").isEmpty()) {
      assignment.size(partition, row.size("size"));
    }
  }
}
