package dev.shunter.kafka.live.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingTest {
  private static final Setting.Key KEY = Setting.Key.ofTopic("eu-3", "throttled.replicas");

  /** An empty cell is a setting that is not set. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # before | set to      | found later | restored
                   | 500         | 500         |
          900      | 500         | 500         | 900
          900      | 500         | 700         | 700
          900      | 500         |             |
          900      | 500         | 900         | 900
          ''       | 0:1         | 0:1         | ''
          0:1, 7:2 | 0:1,7:2,0:4 | 0:1,7:2,0:4 | 0:1, 7:2
                   | 0:1,0:4     | 0:1,0:4,9:9 | 9:9
                   | 0:1         | *           | *
          7:2      | *           | *           | 7:2
                   | 0:1         | ''          |
          """)
  void undoesOnlyItsOwnChangeAlsoFromTheJournal(
      String before, String set, String found, String restored) {
    Optional<String> old = Optional.ofNullable(before);
    Setting setting = new Setting(KEY, old, Set.of()).changed(old, set);
    assertEquals(setting, Setting.ofLine(setting.toLine()));
    assertEquals(Optional.ofNullable(restored), setting.undone(Optional.ofNullable(found)));
  }

  @Test
  void aResumedRunWithAnotherRateStillRestoresTheFirstValue() {
    Optional<String> before = Optional.of("900");
    Setting first = new Setting(Setting.Key.ofBroker(3, "rate"), before, Set.of());
    Setting second =
        Setting.ofLine(first.changed(before, "500").toLine()).changed(Optional.of("500"), "800");
    assertEquals(before, second.undone(Optional.of("800")));
    assertEquals(before, second.undone(Optional.of("500")));
  }
}
