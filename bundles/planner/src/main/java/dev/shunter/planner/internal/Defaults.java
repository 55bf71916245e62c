package dev.shunter.planner.internal;

import dev.shunter.api.format.Suggestions;
import dev.shunter.api.format.Units;
import dev.shunter.model.InputException;
import dev.shunter.model.Limits;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The configured defaults. While the configuration is wrong, asking for a default fails with the
 * reason: planning with other limits than the operator meant would be worse than not planning.
 */
final class Defaults {
  static final String PID = "dev.shunter.planner";
  static final String AUTO = "auto";
  static final String ORIGIN = ", the default in configuration " + PID;

  private static final List<String> KEYS =
      List.of("algorithm", "streams", "duplex", "max-parallel", "rate");

  /** Keys that the container, its consoles and its file watcher add to any configuration. */
  private static final Pattern FOREIGN =
      Pattern.compile(
          "(service|component|osgi|felix|org|ds)\\..*|.*\\.target|.*\\.cardinality\\.minimum|[.:_].*");

  private String algorithm = AUTO;
  private Limits limits = Limits.DEFAULT;
  private @Nullable String fault;

  private Defaults() {}

  static Defaults of(Map<String, ?> properties) {
    Defaults defaults = new Defaults();
    for (Map.Entry<String, ?> entry : new TreeMap<>(properties).entrySet()) {
      try {
        defaults.set(
            entry.getKey().toLowerCase(Locale.ROOT), String.valueOf(entry.getValue()).strip());
      } catch (IllegalArgumentException wrong) {
        defaults.fault = "configuration " + PID + ": " + wrong.getMessage();
        break;
      }
    }
    return defaults;
  }

  private void set(String key, String value) {
    if (!KEYS.contains(key) && !FOREIGN.matcher(key).matches()) {
      throw new IllegalArgumentException(
          "unknown key '" + key + "'; " + Suggestions.hint(key, KEYS));
    }
    if (value.isEmpty()) {
      return;
    }
    switch (key) {
      case "algorithm" -> algorithm = value;
      case "streams" -> limits = limits.withStreams(whole(key, value));
      case "duplex" -> limits = limits.withDuplex(truth(value));
      case "max-parallel" -> {
        long most = whole(key, value);
        limits = most == 0 ? limits : limits.withMaxParallel(most);
      }
      case "rate" -> limits = limits.withRate(Units.rate(key, value));
      default -> {}
    }
  }

  private static long whole(String key, String value) {
    try {
      return Long.parseLong(value);
    } catch (NumberFormatException wrong) {
      throw new IllegalArgumentException(
          key + " must be a whole number, not '" + value + "'", wrong);
    }
  }

  private static boolean truth(String value) {
    if (!value.equalsIgnoreCase("true") && !value.equalsIgnoreCase("false")) {
      throw new IllegalArgumentException("duplex must be true or false, not '" + value + "'");
    }
    return Boolean.parseBoolean(value);
  }

  String algorithm() {
    check();
    return algorithm;
  }

  Limits limits() {
    check();
    return limits;
  }

  private void check() {
    if (fault != null) {
      throw new InputException(fault);
    }
  }
}
