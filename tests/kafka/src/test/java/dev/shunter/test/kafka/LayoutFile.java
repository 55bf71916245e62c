package dev.shunter.test.kafka;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A JSON layout that scan or retarget has written. */
record LayoutFile(Map<String, JsonObject> disks, Map<String, JsonObject> items) {
  static LayoutFile read(Path file) throws IOException {
    JsonObject root = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
    return new LayoutFile(byId(root, "disks"), byId(root, "items"));
  }

  private static Map<String, JsonObject> byId(JsonObject root, String list) {
    Map<String, JsonObject> entries = new TreeMap<>();
    for (JsonElement entry : root.getAsJsonArray(list)) {
      entries.put(entry.getAsJsonObject().get("id").getAsString(), entry.getAsJsonObject());
    }
    return entries;
  }

  /** Returns the replica lists, by item id. */
  Map<String, List<Integer>> assignment() {
    Map<String, List<Integer>> lists = new TreeMap<>();
    items.forEach(
        (id, item) ->
            lists.put(
                id,
                item.getAsJsonArray("order").asList().stream()
                    .map(JsonElement::getAsInt)
                    .toList()));
    return lists;
  }
}
