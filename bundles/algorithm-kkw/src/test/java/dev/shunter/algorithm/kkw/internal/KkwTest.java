package dev.shunter.algorithm.kkw.internal;

import static dev.shunter.testkit.Sketch.on;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.api.MigrationAlgorithm;
import dev.shunter.model.Limit;
import dev.shunter.model.Problem;
import dev.shunter.model.Steps;
import dev.shunter.testkit.AlgorithmContract;
import dev.shunter.testkit.ExactOptimum;
import dev.shunter.testkit.PaperProblems;
import dev.shunter.testkit.Sketch;
import java.util.Set;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KkwTest {
  abstract static class Contract extends AlgorithmContract {
    private final MigrationAlgorithm algorithm;

    Contract(MigrationAlgorithm algorithm) {
      this.algorithm = algorithm;
    }

    @Override
    protected MigrationAlgorithm algorithm() {
      return algorithm;
    }

    @Override
    protected Set<Limit> limits() {
      return Set.of(Limit.MAX_PARALLEL);
    }

    @Test
    void isValidWhereFewItemsGoToManyDisks() {
      Samples.cloning().limit(40).forEach(problem -> solve(problem, 0));
    }
  }

  @Nested
  class Basic extends Contract {
    Basic() {
      super(new Kkw());
    }

    @Test
    void staysWithinTheGuaranteeOfTheExactOptimum() {
      for (Problem problem : Samples.tiny(6, 4)) {
        assertTrue(solve(problem, 0).rounds() <= 9.5 * ExactOptimum.rounds(problem).orElseThrow());
      }
    }

    @ParameterizedTest
    @CsvSource({"20, 10", "30, 9", "40, 12", "60, 12", "80, 14"})
    void doesAsWellAsPublishedOnTable1(int delta, int published) {
      assertTrue(solve(PaperProblems.table1(delta), 0).rounds() <= published);
    }

    @Test
    void aGoodCorrespondenceShortensFigure2() {
      assertEquals(2, solve(PaperProblems.figure2Matched(), 0).rounds());
      assertTrue(solve(PaperProblems.figure2().place(on(0, 1, 2, 3, 4)), 0).rounds() >= 5);
    }
  }

  @Nested
  class B extends Contract {
    B() {
      super(new KkwB());
    }

    @ParameterizedTest
    @CsvSource({"20, 6", "30, 6", "40, 7", "60, 7", "80, 8"})
    void takesThePublishedRoundsOnTable1(int delta, int published) {
      assertEquals(published, solve(PaperProblems.table1(delta), 0).rounds());
    }
  }

  @Nested
  class C extends Contract {
    C() {
      super(new KkwC());
    }

    @Test
    void servesSmallSetsFromTheirHolders() {
      // Disk 3 receives four items, so a set of three receivers is small.
      Problem problem =
          new Sketch(5).item(on(0), on(1, 2, 3)).move(4, 3).move(4, 3).move(4, 3).problem();
      Steps copies = solve(problem, 0).copies();
      for (int copy = 0; copy < copies.count(); copy++) {
        assertTrue(problem.holders().find(copies.item(copy), copies.sender(copy)) >= 0);
      }
    }
  }

  @Nested
  class A extends Contract {
    A() {
      super(new KkwA());
    }
  }

  @Nested
  class D extends Contract {
    D() {
      super(new KkwD());
    }
  }

  @Nested
  class Ac extends Contract {
    Ac() {
      super(new KkwAc());
    }
  }

  @Nested
  class Abc extends Contract {
    Abc() {
      super(new KkwAbc());
    }
  }

  @Nested
  class Bd extends Contract {
    Bd() {
      super(new KkwBd());
    }
  }
}
