package dev.shunter.workbench.internal.work;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Stores the values of options as texts of the form NAME=VALUE. */
public final class Entries {
  private Entries() {}

  /** Returns the values by their names. A name alone is a toggle that is on. */
  public static Map<String, List<String>> parse(String... entries) {
    Map<String, List<String>> values = new LinkedHashMap<>();
    for (String entry : entries) {
      String[] parts = entry.split("=", 2);
      values
          .computeIfAbsent(parts[0], name -> new ArrayList<>())
          .add(parts.length == 1 ? "true" : parts[1]);
    }
    return values;
  }

  /** Returns a text for each value. */
  public static String[] format(Map<String, List<String>> values) {
    return values.entrySet().stream()
        .flatMap(named -> named.getValue().stream().map(value -> named.getKey() + "=" + value))
        .toArray(String[]::new);
  }
}
