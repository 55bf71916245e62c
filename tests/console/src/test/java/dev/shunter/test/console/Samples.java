package dev.shunter.test.console;

import static dev.shunter.test.console.Console.file;

import java.util.HashMap;
import java.util.Map;

/** Small requests. */
final class Samples {
  static final String CURRENT = "disk,item\nd1,a\nd1,b\nd1,c\nd2,c\nd3,\n";
  static final String TARGET = "disk,item\nd2,a\nd2,c\nd3,a\nd4,b\n";

  /** Both layouts in one file, as {@code kafka-reassign-partitions --generate} prints them. */
  static final String KAFKA =
      """
      Current partition replica assignment
      {"version":1,"partitions":[{"topic":"t","partition":0,"replicas":[1,2]}]}

      Proposed partition reassignment configuration
      {"version":1,"partitions":[{"topic":"t","partition":0,"replicas":[3,4]}]}
      """;

  private Samples() {}

  /** Returns a request to drain d1, with further fields given as name, value, name, value. */
  static Map<String, Object> drain(Object... fields) {
    Map<String, Object> request = new HashMap<>();
    request.put("current", file(CURRENT));
    request.put("target", file(TARGET));
    for (int at = 0; at < fields.length; at += 2) {
      request.put((String) fields[at], fields[at + 1]);
    }
    return request;
  }
}
