package dev.shunter.mover.files.internal.fs;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Instant;
import java.util.HexFormat;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccessTest {
  private static final int MOVER = 1000;

  private static Metadata file(String mode, int owner, int group, String list) {
    Instant any = Instant.EPOCH;
    Stat stat =
        new Stat(
            0100000 | Integer.parseInt(mode, 8),
            0,
            0,
            1,
            owner,
            group,
            0,
            0,
            0,
            false,
            any,
            any,
            any);
    SortedMap<String, String> attributes = new TreeMap<>();
    if (!list.isEmpty()) {
      attributes.put(Metadata.ACCESS_LIST, new String(HexFormat.of().parseHex(list), ISO_8859_1));
    }
    return new Metadata(stat, attributes);
  }

  @ParameterizedTest
  @CsvSource({
    "644, 777, 1, 1, false",
    "640, 644, 1, 1, true",
    "640, 640, 1, 2, true",
    "644, 644, 1, 2, false",
    "604, 604, 1, 2, true",
    "600, 600, 2, 1, true",
    "600, 600, 0, 2, false",
    "600, 600, 1000, 1, false"
  })
  void findsNewReaders(String before, String after, int owner, int group, boolean widens) {
    assertEquals(
        widens,
        Access.widens(file(before, 1, 1, ""), file(after, owner, group, ""), Access.READ, MOVER));
  }

  @Test
  void droppingAListFreesItsMaskAndThoseWhomItBarred() {
    String grants = "02000000" + "01000600ffffffff" + "0200060007000000" + "04000000ffffffff";
    String bars = "02000000" + "01000600ffffffff" + "0200000007000000" + "04000400ffffffff";
    assertTrue(Access.widens(file("660", 1, 1, grants), file("660", 1, 1, ""), Access.READ, MOVER));
    assertFalse(
        Access.widens(file("660", 1, 1, grants), file("600", 1, 1, ""), Access.READ, MOVER));
    assertTrue(Access.widens(file("644", 1, 1, bars), file("644", 1, 1, ""), Access.READ, MOVER));
  }
}
