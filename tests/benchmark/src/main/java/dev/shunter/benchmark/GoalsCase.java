package dev.shunter.benchmark;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import dev.shunter.model.Disk;
import dev.shunter.model.Layout;
import dev.shunter.testkit.Balance;
import dev.shunter.testkit.Topics;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Measures the targets that the default goals choose for Kafka clusters, and the time they take.
 */
final class GoalsCase {
  private static final int BROKERS = 30;
  private static final int TOPICS = 300;
  private static final int LARGER = 10;

  private GoalsCase() {}

  static Table run(Lab lab) throws IOException {
    int topics = Math.max(BROKERS, lab.scaled(TOPICS));
    Table table =
        new Table(
            "`goals`: %s brokers and %s topics. The time is over that of `convert`, and for %s times the cluster over that of the first row."
                .formatted(BROKERS, topics, LARGER),
            "Job",
            "Fullest ÷ mean (≤ 1.01)",
            "Gap in copies (≤ 2)",
            "Gap in leaders (≤ 1)",
            "Crowded (≤ 2)",
            "Moved ÷ least (≤ 1.10)",
            "`retarget`",
            "Ratio (≤ 8, ≤ 13)");
    double first = 0;
    for (Topics.Job job : Topics.Job.values()) {
      Topics cluster = Topics.generate(job, BROKERS, topics, lab.seed());
      double[] took = time(lab, cluster);
      row(
          table,
          job.name().toLowerCase(Locale.ROOT),
          measure(lab, cluster),
          took[0],
          Table.atMost(8, took[0] / took[1]));
      first = job == Topics.Job.ADD ? took[0] : first;
    }
    Topics large =
        Topics.generate(Topics.Job.ADD, LARGER * BROKERS, lab.scaled(LARGER * TOPICS), lab.seed());
    double took = time(lab, large)[0];
    row(table, "add, larger", measure(lab, large), took, Table.atMost(13, took / first));
    return table;
  }

  private static void row(
      Table table, String job, Balance balance, double seconds, Table.Judged ratio) {
    table.row(
        job,
        Table.atMost(1.01, balance.fullest()),
        Table.atMost(2, balance.copies()),
        Table.atMost(1, balance.leaders()),
        Table.atMost(2, (double) balance.crowded()),
        Table.atMost(1.1, balance.moved()),
        Table.seconds(seconds),
        ratio);
  }

  /** Returns the seconds of retarget and of convert. */
  private static double[] time(Lab lab, Topics cluster) throws IOException {
    Path file = Files.writeString(lab.file("cluster.json"), json(cluster.layout()));
    List<List<String>> drains =
        cluster.drained().stream().map(id -> List.of("--drain", id)).toList();
    return lab.medians(
        () ->
            lab.migrate(
                List.of("retarget", file, "--even", "--out", lab.file("target.json"), drains)),
        () -> lab.migrate(List.of("convert", file, "--out", lab.file("same.json"))));
  }

  private static String json(Layout layout) {
    List<Object> disks = new ArrayList<>();
    for (Disk disk : layout.disks()) {
      List<String> ids =
          IntStream.of(layout.contents().row(disks.size())).mapToObj(layout::itemId).toList();
      disks.add(Map.of("id", disk.id(), "rack", disk.rack().orElseThrow(), "items", ids));
    }
    List<Object> items = new ArrayList<>();
    for (int item = 0; item < layout.itemCount(); item++) {
      Map<String, Object> fields = new LinkedHashMap<>(Map.of("id", layout.itemId(item)));
      layout.attributes(item).forEach((field, value) -> fields.put(field.name(), value));
      items.add(fields);
    }
    return new Gson().toJson(new TreeMap<>(Map.of("disks", disks, "items", items)));
  }

  private static Balance measure(Lab lab, Topics cluster) throws IOException {
    Map<String, List<String>> orders = new HashMap<>();
    for (JsonElement item :
        JsonParser.parseString(Files.readString(lab.file("target.json")))
            .getAsJsonObject()
            .getAsJsonArray("items")) {
      orders.put(
          item.getAsJsonObject().get("id").getAsString(),
          item.getAsJsonObject().getAsJsonArray("order").asList().stream()
              .map(JsonElement::getAsString)
              .toList());
    }
    return Balance.of(
        cluster.layout(), item -> orders.getOrDefault(cluster.layout().itemId(item), List.of()));
  }
}
