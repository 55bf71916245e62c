package dev.shunter.mover.files.internal.fs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class NamesTest {
  /** Journals and layouts hold this form. */
  @Test
  void validTextStaysAndOtherBytesAreEscaped() {
    assertEquals("Müller/履歴書\uFFFD", Names.text("Müller/履歴書\uFFFD".getBytes(UTF_8)));
    assertEquals("caf\uFDD0E9.txt", Names.text("café.txt".getBytes(ISO_8859_1)));
  }

  @Test
  void anyBytesComeBackFromTextAndFromAPath() {
    SplittableRandom random = new SplittableRandom(1);
    byte[] alphabet =
        HexFormat.of()
            .parseHex("2e25204539" + "efb790" + "efbfbd" + "c3a9" + "f09f9880" + "eda080ff");
    for (int trial = 0; trial < 3000; trial++) {
      ByteArrayOutputStream name = new ByteArrayOutputStream();
      name.write('x');
      for (int piece = random.nextInt(5); piece > 0; piece--) {
        name.write(alphabet, random.nextInt(alphabet.length - 3), random.nextInt(1, 5));
      }
      String text = Names.text(name.toByteArray());
      assertArrayEquals(name.toByteArray(), Names.bytes(text));
      assertEquals("/" + text, Names.text(Names.resolve(Path.of("/"), text)));
      assertEquals(text, Names.text(Names.resolve(Path.of("/tmp"), text).getFileName()));
    }
  }
}
