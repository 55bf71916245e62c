package dev.shunter.formats.internal.csv;

import dev.shunter.api.format.Display;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Undoes the way that a spreadsheet shows a number: grouped thousands and a decimal comma. */
final class LocalNumbers {
  private static final int LONGEST = 64;
  private static final Pattern GROUPED =
      Pattern.compile(
          "([1-9]\\d{0,2})([,.' \\xa0\\x{2019}\\x{202f}])(\\d{3}(?:\\2\\d{3})*)(?:(?!\\2)[.,](\\d+))?(\\s*[a-zA-Z].*)?");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("(\\d+),(\\d+(?:\\s*[a-zA-Z].*)?)");

  private LocalNumbers() {}

  /**
   * Returns a number with a decimal point and no groups. Where commas separate cells, the point is
   * the decimal mark. Elsewhere 1,234 and 1.234 have two readings and are refused.
   */
  static String plain(String field, String text, char separator) {
    if (text.length() > LONGEST || text.chars().allMatch(Character::isDigit)) {
      return text;
    }
    Matcher grouped = GROUPED.matcher(text);
    if (!grouped.matches()) {
      Matcher decimal = DECIMAL_COMMA.matcher(text);
      return decimal.matches() ? decimal.group(1) + "." + decimal.group(2) : text;
    }
    String mark = grouped.group(2);
    if (grouped.group(3).length() == 3 && grouped.group(4) == null && ",.".contains(mark)) {
      if (separator != ',') {
        throw new IllegalArgumentException(
            "%s %s could have decimals or grouped thousands; write numbers without grouping"
                .formatted(field, Display.quoted(text)));
      }
      if (mark.equals(".")) {
        return text;
      }
    }
    return grouped.group(1)
        + grouped.group(3).replace(mark, "")
        + (grouped.group(4) == null ? "" : "." + grouped.group(4))
        + (grouped.group(5) == null ? "" : grouped.group(5));
  }
}
