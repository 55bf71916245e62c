package dev.shunter.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AmountsTest {
  @ParameterizedTest
  @CsvSource({"999999, 999999", "1000000, 1 MB", "1000001, 1.01 MB", "999000001, 1 GB"})
  void aMessageNeverAsksForLessRoomThanIsNeeded(long amount, String shown) {
    assertEquals(shown, Amounts.show((double) amount));
  }
}
