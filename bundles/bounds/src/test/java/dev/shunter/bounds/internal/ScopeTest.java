package dev.shunter.bounds.internal;

import static dev.shunter.model.LowerBound.Scope.ALL_PLANS;
import static dev.shunter.model.LowerBound.Scope.NO_TEMPORARY_COPIES;
import static dev.shunter.model.LowerBound.Scope.SAME_PLACEMENT;
import static dev.shunter.testkit.Sketch.on;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.api.Context;
import dev.shunter.model.Disk;
import dev.shunter.model.Layout;
import dev.shunter.model.LowerBound;
import dev.shunter.model.LowerBound.Scope;
import dev.shunter.model.Migration;
import dev.shunter.model.Problem;
import dev.shunter.testkit.RandomProblems;
import dev.shunter.testkit.Sketch;
import dev.shunter.testkit.TestContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the scope of each bound against a search of all valid plans. */
class ScopeTest {
  private static final int SEEDS = Integer.getInteger("seeds", 600);

  /** Problems with more disks times items times ticks take too long to search. */
  private static final int LARGEST = 36;

  private final ProvenBounds bounds = new ProvenBounds();
  private final Context context = new TestContext(0);

  /** The widest scope in which a bound is true, and the one that it claims. */
  private record Finding(Scope truth, Scope claim) {}

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void noPlanInItsScopeBeatsABound(boolean timed) {
    List<Finding> findings = new ArrayList<>();
    for (long seed = 0; seed < SEEDS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Problem problem = seed % 3 == 0 ? helped(random) : mixed(random, timed);
      int size = problem.diskCount() * problem.itemCount() * ticks(bound(problem), timed);
      if (problem.receivers().total() > 0 && size <= LARGEST) {
        Finding finding = examine(problem, timed);
        assertTrue(finding.claim.compareTo(finding.truth) >= 0, "seed " + seed + ": " + finding);
        findings.add(finding);
      }
    }
    List<Scope> truths = findings.stream().map(Finding::truth).toList();
    // Bounds are beaten in both ways, so one that claimed too wide a scope would fail above.
    assertTrue(Collections.frequency(truths, SAME_PLACEMENT) >= 10);
    assertTrue(Collections.frequency(truths, NO_TEMPORARY_COPIES) >= 10);
    int universal = Collections.frequency(truths, ALL_PLANS);
    int proved = Collections.frequency(findings, new Finding(ALL_PLANS, ALL_PLANS));
    assertTrue(3 * proved > 2 * universal, proved + " of " + universal);
  }

  @Test
  void deletingAWantedCopyAndFetchingItAgainBeatsAChain() {
    Sketch sketch = new Sketch(4).item(on(0, 1), on(0)).move(0, 2).move(3, 0).move(2, 3);
    sketch.capacity(0, 2).capacity(3, 1).limits(limits -> limits.withStreams(2));
    assertBoth(NO_TEMPORARY_COPIES, 3, sketch);
  }

  @Test
  void relaysBeatACircleOfThree() {
    Sketch sketch = new Sketch(4).move(0, 1).move(1, 2).move(2, 0).move(0, 1).move(1, 2);
    assertBoth(NO_TEMPORARY_COPIES, 5, sketch);
  }

  @Test
  void disksThatMayTradeTheirGroupsNeedNotSwapTheirItems() {
    Sketch swap = new Sketch(2).move(0, 1).move(1, 0);
    assertBoth(SAME_PLACEMENT, 2, swap);
    assertBoth(ALL_PLANS, 2, swap.disk(0, disk -> disk.rack("other")));
  }

  @Test
  void aDrainOfThousandsOfDisksIsProvedOfAllPlans() {
    int disks = 5000;
    Sketch sketch = new Sketch(disks);
    IntStream.range(1, disks).forEach(disk -> sketch.move(disk, disk).move(0, disk));
    LowerBound bound = bound(sketch.problem());
    assertEquals(disks - 1, bound.rounds());
    assertEquals(ALL_PLANS, bound.scope());
  }

  private void assertBoth(Scope scope, int rounds, Sketch sketch) {
    Problem problem = sketch.limits(limits -> limits.withRate(1)).problem();
    assertEquals(rounds, bound(problem).rounds());
    assertEquals(new Finding(scope, scope), examine(problem, false));
    assertEquals(scope, bound(problem).secondsScope());
  }

