package dev.shunter.formats.internal.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.shunter.model.InputException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns bytes into text: Unicode where they say so or are valid UTF-8, else Windows-1252. */
public final class Decoder {
  private static final char UNDECODABLE = 0xfffd;
  private static final char BYTE_ORDER_MARK = 0xfeff;
  private static final String CURE = "; save the file as UTF-8";

  private final String name;
  private final ByteBuffer bytes;

  private Decoder(String name, ByteBuffer bytes) {
    this.name = name;
    this.bytes = bytes;
  }

  /** Returns the text, without a byte order mark. */
  public static String decode(String name, ByteBuffer bytes, Consumer<String> warnings) {
    String text = new Decoder(name, bytes).decode(warnings);
    return !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? text.substring(1) : text;
  }

  private String decode(Consumer<String> warnings) {
    Charset charset = unicodeForm();
    String text = as(charset, bytes.limit());
    if (text.indexOf(UNDECODABLE) < 0) {
      return text;
    }
    ByteBuffer rest = bytes.duplicate();
    CharBuffer good = CharBuffer.allocate(text.length());
    if (!charset.newDecoder().decode(rest, good, true).isError()) {
      return text;
    }
    String place = lineAt(text, good.position());
    if (!charset.equals(UTF_8) || text.charAt(0) == BYTE_ORDER_MARK) {
      throw new InputException(name, place, "is not valid " + charset + "; the file is damaged");
    }
    // Bytes of a code page form a valid sequence now and then by chance, but not most of the time.
    long undecodable = text.chars().filter(letter -> letter == UNDECODABLE).count();
    if (text.chars().filter(letter -> letter > 127).count() >= 2 * undecodable) {
      throw new InputException(name, place, "has bytes that are not UTF-8" + CURE);
    }
    return western(place, warnings);
  }

  private String western(String firstPlace, Consumer<String> warnings) {
    String text = as(Charset.forName("windows-1252"), bytes.limit());
    // Western words have few accented letters in a row; other scripts have nothing else.
    Matcher foreign = Pattern.compile("\\x{fffd}|[^\\x00-\\x7f]{4}").matcher(text);
    if (foreign.find()) {
      throw new InputException(
          name, lineAt(text, foreign.start()), "is neither UTF-8 nor Windows-1252" + CURE);
    }
    warnings.accept(firstPlace + " is not UTF-8, so the file was read as Windows-1252");
    return text;
  }

  /** Goes by the byte order mark, or else by the zero bytes of the first two characters. */
  private Charset unicodeForm() {
    String start = as(ISO_8859_1, Math.min(4, bytes.limit()));
    if (start.equals("\377\376\0\0")) {
      return Charset.forName("UTF-32LE");
    }
    if (start.equals("\0\0\376\377")) {
      return Charset.forName("UTF-32BE");
    }
    if (start.startsWith("\377\376") || (start.indexOf(0) == 1 && start.lastIndexOf(0) == 3)) {
      return UTF_16LE;
    }
    if (start.startsWith("\376\377") || (start.indexOf(0) == 0 && start.lastIndexOf(0) == 2)) {
      return UTF_16BE;
    }
    return UTF_8;
  }

  @SuppressWarnings("ByteBufferBackingArray") // Bytes.load wraps an array from its start.
  private String as(Charset charset, int length) {
    return new String(bytes.array(), 0, length, charset);
  }

  private static String lineAt(String text, int offset) {
    return "line " + text.substring(0, offset + 1).lines().count();
  }
}
