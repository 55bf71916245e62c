package dev.shunter.formats.internal.io;

import dev.shunter.api.Monitor;
import dev.shunter.api.format.Display;
import dev.shunter.api.format.Input;
import dev.shunter.model.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;

/** Loads an input, and refuses at once what is too large or is not text. */
public final class Bytes {
  private static final int MOST = 1_000_000_000;
  private static final int CHUNK = 1 << 16;
  private static final int PROBE = 512;
  private static final Map<String, String> SIGNATURES =
      Map.of(
          "PK\3\4", "is a workbook or a zip archive; save the sheet as CSV, or unpack the archive",
          "\320\317\21\340", "is an Excel workbook; save the sheet as CSV",
          "\37\213", "is compressed with gzip; unpack it first",
          "\0\0\0\0", "is not text; give a JSON or CSV file");

  private Bytes() {}

  /** Returns all bytes, in a buffer that wraps an array from its start. */
  public static ByteBuffer load(Input input, Monitor monitor) {
    try {
      int expected = expectedSize(input);
      try (InputStream stream = input.open()) {
        return drain(input.name(), stream, expected, monitor);
      }
    } catch (IOException failure) {
      monitor.checkCancelled();
      throw new InputException(input.name(), "cannot be read: " + Display.reason(failure));
    }
  }

  private static int expectedSize(Input input) throws IOException {
    Path path = input.path().orElse(null);
    if (path != null && Files.isDirectory(path)) {
      throw new InputException(input.name(), "is a folder; give a file");
    }
    long size = path != null && Files.isRegularFile(path) ? Files.size(path) : 0;
    if (size > MOST) {
      throw tooLarge(input.name());
    }
    return (int) size;
  }

  private static ByteBuffer drain(String name, InputStream stream, int expected, Monitor monitor)
      throws IOException {
    byte[] bytes = new byte[PROBE];
    int size = stream.readNBytes(bytes, 0, PROBE);
    String start = new String(bytes, 0, size, StandardCharsets.ISO_8859_1);
    SIGNATURES.forEach(
        (signature, cause) -> {
          if (start.startsWith(signature)) {
            throw new InputException(name, cause);
          }
        });
    for (int count = size < PROBE ? -1 : 0; count >= 0; size += Math.max(count, 0)) {
      monitor.checkCancelled();
      if (size > MOST) {
        throw tooLarge(name);
      }
      if (size == bytes.length) {
        bytes = Arrays.copyOf(bytes, Math.min(MOST, Math.max(expected, 2 * size)) + 1);
      }
      count = stream.read(bytes, size, Math.min(CHUNK, bytes.length - size));
    }
    return ByteBuffer.wrap(bytes, 0, size);
  }

  private static InputException tooLarge(String name) {
    return new InputException(name, "is larger than the limit of 1 GB; split the migration");
  }
}