  private LowerBound bound(Problem problem) {
    LowerBound quick = bounds.quick(problem, context);
    return bounds.tighten(problem, quick, quick.rounds() + 1, context);
  }

  /** Returns the length of the longest plan that would beat a bound. */
  private static int ticks(LowerBound bound, boolean timed) {
    return (int) Math.ceil(timed ? bound.seconds().orElseThrow() : bound.rounds()) - 1;
  }

  private Finding examine(Problem problem, boolean timed) {
    LowerBound bound = bound(problem);
    EveryPlan shorter = new EveryPlan(problem, timed, ticks(bound, timed));
    Scope truth = ALL_PLANS;
    if (shorter.reaches(problem)) {
      truth = NO_TEMPORARY_COPIES;
    } else if (EveryPlan.placements(problem.migration()).stream().anyMatch(shorter::reaches)) {
      truth = SAME_PLACEMENT;
    }
    return new Finding(truth, timed ? bound.secondsScope() : bound.scope());
  }

  /** Mixes all limits with racks, slow disks, an archive and targets without ids. */
  private static Problem mixed(SplittableRandom random, boolean timed) {
    long seed = random.nextLong();
    Migration plain =
        RandomProblems.sized(seed, 5, 3, RandomProblems.someLimits(seed), seed & 2).migration();
    Layout.Builder current = plain.current().toBuilder();
    for (int item = 0; timed && item < plain.itemCount(); item++) {
      current.size(item, Math.max(1, plain.size(item)));
    }
    boolean named = random.nextInt(3) > 0;
    boolean archive = plain.disks().size() < 4 && random.nextInt(4) == 0;
    Layout.Builder target = Layout.builder("target");
    for (int disk = 0; disk < plain.disks().size(); disk++) {
      Disk.Builder fields = plain.disks().get(disk).toBuilder();
      String rack = random.nextInt(5) == 0 ? "far" : "near";
      current.replaceDisk(disk, fields.rack(rack).rate(random.nextInt(4) == 0 ? 0.5 : 1).build());
      List<String> items = new ArrayList<>();
      IntStream.of(plain.groups().row(disk)).mapToObj(plain::itemId).forEach(items::add);
      if (archive && random.nextBoolean()) {
        items.add("lost");
      }
      if (disk == 0 || !items.isEmpty() || random.nextBoolean()) {
        Disk.Builder entry = named ? Disk.builder().id("d" + disk) : Disk.builder();
        target.disk(
            (random.nextInt(4) == 0 ? entry.rack(rack) : entry).build(),
            items.toArray(String[]::new));
      }
    }
    List<Problem> placements =
        EveryPlan.placements(
            Migration.builder(current.build(), target.build())
                .limits(timed ? plain.limits().withRate(1) : plain.limits())
                .prune(random.nextBoolean())
                .archive(archive ? "tape" : null)
                .build());
    return placements.get(random.nextInt(placements.size()));
  }

  /** Returns a problem that invites a relay, or the delete of a copy that is wanted again. */
  private static Problem helped(SplittableRandom random) {
    Sketch sketch;
    if (random.nextBoolean()) {
      int disks = random.nextInt(5, 7);
      sketch = new Sketch(disks).item(on(0), IntStream.range(1, disks - 1).toArray());
      sketch.item(on(random.nextInt(disks)), on(random.nextInt(disks)));
      sketch.disk(disks - 1, spare -> spare.streams(random.nextInt(1, 5)));
      sketch.disk(random.nextInt(disks), disk -> disk.rate(random.nextBoolean() ? 0.5 : 1));
    } else {
      sketch = new Sketch(4).item(on(0, 1), on(0)).move(0, random.nextInt(1, 4));
      sketch.move(2, 0).move(random.nextBoolean() ? 1 : 3, 2);
      sketch.capacity(0, random.nextInt(2, 4)).capacity(2, random.nextInt(1, 3));
      sketch.limits(all -> all.withStreams(random.nextInt(1, 3)).withDuplex(random.nextBoolean()));
    }
    return sketch.limits(all -> all.withRate(1)).problem();
  }
}
