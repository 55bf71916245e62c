package dev.shunter.benchmark;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;

/** Compares the duration that a throttled dry run states with that of the real run. */
final class ForecastCase {
  private static final Pattern STATED =
      Pattern.compile("should take (?:(\\d+) min ?)?(?:([\\d.]+) (m?s))?");
  private static final int DISKS = 4;
  private static final int THROTTLE = 2_000_000;
  private static final int RECORD_BYTES = 10_000;

  private final Lab lab;
  private final Table table =
      new Table(
          "`forecast`: four disks at `--throttle 2MB` with 3 streams, and items of 1 to 20 MB.",
          "Storage",
          "Job",
          "Stated",
          "Whole process",
          "Error (≤ 0.10, and 0.25)");

  /** Items with two copies, of which the second moves. Disks are counted from 1. */
  private record Move(
      String name, List<List<Integer>> now, List<List<Integer>> then, List<Integer> sizes) {}

  private ForecastCase(Lab lab) {
    this.lab = lab;
  }

  static Table run(Lab lab) throws IOException {
    ForecastCase forecasts = new ForecastCase(lab);
    List<Move> moves = List.of(forecasts.move("drain", 36), forecasts.move("reshuffle", 48));
    for (Move move : moves) {
      forecasts.onDirectories(move);
    }
    return KafkaCase.onCluster(
        (admin, address) -> {
          for (Move move : moves) {
            forecasts.onKafka(move, admin, address);
          }
          return forecasts.table;
        });
  }

  private Move move(String name, int items) {
    Random random = new Random(lab.seed());
    Move move = new Move(name, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (int item = 0; item < items; item++) {
      List<Integer> disks = new ArrayList<>(List.of(1, 2, 3, DISKS));
      Collections.shuffle(name.equals("drain") ? disks.subList(0, DISKS - 1) : disks, random);
      move.now().add(List.of(disks.get(0), disks.get(DISKS - 1)));
      move.then().add(List.of(disks.get(0), disks.get(1)));
      move.sizes().add(lab.scaled((int) (1e6 * Math.pow(20, random.nextDouble()))));
    }
    return move;
  }

  private void onDirectories(Move move) throws IOException {
    List<Object> scan = new ArrayList<>(List.of("scan", "--out", "current.json"));
    List<Map<String, Object>> target = new ArrayList<>();
    for (int disk : IntStream.rangeClosed(1, DISKS).toArray()) {
      Path folder = Files.createDirectories(lab.file(move.name() + "/" + disk));
      List<String> wanted = new ArrayList<>();
      for (int item = 0; item < move.sizes().size(); item++) {
        if (move.now().get(item).contains(disk)) {
          byte[] content = new byte[move.sizes().get(item)];
          new Random(item).nextBytes(content);
          Files.setLastModifiedTime(
              Files.write(folder.resolve("i" + item), content), FileTime.fromMillis(0));
        }
        if (move.then().get(item).contains(disk)) {
          wanted.add("i" + item);
        }
      }
      scan.add(List.of("--dir", disk + "=" + folder));
      target.add(Map.of("id", String.valueOf(disk), "items", wanted));
    }
    lab.migrate(scan);
    Files.writeString(lab.file("target.json"), new Gson().toJson(Map.of("disks", target)));
    compare("directories", move, List.of(), 0.10);
  }

  private void onKafka(Move move, Admin admin, String address) throws IOException {
    KafkaCase.get(
        admin.createTopics(List.of(new NewTopic(move.name(), numbered(move.now())))).all());
    try (KafkaProducer<byte[], byte[]> producer =
        new KafkaProducer<>(
            Map.of("bootstrap.servers", address, "acks", "all"),
            new ByteArraySerializer(),
            new ByteArraySerializer())) {
      for (int item = 0; item < move.sizes().size(); item++) {
        for (int written = 0; written < move.sizes().get(item); written += RECORD_BYTES) {
          var unused =
              producer.send(new ProducerRecord<>(move.name(), item, null, new byte[RECORD_BYTES]));
        }
      }
    }
    lab.migrate(List.of("scan", "--kafka", address, "--out", "current.json"));
    KafkaCase.write(lab.file("target.json"), move.name(), numbered(move.then()));
    compare("Kafka", move, List.of("--kafka", address), 0.25);
  }

  private static Map<Integer, List<Integer>> numbered(List<List<Integer>> lists) {
    return IntStream.range(0, lists.size())
        .boxed()
        .collect(Collectors.toMap(item -> item, lists::get));
  }

  private void compare(String system, Move move, List<String> storage, double goal)
      throws IOException {
    List<Object> apply =
        List.of(
            "apply",
            "current.json",
            "target.json",
            storage,
            "--streams",
            3,
            "--throttle",
            THROTTLE);
    lab.migrate(apply);
    double stated = stated(Files.readString(lab.file("log")));
    double took = lab.migrate(List.of(apply, "--journal", system + "-" + move.name(), "--yes"));
    table.row(
        system,
        move.name(),
        Table.seconds(stated),
        Table.seconds(took),
        Table.atMost(goal, Math.abs(stated / took - 1)));
  }

  private static double stated(String output) throws IOException {
    Matcher time = STATED.matcher(output);
    if (!time.find()) {
      throw new IOException("the dry run states no duration:\n" + output);
    }
    double minutes = Double.parseDouble(Objects.toString(time.group(1), "0"));
    double rest = Double.parseDouble(Objects.toString(time.group(2), "0"));
    return 60 * minutes + ("ms".equals(time.group(3)) ? rest / 1000 : rest);
  }
}
