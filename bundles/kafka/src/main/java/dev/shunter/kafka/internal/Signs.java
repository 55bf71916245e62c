package dev.shunter.kafka.internal;

import dev.shunter.api.format.Document;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Tells Kafka's files from each other and from the rest. Every layout file passes through here, so
 * the plain searches come first and a pattern is compiled only for a likely file.
 */
final class Signs {
  private Signs() {}

  static boolean reassignment(Document document) {
    String head = document.head();
    return (hasField(head, "partitions") || (hasField(head, "topic") && hasField(head, "replicas")))
        && !hasField(head, "disks")
        && !kcatJson(document);
  }

  static boolean logDirs(Document document) {
    String head = document.head();
    return (hasField(head, "brokers") && hasField(head, "logDirs") && !hasField(head, "disks"))
        || (head.contains("Querying brokers for log directories") && !reassignment(document));
  }

  static boolean description(Document document) {
    String head = document.head();
    return head.contains("Topic:")
        && Pattern.compile("(?<!\\S)Topic:\\h*+\\H++\\h++(TopicId|Partition|PartitionCount):")
            .matcher(head)
            .find()
        && !hasField(head, "disks");
  }

  static boolean kcatJson(Document document) {
    String head = document.head();
    return (hasField(head, "originating_broker") || hasField(head, "isrs"))
        && !hasField(head, "disks");
  }

  static boolean kcatText(Document document) {
    String head = document.head();
    return (head.contains("isrs:") || head.contains("Metadata for "))
        && Pattern.compile(
                "(?m)^\\h*+(Metadata for .* \\(from broker |partition\\h++\\d++,\\h++leader\\h)")
            .matcher(head)
            .find();
  }

  static boolean mentionsReplicas(Document document) {
    return document.head().toLowerCase(Locale.ROOT).contains("replicas");
  }

  private static boolean hasField(String head, String name) {
    String key = '"' + name + '"';
    for (int at = head.indexOf(key); at >= 0; at = head.indexOf(key, at + 1)) {
      int next = at + key.length();
      while (next < head.length() && Character.isWhitespace(head.charAt(next))) {
        next++;
      }
      if (head.startsWith(":", next)) {
        return true;
      }
    }
    return false;
  }
}
