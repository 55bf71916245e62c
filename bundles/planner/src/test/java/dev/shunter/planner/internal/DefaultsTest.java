package dev.shunter.planner.internal;

import static dev.shunter.planner.internal.Rig.assertFails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.model.InputException;
import dev.shunter.model.Limits;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DefaultsTest {
  @Test
  void valuesMayBeTypedOrTextInAnyCase() {
    Defaults defaults =
        Defaults.of(
            Map.of(
                "Algorithm", " kkw ",
                "streams", 4,
                "duplex", "TRUE",
                "max-parallel", "12",
                "rate", "1GiB",
                "service.pid", Defaults.PID,
                "felix.fileinstall.filename", "file:planner.cfg"));
    Limits limits = defaults.limits();
    assertEquals("kkw", defaults.algorithm());
    assertEquals(4, limits.streams());
    assertTrue(limits.duplex());
    assertEquals(12, limits.maxParallel().orElseThrow());
    assertEquals(1 << 30, limits.rate().orElseThrow());
  }

  @Test
  void anUntouchedFormMeansNoLimit() {
    Defaults defaults = Defaults.of(Map.of("algorithm", "", "max-parallel", 0, "rate", ""));
    assertEquals("auto", defaults.algorithm());
    assertTrue(defaults.limits().maxParallel().isEmpty());
    assertTrue(defaults.limits().rate().isEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "streams | 0 | streams must be between 1 and",
        "streams | 2.5 | streams must be a whole number",
        "duplex | yes | duplex must be true or false",
        "max-parallel | -1 | max-parallel must be between 1 and",
        "rate | fast | rate must be a number",
        "rate | 0 | rate must be between",
        "max.parallel | 3 | unknown key 'max.parallel'; did you mean max-parallel?"
      })
  void aWrongEntryIsNamedInsteadOfPlanningWithoutIt(String key, String value, String cause) {
    Defaults defaults = Defaults.of(Map.of(key, value));
    assertFails(
        InputException.class, "configuration dev.shunter.planner: " + cause, defaults::limits);
    assertFails(InputException.class, cause, defaults::algorithm);
  }
}
