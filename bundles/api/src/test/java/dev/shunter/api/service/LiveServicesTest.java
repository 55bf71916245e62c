package dev.shunter.api.service;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class LiveServicesTest {
  private final LiveServices<String> services = new LiveServices<>();

  private static Map<String, Object> properties(long id, Object name, int ranking) {
    return Map.of("service.id", id, LiveServices.NAME, name, "service.ranking", ranking);
  }

  @Test
  void aNameStandsForTheHighestRankingAndThenTheOldestService() {
    services.put("low", properties(1, "x", Integer.MIN_VALUE));
    services.put("young", properties(3, "x", 5));
    services.put("old", properties(2, " x\n", 5));
    services.put("nameless", properties(4, 7, 9));
    assertEquals(Set.of("x"), services.byName().keySet());
    assertEquals("old", services.byName().get("x").service());
    assertEquals(
        List.of("nameless", "old", "young", "low"),
        services.ranked().stream().map(LiveServices.Entry::service).toList());
  }

  @Test
  void onlyItsOwnRemovalWithdrawsAService() {
    services.put("first", properties(1, "x", 0));
    LiveServices.Entry<String> chosen = services.byName().get("x");
    services.put("first", properties(1, "renamed", 0));
    services.put("second", properties(2, "x", 0));
    assertFalse(services.withdrawn(chosen));
    assertEquals(Optional.of("first"), services.remove(properties(1, "x", 0)));
    assertTrue(services.withdrawn(chosen));
  }
}
