package dev.shunter.retarget.internal.cluster;

import dev.shunter.api.format.Display;
import dev.shunter.model.Field;
import dev.shunter.model.InputException;
import dev.shunter.model.Layout;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * A pattern for ids and collections: {@code *} is any text, slashes too, {@code ?} one character,
 * and {@code [a-c]} or {@code [!a-c]} one of some. A text also matches itself, whatever is in it.
 * The JDK's globs will not do, since they match paths, and so differ between systems.
 */
final class Glob {
  private static final Pattern TOKEN = Pattern.compile("(?s)\\[(!?)([^\\]]+)]|.");

  private final String text;
  private final Pattern pattern;

  Glob(String flag, String text) {
    this.text = text;
    // The text between two stars matches as early as it can, once, so matching never blows up.
    List<StringBuilder> parts = new ArrayList<>(List.of(new StringBuilder()));
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      if (token.group().equals("*")) {
        parts.add(new StringBuilder());
      } else {
        parts.get(parts.size() - 1).append(regex(token));
      }
    }
    StringBuilder regex = new StringBuilder(parts.get(0));
    for (int k = 1; k < parts.size(); k++) {
      regex.append((k < parts.size() - 1 ? "(?>.*?%s)" : ".*%s").formatted(parts.get(k)));
    }
    try {
      pattern = Pattern.compile(regex.toString(), Pattern.DOTALL);
    } catch (PatternSyntaxException wrong) {
      throw new InputException(
          flag + " " + Display.quoted(text) + " is no glob: a range in [ ] is wrong");
    }
  }

  private static String regex(Matcher token) {
    if (token.group(2) == null) {
      return token.group().equals("?") ? "." : Pattern.quote(token.group());
    }
    return (token.group(1).isEmpty() ? "[" : "[^")
        + token.group(2).replaceAll("[\\\\\\[&^]", "\\\\$0")
        + "]";
  }

  /** Returns the items whose id or collection matches. */
  BitSet items(Layout layout) {
    Map<String, Boolean> collections = new HashMap<>();
    BitSet items = new BitSet();
    for (int item = 0; item < layout.itemCount(); item++) {
      boolean ofCollection =
          layout
              .get(item, Field.COLLECTION)
              .filter(id -> collections.computeIfAbsent(id, this::matches))
              .isPresent();
      items.set(item, ofCollection || matches(layout.itemId(item)));
    }
    return items;
  }

  private boolean matches(String id) {
    return text.equals(id) || pattern.matcher(id).matches();
  }
}
