package dev.shunter.mover.files.internal.fs;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns file names, which are bytes, into text and back, the same under every locale.
 *
 * <p>The text is the name read as UTF-8. A byte that is not valid there becomes the noncharacter
 * U+FDD0 and two hexadecimal digits, as does each byte of that noncharacter itself. Java's own
 * conversion follows the locale and loses such bytes, but its file URIs keep them.
 */
public final class Names {
  private static final char ESCAPE = '\uFDD0';
  private static final Pattern ESCAPED = Pattern.compile(ESCAPE + "([89A-F][0-9A-F])");
  private static final HexFormat HEX = HexFormat.of().withUpperCase();
  private static final String LOCALE = System.getProperty("sun.jnu.encoding", "UTF-8");
  private static final boolean UTF_8_LOCALE = LOCALE.equals("UTF-8");

  private Names() {}

  /** Tells whether the locale has an encoding of its own, such as ISO 8859-1. */
  public static boolean localeHasOwnEncoding() {
    return !UTF_8_LOCALE && !Charset.forName(LOCALE).equals(US_ASCII);
  }

  /** Returns the path that a text leads to from an absolute folder. */
  public static Path resolve(Path folder, String text) {
    if (survivesLocale(text)) {
      return folder.resolve(text);
    }
    StringBuilder uri = new StringBuilder("file://");
    for (byte each : bytes(text.startsWith("/") ? text : text(folder) + '/' + text)) {
      uri.append(each == '/' ? "/" : '%' + HEX.toHexDigits(each));
    }
    return folder
        .getFileSystem()
        .provider()
        .getPath(URI.create(uri.toString().replaceAll("(?<=[^:/]|:///)/+(?=/)", "")));
  }

  /** Returns a path as text. */
  public static String text(Path path) {
    String text = path.toString();
    return survivesLocale(text) ? text : text(bytes(path));
  }

  /** Returns the bytes of a path. */
  public static byte[] bytes(Path path) {
    String text = path.toString();
    if (survivesLocale(text)) {
      return text.getBytes(UTF_8);
    }
    Path top = path.getFileSystem().getPath("/");
    String uri = top.resolve(path).toUri().getRawPath();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    // A relative path has gained a slash at its start, and a folder one at its end.
    int end = uri.length() - (uri.endsWith("/") && !text.endsWith("/") ? 1 : 0);
    int at = path.isAbsolute() ? 0 : 1;
    while (at < end) {
      boolean quoted = uri.charAt(at) == '%';
      bytes.write(quoted ? HexFormat.fromHexDigits(uri, at + 1, at + 3) : uri.charAt(at));
      at += quoted ? 3 : 1;
    }
    return bytes.toByteArray();
  }

  private static boolean survivesLocale(String text) {
    for (int at = 0; at < text.length(); at++) {
      char letter = text.charAt(at);
      if (letter >= 0x80 && (!UTF_8_LOCALE || letter == ESCAPE || letter == '\uFFFD')) {
        return false;
      }
    }
    return true;
  }

  /** Returns a name's bytes as text. */
  public static String text(byte[] bytes) {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer valid = CharBuffer.allocate(bytes.length);
    CharsetDecoder decoder = UTF_8.newDecoder();
    StringBuilder text = new StringBuilder();
    while (in.hasRemaining()) {
      boolean invalid = decoder.reset().decode(in, valid.clear(), true).isError();
      text.append(valid.flip().toString().replace("\uFDD0", "\uFDD0EF\uFDD0B7\uFDD090"));
      if (invalid) {
        text.append(ESCAPE).append(HEX.toHexDigits(in.get()));
      }
    }
    return text.toString();
  }

  /** Returns the bytes that a text stands for. */
  public static byte[] bytes(String text) {
    if (text.indexOf(ESCAPE) < 0) {
      return text.getBytes(UTF_8);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Matcher escaped = ESCAPED.matcher(text);
    int at = 0;
    while (escaped.find()) {
      bytes.writeBytes(text.substring(at, escaped.start()).getBytes(UTF_8));
      bytes.write(HexFormat.fromHexDigits(escaped.group(1)));
      at = escaped.end();
    }
    bytes.writeBytes(text.substring(at).getBytes(UTF_8));
    return bytes.toByteArray();
  }
}
