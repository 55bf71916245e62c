package dev.shunter.test.felix;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.regex.Pattern;

/** Assertions on what a command printed, which show all of it when they fail. */
final class Texts {
  private Texts() {}

  static void assertHas(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), () -> "no '" + part + "' in:\n" + text);
    }
  }

  static void assertLacks(String text, String part) {
    assertFalse(text.contains(part), () -> "'" + part + "' in:\n" + text);
  }

  static void assertNoStackTrace(String text) {
    assertFalse(Pattern.compile("(?m)^\\s+at \\S+\\(").matcher(text).find(), text);
  }
}
