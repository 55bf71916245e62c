package dev.shunter.benchmark;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What a JSON plan says about itself. Times are NaN without a timeline. */
record Figures(int rounds, int bound, double seconds, double secondsBound, List<String> placement) {
  static Figures of(Path plan) throws IOException {
    int rounds = 0;
    JsonObject bound = new JsonObject();
    double seconds = Double.NaN;
    List<String> placement = new ArrayList<>();
    try (JsonReader json = new JsonReader(Files.newBufferedReader(plan))) {
      json.beginObject();
      while (json.hasNext()) {
        switch (json.nextName()) {
          case "rounds" -> rounds = length(json);
          case "seconds" -> seconds = json.nextDouble();
          case "lowerBound" -> bound = JsonParser.parseReader(json).getAsJsonObject();
          case "placement" ->
              JsonParser.parseReader(json)
                  .getAsJsonArray()
                  .forEach(id -> placement.add(id.getAsString()));
          default -> json.skipValue();
        }
      }
    }
    double least = bound.has("seconds") ? bound.get("seconds").getAsDouble() : Double.NaN;
    return new Figures(rounds, bound.get("rounds").getAsInt(), seconds, least, placement);
  }

  private static int length(JsonReader json) throws IOException {
    int length = 0;
    for (json.beginArray(); json.hasNext(); length++) {
      json.skipValue();
    }
    json.endArray();
    return length;
  }

  double overBound() {
    return seconds / secondsBound;
  }

  /** Tells whether the plan is within one round or one per cent of its bound. */
  boolean nearBound() {
    return rounds <= Math.max(bound + 1, bound * 1.01);
  }
}
