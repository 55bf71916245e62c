package dev.shunter.test.console;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;

/** Reads values at dotted paths such as {@code result.lowerBound.rounds}. */
final class Json {
  /** A copy of a downloaded plan; its round is counted from 1. */
  record Copy(int round, String item, String from, String to, double start) {}

  private Json() {}

  static JsonElement at(JsonObject root, String path) {
    JsonElement found = root;
    for (String name : path.split("\\.", -1)) {
      found = found.getAsJsonObject().get(name);
      if (found == null) {
        throw new AssertionError("no " + path + " in " + root);
      }
    }
    return found;
  }

  static String text(JsonObject root, String path) {
    return at(root, path).getAsString();
  }

  static int whole(JsonObject root, String path) {
    return at(root, path).getAsInt();
  }

  static double number(JsonObject root, String path) {
    return at(root, path).getAsDouble();
  }

  static List<JsonObject> objects(JsonObject root, String path) {
    return at(root, path).getAsJsonArray().asList().stream()
        .map(JsonElement::getAsJsonObject)
        .toList();
  }

  static List<String> texts(JsonObject root, String path) {
    return at(root, path).getAsJsonArray().asList().stream().map(JsonElement::getAsString).toList();
  }

  static List<String> texts(List<JsonObject> objects, String path) {
    return objects.stream().map(object -> text(object, path)).toList();
  }

  static List<Copy> copies(JsonObject plan) {
    List<Copy> copies = new ArrayList<>();
    List<JsonObject> rounds = objects(plan, "rounds");
    for (int round = 0; round < rounds.size(); round++) {
      for (JsonObject copy : objects(rounds.get(round), "copies")) {
        double start = copy.has("start") ? number(copy, "start") : Double.NaN;
        copies.add(
            new Copy(round + 1, text(copy, "item"), text(copy, "from"), text(copy, "to"), start));
      }
    }
    return copies;
  }
}
