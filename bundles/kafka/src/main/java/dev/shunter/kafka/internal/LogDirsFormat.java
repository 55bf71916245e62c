package dev.shunter.kafka.internal;

import dev.shunter.api.format.Display;
import dev.shunter.api.format.Document;
import dev.shunter.api.format.SizeFormat;
import dev.shunter.api.format.Units;
import dev.shunter.kafka.internal.replicas.Partition;
import dev.shunter.model.InputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;

/**
 * Reads sizes from the output of kafka-log-dirs --describe, or of several runs of it. A partition
 * is as large as its largest replica, since the others may be lagging or half moved.
 */
@Component
public final class LogDirsFormat implements SizeFormat {
  /** Creates the format. */
  public LogDirsFormat() {}

  @Override
  public boolean recognises(Document document) {
    return Signs.logDirs(document);
  }

  @Override
  public Map<String, Long> read(Document document) throws IOException {
    Map<String, Long> sizes = new LinkedHashMap<>();
    List<String> errors = new ArrayList<>();
    boolean found = false;
    Transcript text = new Transcript(document.open());
    while (text.nextObject()) {
      Report report = new Report(new Json(document.name(), text), sizes, errors);
      report.read();
      found |= report.hasBrokers;
    }
    if (!found) {
      throw new InputException(
          document.name(), "there is no {\"brokers\": [...]}; save kafka-log-dirs' whole output");
    }
    if (!errors.isEmpty()) {
      document.warn("some log directories could not be read: " + Display.some(errors));
    }
    return sizes;
  }

  /** The output of one run. */
  private static final class Report {
    private static final long LARGEST = 1L << 61;

    private final Json json;
    private final Map<String, Long> sizes;
    private final List<String> errors;
    private boolean hasBrokers;
    private String logDir = "";
    private @Nullable String error;
    private @Nullable String partition;
    private long size;

    Report(Json json, Map<String, Long> sizes, List<String> errors) {
      this.json = json;
      this.sizes = sizes;
      this.errors = errors;
    }

    void read() throws IOException {
      json.root(
          name -> {
            hasBrokers |= name.equals("brokers");
            listOrSkip(name.equals("brokers"), this::broker);
          });
    }

    private void broker() throws IOException {
      json.object(name -> listOrSkip(name.equals("logDirs"), this::logDir));
    }

    private void logDir() throws IOException {
      logDir = "a directory";
      error = null;
      json.object(
          name -> {
            switch (name) {
              case "logDir" -> logDir = json.text();
              case "error" -> error = json.skipNull() ? null : json.text();
              default -> listOrSkip(name.equals("partitions"), this::replica);
            }
          });
      if (error != null) {
        errors.add(logDir + " (" + error + ")");
      }
    }

    private void replica() throws IOException {
      partition = null;
      size = -1;
      json.object(
          name -> {
            switch (name) {
              case "partition" -> partition = partitionId(json.text());
              case "size" -> size = bytes(json.text());
              default -> json.skip();
            }
          });
      if (partition == null || size < 0) {
        throw new IllegalArgumentException("the entry needs both \"partition\" and \"size\"");
      }
      sizes.merge(partition, size, Math::max);
    }

    private void listOrSkip(boolean wanted, Json.Element elements) throws IOException {
      if (wanted) {
        json.array(elements);
      } else {
        json.skip();
      }
    }

    private static String partitionId(String text) {
      if (Partition.ofItem(text).isEmpty()) {
        throw new IllegalArgumentException(
            "a partition is named TOPIC-NUMBER, not " + Display.quoted(text));
      }
      return text;
    }

    private static long bytes(String text) {
      long bytes = Units.space("size", text);
      if (bytes < 0 || bytes > LARGEST) {
        throw new IllegalArgumentException("size must be from 0 to 2^61 bytes, not " + text);
      }
      return bytes;
    }
  }
}
