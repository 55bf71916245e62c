package dev.shunter.kafka.internal;

import dev.shunter.kafka.internal.replicas.Partition;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads one object of kcat -L -J, whose fields may come in any order. */
final class KcatJson {
  private static final class Entry {
    @Nullable Integer number;
    String leader = "";
    List<Integer> replicas = List.of();
    @Nullable List<Integer> inSync;
  }

  private final Json json;
  private final KcatListing listing;
  private @Nullable String topic;
  private @Nullable Integer id;

  KcatJson(Json json, KcatListing listing) {
    this.json = json;
    this.listing = listing;
  }

  void read() throws IOException {
    json.root(
        name -> {
          switch (name) {
            case "brokers" -> listing.running.addAll(json.list(this::broker));
            case "topics" -> json.array(this::topic);
            default -> json.skip();
          }
        });
  }

  private void topic() throws IOException {
    topic = null;
    List<Entry> entries = new ArrayList<>();
    json.object(
        name -> {
          switch (name) {
            case "topic" -> topic = Values.topic(json.text());
            case "partitions" -> entries.addAll(json.list(this::partition));
            default -> json.skip();
          }
        });
    for (Entry entry : entries) {
      listing.add(
          new Partition(Json.given(topic, "topic"), Json.given(entry.number, "partition")),
          entry.leader,
          entry.replicas,
          Json.given(entry.inSync, "isrs"));
    }
  }

  private Entry partition() throws IOException {
    Entry entry = new Entry();
    json.object(
        name -> {
          switch (name) {
            case "partition" -> entry.number = Values.partition(json.text());
            case "leader" -> entry.leader = json.text();
            case "replicas" -> entry.replicas = json.list(this::broker);
            case "isrs" -> entry.inSync = json.list(this::broker);
            default -> json.skip();
          }
        });
    return entry;
  }

  private int broker() throws IOException {
    id = null;
    json.object(
        name -> {
          if (name.equals("id")) {
            id = Values.broker(json.text());
          } else {
            json.skip();
          }
        });
    return Json.given(id, "id");
  }
}
