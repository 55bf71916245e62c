package dev.shunter.shell.internal;

import dev.shunter.api.format.Suggestions;
import dev.shunter.api.format.Units;
import dev.shunter.model.Attributes;
import dev.shunter.model.Disk;
import dev.shunter.model.Field;
import dev.shunter.model.Field.Owner;
import dev.shunter.model.InputException;
import dev.shunter.model.Layout;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Reads the value of {@code --add}: {@code ID} or {@code ID=PATH}, then any {@code ,FIELD=VALUE}.
 */
final class AddedDisk {
  private static final String LABEL = "label:";
  private static final Pattern BEFORE_FIELD = Pattern.compile(",\\s*(?=(?:label:[^,=]+|\\w+)=)");
  private static final Map<String, Field<?>> FIELDS =
      Field.of(Owner.DISK).stream()
          .filter(field -> field != Field.LABELS)
          .collect(Collectors.toMap(Field::name, field -> field, (one, same) -> one, TreeMap::new));

  private AddedDisk() {}

  /** Returns the disk. The id of a disk in the layout is taken as it is, whatever is in it. */
  static Disk parse(String text, Layout current, Invocation call) {
    if (current.findDisk(text) >= 0) {
      return Disk.of(text);
    }
    try {
      String[] parts = BEFORE_FIELD.split(text, -1);
      String[] idAndPath = parts[0].split("=", 2);
      if (idAndPath[0].contains(",")) {
        throw new IllegalArgumentException(
            "give each disk an --add of its own, and each field as FIELD=VALUE");
      }
      if (idAndPath.length == 2 && FIELDS.containsKey(idAndPath[0])) {
        throw new IllegalArgumentException("start with the disk's id, as in --add d9," + text);
      }
      Disk.Builder disk = Disk.builder().id(idAndPath[0]);
      Set<String> given = new HashSet<>();
      parts[0] = idAndPath.length == 2 ? "path=" + idAndPath[1] : "";
      for (String part : parts) {
        String[] field = part.split("=", 2);
        if (!given.add(field[0])) {
          throw new IllegalArgumentException(field[0] + " is given twice");
        }
        if (field.length == 2) {
          set(disk, field[0], field[1], call);
        }
      }
      return disk.build();
    } catch (IllegalArgumentException wrong) {
      throw new InputException("--add " + text + ": " + wrong.getMessage());
    }
  }

  private static void set(Disk.Builder disk, String field, String value, Invocation call) {
    if (value.isEmpty()) {
      throw new IllegalArgumentException(field + " has no value");
    }
    Field<?> known = FIELDS.get(field);
    if (field.startsWith(LABEL)) {
      disk.label(field.substring(LABEL.length()), value);
    } else if (known == Field.PATH) {
      disk.path(call.path(value).toAbsolutePath().toString());
    } else if (known != null) {
      disk.set(Attributes.NONE.with(known, Units.value(known, value)));
    } else {
      throw new IllegalArgumentException(
          "unknown field " + field + "; " + Suggestions.hint(field, FIELDS.keySet()));
    }
  }
}
