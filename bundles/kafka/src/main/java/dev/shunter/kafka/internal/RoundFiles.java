package dev.shunter.kafka.internal;

import com.google.gson.stream.JsonWriter;
import dev.shunter.api.format.Display;
import dev.shunter.api.format.PlanFormat;
import dev.shunter.api.format.PlanOutput;
import dev.shunter.api.format.ShunterPlanFormat;
import dev.shunter.kafka.internal.Batches.Batch;
import dev.shunter.kafka.internal.replicas.Partition;
import dev.shunter.kafka.internal.replicas.Reassignments;
import dev.shunter.kafka.internal.replicas.Replicas;
import dev.shunter.model.Disk;
import dev.shunter.model.Plan;
import dev.shunter.model.Problem;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;

/** Writes a plan as files for kafka-reassign-partitions, and one more that undoes them. */
@Component
@ShunterPlanFormat(
    name = "kafka",
    description = "round files and rollback.json for kafka-reassign-partitions",
    files = "round-[0-9]{4,}\\.json|rollback\\.json",
    barriers = true)
public final class RoundFiles implements PlanFormat {
  private static final int FEWEST_DIGITS = 4;

  /** Creates the format. */
  public RoundFiles() {}

  @Override
  public void write(Plan plan, PlanOutput output) throws IOException {
    Problem problem = plan.problem();
    Reassignments lists = new Reassignments(problem);
    List<Batch> batches = Batches.of(plan, lists);
    // All numbers have one width, so that the order of names is the order of rounds.
    int digits = Math.max(FEWEST_DIGITS, Integer.toString(batches.size()).length());
    Timetable timetable = new Timetable(plan);
    for (int at = 0; at < batches.size(); at++) {
      String name = String.format(Locale.ROOT, "round-%0" + digits + "d.json", at + 1);
      write(batches.get(at).lists(), output.file(name));
      timetable.add(name, batches.get(at));
    }
    write(rollback(problem, lists, batches), output.file("rollback.json"));

    timetable.tell(output);
    if (batches.isEmpty()) {
      output.warn("every partition already has its target's replicas, so there is no round file");
    }
    List<Partition> unled =
        IntStream.range(0, problem.itemCount())
            .filter(item -> problem.receivers().count(item) > 0 && problem.source(item) < 0)
            .mapToObj(lists::partition)
            .toList();
    if (!unled.isEmpty()) {
      output.warn(
          "no source is named for "
              + Display.some(unled)
              + "; Kafka always copies from the leader, so a broker may send more at once than"
              + " planned");
    }
    List<Partition> stuck =
        IntStream.range(0, problem.itemCount())
            .filter(item -> problem.receivers().count(item) > 0 && endsOnADeadBroker(problem, item))
            .mapToObj(lists::partition)
            .toList();
    if (!stuck.isEmpty()) {
      output.warn(
          "the target keeps a broker that is down for "
              + Display.some(stuck)
              + "; before version 4 Kafka never finishes such a move, so drain that broker too");
    }
  }

  private static boolean endsOnADeadBroker(Problem problem, int item) {
    return IntStream.of(problem.atEnd(item))
        .anyMatch(disk -> problem.migration().disks().get(disk).state() == Disk.State.DOWN);
  }

  /** Returns the first list of every partition that any batch touches. */
  private static SortedMap<Partition, Replicas> rollback(
      Problem problem, Reassignments lists, List<Batch> batches) {
    SortedMap<Partition, Replicas> before = new TreeMap<>();
    for (Batch batch : batches) {
      for (Partition partition : batch.lists().keySet()) {
        before.put(partition, lists.before(problem.migration().findItem(partition.toString())));
      }
    }
    return before;
  }

  /** Writes one partition on each line, so that the files can be read and compared. */
  private static void write(Map<Partition, Replicas> batch, Writer file) throws IOException {
    file.write("{\"version\":1,\"partitions\":[");
    String separator = "\n";
    for (Map.Entry<Partition, Replicas> entry : batch.entrySet()) {
      file.write(separator + json(entry.getKey(), entry.getValue()));
      separator = ",\n";
    }
    file.write("\n]}\n");
  }

  private static String json(Partition partition, Replicas replicas) throws IOException {
    StringWriter text = new StringWriter();
    JsonWriter json = new JsonWriter(text);
    json.beginObject().name("topic").value(partition.topic());
    json.name("partition").value(partition.number());
    json.name("replicas").beginArray();
    for (int broker : replicas.brokers()) {
      json.value(broker);
    }
    json.endArray();
    if (!replicas.logDirs().isEmpty()) {
      json.name("log_dirs").beginArray();
      for (String dir : replicas.logDirs()) {
        json.value(dir);
      }
      json.endArray();
    }
    json.endObject();
    return text.toString();
  }
}
