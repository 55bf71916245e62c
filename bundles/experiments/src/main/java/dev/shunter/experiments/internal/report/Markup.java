package dev.shunter.experiments.internal.report;

/** HTML or SVG, made from trusted templates whose values are always escaped. */
final class Markup {
  private final StringBuilder text = new StringBuilder();

  /** Appends a template, with each {@code %s} replaced by the next value. */
  Markup add(String template, Object... values) {
    String[] pieces = template.split("%s", -1);
    if (pieces.length != values.length + 1) {
      throw new IllegalArgumentException(values.length + " values for " + template);
    }
    for (int at = 0; at < values.length; at++) {
      text.append(pieces[at]);
      text.append(
          values[at] instanceof Double number ? Sheet.number(number, 1) : escape(values[at]));
    }
    return addMarkup(pieces[values.length]);
  }

  /** Appends what is markup already. */
  Markup addMarkup(String markup) {
    text.append(markup);
    return this;
  }

  private static String escape(Object value) {
    return value
        .toString()
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;");
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
