package dev.shunter.kafka.internal;

import java.io.IOException;
import java.io.Reader;

/**
 * What a tool printed or someone pasted: JSON objects among prompts, banners and headings. As a
 * reader it gives one object at a time, and ends at that object's closing brace.
 */
final class Transcript extends Reader {
  private static final int BUFFER = 8192;
  private static final int KEPT_TEXT = 4096;
  private static final char NO_BREAK_SPACE = '\u00a0';

  private final Reader text;
  private final char[] buffer = new char[BUFFER];
  private final StringBuilder before = new StringBuilder();
  private int position;
  private int limit;
  private int line = 1;
  private int depth;
  private boolean opening;
  private boolean inString;
  private boolean escaped;

  Transcript(Reader text) {
    this.text = text;
  }

  /**
   * Moves to the next object, which starts at a brace that a quote follows, and tells whether there
   * is one. Braces in a prompt, as in ${HOME}, are passed over.
   */
  boolean nextObject() throws IOException {
    before.setLength(0);
    boolean afterBrace = false;
    while (fill()) {
      char letter = buffer[position];
      if (afterBrace && letter == '"') {
        opening = true;
        depth = 1;
        return true;
      }
      position++;
      line += letter == '\n' ? 1 : 0;
      boolean blank = Character.isWhitespace(letter) || letter == NO_BREAK_SPACE;
      afterBrace = letter == '{' || (afterBrace && blank);
      before.append(blank ? ' ' : letter);
      if (before.length() > 2 * KEPT_TEXT) {
        before.delete(0, KEPT_TEXT);
      }
    }
    return false;
  }

  /** Returns, as one line, the last of the text that {@link #nextObject} passed over. */
  String textBefore() {
    return before.toString();
  }

  /** Returns the line that reading has reached. */
  int line() {
    return line;
  }

  /** Tells whether the text has ended inside an object. */
  boolean cutOff() throws IOException {
    return depth > 0 && !fill();
  }

  /** Gives at most one line a call, so that {@link #line} keeps step with whoever is parsing. */
  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    int count = 0;
    if (opening && length > 0) {
      opening = false;
      into[offset + count++] = '{';
    }
    while (count < length && depth > 0 && fill()) {
      if (buffer[position] == '\n') {
        if (count > 0) {
          break;
        }
        line++;
      }
      into[offset + count++] = follow(buffer[position++]);
    }
    return count == 0 && length > 0 ? -1 : count;
  }

  private char follow(char letter) {
    if (escaped) {
      escaped = false;
    } else if (letter == '"') {
      inString = !inString;
    } else if (inString) {
      escaped = letter == '\\';
    } else if (letter == '{' || letter == '}') {
      depth += letter == '{' ? 1 : -1;
    } else if (letter == NO_BREAK_SPACE) {
      return ' ';
    }
    return letter;
  }

  private boolean fill() throws IOException {
    if (position == limit) {
      position = 0;
      limit = Math.max(0, text.read(buffer));
    }
    return position < limit;
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
