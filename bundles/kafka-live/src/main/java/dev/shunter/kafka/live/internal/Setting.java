package dev.shunter.kafka.live.internal;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.kafka.common.config.ConfigResource;

/**
 * A throttle setting that this journal's runs have changed, and how to change it back. Its value is
 * a list of entries with commas between; a rate is a list of one.
 *
 * @param before the value before the first run, or nothing if it was not set
 * @param ours the entries that the runs may have put in
 */
record Setting(Setting.Key key, Optional<String> before, Set<String> ours) {
  private static final String UNSET = "-";

  /** A setting of a broker or a topic. */
  record Key(ConfigResource owner, String name) {
    static Key ofBroker(int broker, String name) {
      return new Key(
          new ConfigResource(ConfigResource.Type.BROKER, Integer.toString(broker)), name);
    }

    static Key ofTopic(String topic, String name) {
      return new Key(new ConfigResource(ConfigResource.Type.TOPIC, topic), name);
    }

    boolean isOfBroker() {
      return owner.type() == ConfigResource.Type.BROKER;
    }

    /** Returns the owner in words: "broker 3". */
    String ownerName() {
      return (isOfBroker() ? "broker " : "topic ") + owner.name();
    }
  }

  static Set<String> entries(String value) {
    return Arrays.stream(value.split(",", -1))
        .map(String::strip)
        .filter(entry -> !entry.isEmpty())
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** Returns this with the entries that a new value adds to the present one. */
  Setting changed(Optional<String> present, String value) {
    Set<String> added = entries(value);
    added.removeAll(entries(present.orElse("")));
    added.addAll(ours);
    return new Setting(key, before, added);
  }

  /** Returns the value to go back to. What others have set in the meantime stays. */
  Optional<String> undone(Optional<String> present) {
    Set<String> others = entries(present.orElse(""));
    // Taking the last entry off a list leaves it set, but empty.
    if (!others.removeAll(ours) && !(others.isEmpty() && before.isEmpty())) {
      return present;
    }
    return others.isEmpty() || others.equals(entries(before.orElse("")))
        ? before
        : Optional.of(String.join(",", others));
  }

  /** Returns the line that stands for this in the journal. Only the old value may have spaces. */
  String toLine() {
    return String.join(
        " ",
        key.ownerName(),
        key.name(),
        String.join(",", ours),
        before.map(value -> "=" + value.replaceAll("\\R", " ")).orElse(UNSET));
  }

  static Setting ofLine(String line) {
    List<String> words = List.of(line.split(" ", 5));
    Key key =
        words.get(0).equals("broker")
            ? Key.ofBroker(Integer.parseInt(words.get(1)), words.get(2))
            : Key.ofTopic(words.get(1), words.get(2));
    Optional<String> before =
        Optional.of(words.get(4)).filter(old -> !old.equals(UNSET)).map(old -> old.substring(1));
    return new Setting(key, before, entries(words.get(3)));
  }
}
