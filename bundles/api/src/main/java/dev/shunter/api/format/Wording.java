package dev.shunter.api.format;

import dev.shunter.model.Field;
import dev.shunter.model.Layout;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Fits Shunter's sentences to a storage system, and to a front end without flags. Immutable. */
public final class Wording {
  /** Speaks of disks and items. */
  public static final Wording PLAIN = new Wording(Map.of());

  /** A word that stands alone, and so is no part of an id, with its article. */
  private static final Pattern TERM =
      Pattern.compile(
          "(?<![^\\s(])(?:([Aa])n? )?([Dd]isk|[Ii]tem)(s?)(?=(?:['’]s?)?[,.:;)]*(?:\\s|$))");

  private static final Pattern FLAG =
      Pattern.compile("(?<![^\\s(])--([a-z]+(?:-[a-z]+)*)(?=[,.:;)]*(?:\\s|$))");

  /** How the command line's advice reads where a migration is started and resumed by buttons. */
  private static final List<Map.Entry<Pattern, String>> IDIOMS =
      List.of(
          Map.entry(Pattern.compile("with a new (--)?journal"), "as a new migration"),
          Map.entry(
              Pattern.compile("(scan with|(?<=or )add) --"), "give the storage the setting --"),
          Map.entry(
              Pattern.compile("give it one in a layout or with --.*"),
              "add it to the storage's settings"),
          Map.entry(Pattern.compile("(; to name it(s own)?:|, as in) --add .*"), ""),
          Map.entry(Pattern.compile("the same command resumes"), "resume"),
          Map.entry(Pattern.compile("the same command tidies"), "resuming tidies"),
          Map.entry(Pattern.compile("run the same command again"), "try again"),
          Map.entry(Pattern.compile("Run this command with --yes,"), "Carry the migration out"));

  private final Map<String, String> terms;

  private Wording(Map<String, String> terms) {
    this.terms = terms;
  }

  /** Returns the wording that a layout's {@link Field#TERMS} ask for. */
  public static Wording of(Layout layout) {
    return layout.attributes().get(Field.TERMS).map(Wording::new).orElse(PLAIN);
  }

  /** Returns the wording that has these {@link #terms}. */
  public static Wording of(Map<String, String> terms) {
    return new Wording(Map.copyOf(terms));
  }

  /** Returns the storage system's own words, under the keys "disk" and "item" if it has any. */
  public Map<String, String> terms() {
    return terms;
  }

  /** Returns a sentence in the storage system's words: "an item" may become "a partition". */
  public String apply(String sentence) {
    return TERM.matcher(sentence).replaceAll(found -> Matcher.quoteReplacement(term(found)));
  }

  /** Returns a message for a page: in the storage system's words, with “rate” for --rate. */
  public String display(String message) {
    return apply(withoutFlags(message, flag -> "“" + flag + "”"));
  }

  private String term(MatchResult found) {
    String own = terms.get(found.group(2).toLowerCase(Locale.ROOT));
    if (own == null) {
      return found.group();
    }
    String article =
        found.group(1) == null ? "" : found.group(1) + (own.matches("(?is)[aeiou].*") ? "n " : " ");
    boolean capital = Character.isUpperCase(found.group(2).charAt(0));
    return article
        + (capital ? own.substring(0, 1).toUpperCase(Locale.ROOT) + own.substring(1) : own)
        + found.group(3);
  }

  /**
   * Returns a message without the flags of the command line.
   *
   * @param nameOfFlag is given a flag without its leading dashes, and returns what stands for it
   */
  public static String withoutFlags(String message, UnaryOperator<String> nameOfFlag) {
    String text = message;
    for (Map.Entry<Pattern, String> idiom : IDIOMS) {
      text = idiom.getKey().matcher(text).replaceAll(idiom.getValue());
    }
    return FLAG.matcher(text)
        .replaceAll(flag -> Matcher.quoteReplacement(nameOfFlag.apply(flag.group(1))));
  }
}
