package dev.shunter.api.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WordsTest {
  @ParameterizedTest
  @CsvSource({
    "atuo, did you mean auto?",
    "KKW, did you mean kkw?",
    "edge-colouring, did you mean edge-coloring?",
    "edge, did you mean edge-coloring?",
    "zzz, 'choose from auto, kkw, kkw-a, edge-coloring'"
  })
  void theNearestNameIsSuggested(String typed, String hint) {
    assertEquals(hint, Suggestions.hint(typed, List.of("auto", "kkw", "kkw-a", "edge-coloring")));
  }

  @ParameterizedTest
  @CsvSource({"100MB,1e8", "1GiB,1073741824", "2.5 kb/s,2500", "0.5,0.5", "1e3,1000", "1E,1e18"})
  void ratesTakeUnits(String text, double rate) {
    assertEquals(rate, Units.rate("rate", text));
  }

  @ParameterizedTest
  @CsvSource({"1,1,'2,500 items'", "0,1,'2,500'", "1,999999,'2,500'", "1,1000000,2.5 kB"})
  void theSizesSuggestTheUnitOfSpace(long smallest, long largest, String shown) {
    assertEquals(shown, SpaceUnit.of(LongStream.of(smallest, largest)).show(2500));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "MB", "1.5", "1,000", "NaN", "10 Mbit", "1e19", "1MB/s", "0x10"})
  void doubtfulSpaceIsRefused(String text) {
    assertThrows(IllegalArgumentException.class, () -> Units.space("size", text));
  }

  @ParameterizedTest
  @CsvSource({
    "0,0 s",
    "0.25,250 ms",
    "0.9999,1 s",
    "10.04,10 s",
    "59.99,1 min",
    "200,3 min 20 s",
    "3599.9,1 h",
    "7500,2 h 5 min",
    "86399,1 d",
    "190800,2 d 5 h"
  })
  void durationsUseTheirTwoLargestUnits(double seconds, String text) {
    assertEquals(text, Display.duration(seconds));
  }

  @ParameterizedTest
  @CsvSource({"0,0 B", "999,999 B", "999999,1 MB", "1250000000,1.25 GB", "1e11,100 GB"})
  void bytesShowThreeDigits(double bytes, String text) {
    assertEquals(text, Display.bytes(bytes));
  }
}
