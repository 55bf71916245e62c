package dev.shunter.algorithm.auto.internal.effort;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class ThoroughnessTest {
  @Test
  void aBudgetShrinksFromFullToHastyWithoutAJump() {
    long last = 1_000_000;
    for (int copies = 1; copies <= 100_000; copies++) {
      long budget = Thoroughness.of(copies).work(7, 1_000_000);
      assertTrue(budget <= last && budget > last - 100, copies + " copies");
      last = budget;
    }
    assertEquals(7, last);
  }
}
