package dev.shunter.kafka.internal;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.shunter.api.format.PlanOutput;
import dev.shunter.model.Plan;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The files of a plan in the kafka format, in order of name. */
final class Folder implements PlanOutput {
  final SortedMap<String, StringWriter> files = new TreeMap<>();
  final List<String> warnings = new ArrayList<>();
  final List<String> told = new ArrayList<>();

  static Folder of(Plan plan) throws IOException {
    Folder folder = new Folder();
    new RoundFiles().write(plan, folder);
    return folder;
  }

  List<String> roundNames() {
    return files.keySet().stream().filter(name -> name.startsWith("round-")).toList();
  }

  List<Map<String, List<Integer>>> rounds() {
    return roundNames().stream().map(this::lists).toList();
  }

  /** Returns the replica lists in a file, by partition. */
  Map<String, List<Integer>> lists(String name) {
    Map<String, List<Integer>> lists = new LinkedHashMap<>();
    JsonObject root = JsonParser.parseString(files.get(name).toString()).getAsJsonObject();
    for (JsonElement element : root.getAsJsonArray("partitions")) {
      JsonObject entry = element.getAsJsonObject();
      lists.put(
          entry.get("topic").getAsString() + "-" + entry.get("partition").getAsInt(),
          entry.getAsJsonArray("replicas").asList().stream().map(JsonElement::getAsInt).toList());
    }
    return lists;
  }

  @Override
  public boolean full() {
    return false;
  }

  @Override
  public Writer stream() {
    throw new AssertionError("the format writes a folder");
  }

  @Override
  public Writer file(String name) {
    return files.computeIfAbsent(name, key -> new StringWriter());
  }

  @Override
  public void inform(String message) {
    told.add(message);
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }
}
