package dev.shunter.executor.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.shunter.api.apply.Step.Kind;
import dev.shunter.model.Plan;
import dev.shunter.model.Problem;
import dev.shunter.model.Schedule;
import dev.shunter.testkit.RandomPlans;
import dev.shunter.testkit.Sketch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DispatcherTest {
  @Test
  void keepsEveryRuleAndLeavesNothingWaitingInWhateverOrderStepsEnd() {
    for (long seed = 0; seed < 400; seed++) {
      try {
        new Simulation(seed).run();
      } catch (AssertionError broken) {
        throw new AssertionError("seed " + seed + ": " + broken.getMessage(), broken);
      }
    }
  }

  @Test
  void startsACopyOfALaterRoundWithoutWaitingForTheRound() {
    Problem problem = new Sketch(4).move(0, 1).move(2, 3).move(2, 3).problem();
    Schedule.Builder rounds = Schedule.builder().copy(0, 0, 0, 1).copy(0, 1, 2, 3).copy(1, 2, 2, 3);
    Dispatcher dispatcher = dispatcher(problem, rounds, new BitSet());
    assertEquals(List.of(0), dispatcher.next());
    assertEquals(List.of(1), dispatcher.next());
    assertEquals(List.of(), dispatcher.next());
    dispatcher.ended(List.of(1), step -> true);
    assertEquals(List.of(2), dispatcher.next());
  }

  @Test
  void smallCopiesShareAStreamWhicheverDisksTheyAreBetween() {
    Sketch sketch = new Sketch(3);
    Schedule.Builder rounds = Schedule.builder();
    for (int item = 0; item <= FakeStorage.SMALL_BATCH; item++) {
      sketch.move(item % 3, (item + 1) % 3);
      rounds.copy(item, item, item % 3, (item + 1) % 3);
    }
    Problem problem = sketch.problem();
    Agenda agenda = new Agenda(Plan.verify(problem, rounds.buildWithCleanup(problem)).build());
    BitSet pending = new BitSet();
    agenda.inOrder().forEach(pending::set);
    FakeStorage mover = new FakeStorage();
    mover.small = item -> true;
    Dispatcher dispatcher = dispatcher(agenda, pending, new BitSet(), mover);
    assertEquals(FakeStorage.SMALL_BATCH, dispatcher.next().size());
    assertEquals(List.of(), dispatcher.next());
  }

  @Test
  void givesStreamsToAnInterruptedCopyFirst() {
    Problem problem = new Sketch(3).move(0, 1).move(0, 2).problem();
    BitSet interrupted = new BitSet();
    interrupted.set(1);
    Dispatcher dispatcher =
        dispatcher(problem, Schedule.builder().copy(0, 0, 0, 1).copy(1, 1, 0, 2), interrupted);
    assertEquals(List.of(1), dispatcher.next());
    assertEquals(List.of(), dispatcher.next());
  }

  private static Dispatcher dispatcher(
      Problem problem, Schedule.Builder rounds, BitSet interrupted) {
    Agenda agenda = new Agenda(Plan.verify(problem, rounds.buildWithCleanup(problem)).build());
    BitSet pending = new BitSet();
    agenda.inOrder().forEach(pending::set);
    return dispatcher(agenda, pending, interrupted, new FakeStorage());
  }

  private static Dispatcher dispatcher(
      Agenda agenda, BitSet pending, BitSet interrupted, FakeStorage mover) {
    return new Dispatcher(
        agenda,
        pending,
        pending,
        interrupted,
        agenda.room(step -> !pending.get(step)),
        mover,
        () -> 0);
  }

  /** Ends running batches in random order, now and then loses them all, and keeps its own books. */
  private static final class Simulation {
    final SplittableRandom random;
    final Agenda agenda;
    final Problem problem;
    final FakeStorage mover = new FakeStorage();
    final BitSet pending = new BitSet();
    final List<Set<Integer>> holders = new ArrayList<>();
    final List<List<Integer>> running = new ArrayList<>();

    Simulation(long seed) {
      random = new SplittableRandom(seed);
      agenda = new Agenda(RandomPlans.of(seed, 7, random.nextInt(1, 12), 8, 100));
      problem = agenda.problem();
      mover.oneStepPerItem = random.nextBoolean();
      mover.cleansUpEarly = random.nextBoolean();
      mover.batch = random.nextInt(1, 4);
      int smallItems = random.nextBoolean() ? 0 : random.nextInt(12);
      mover.small = item -> item < smallItems;
      agenda.inOrder().forEach(pending::set);
      for (int item = 0; item < problem.itemCount(); item++) {
        holders.add(new HashSet<>(IntStream.of(problem.holders().row(item)).boxed().toList()));
        pending.set(agenda.settling(item), random.nextBoolean());
      }
    }

    void run() {
      Dispatcher dispatcher = dispatcher(agenda, pending, new BitSet(), mover);
      while (!pending.isEmpty()) {
        for (List<Integer> batch = dispatcher.next(); !batch.isEmpty(); batch = dispatcher.next()) {
          start(batch);
        }
        pending.stream().forEach(step -> assertFalse(couldStart(step), "step " + step + " waits"));
        assertFalse(running.isEmpty(), "deadlock");
        if (random.nextInt(15) == 0) {
          BitSet interrupted = new BitSet();
          inProgress().forEach(interrupted::set);
          running.clear();
          dispatcher = dispatcher(agenda, pending, interrupted, mover);
        } else {
          List<Integer> batch = running.remove(random.nextInt(running.size()));
          batch.forEach(this::finish);
          dispatcher.ended(batch, step -> true);
        }
      }
      for (int item = 0; item < problem.itemCount(); item++) {
        assertEquals(target(item), holders.get(item));
      }
    }

    Set<Integer> target(int item) {
      Set<Integer> disks = new HashSet<>();
      IntStream.of(problem.holders().row(item)).forEach(disks::add);
      IntStream.of(problem.receivers().row(item)).forEach(disks::add);
      IntStream.of(problem.leavers().row(item)).forEach(disks::remove);
      return disks;
    }

    IntStream inProgress() {
      return running.stream().flatMap(List::stream).mapToInt(Integer::intValue);
    }

    void start(List<Integer> batch) {
      int first = batch.get(0);
      assertTrue(batch.size() <= (isSmall(first) ? FakeStorage.SMALL_BATCH : mover.batch));
      assertTrue(
          agenda.kind(first) != Kind.COPY || batch.stream().allMatch(this::hasStreams),
          "too many streams");
      List<Integer> started = new ArrayList<>();
      running.add(started);
      for (int step : batch) {
        assertTrue(pending.get(step) && inProgress().noneMatch(other -> other == step));
        assertEquals(isSmall(first), isSmall(step));
        assertTrue(
            isSmall(first)
                || (agenda.sender(first) == agenda.sender(step)
                    && agenda.disk(first) == agenda.disk(step)));
        checkStart(step);
        started.add(step);
      }
    }

    boolean isSmall(int step) {
      return agenda.kind(step) == Kind.COPY && mover.small.test(agenda.item(step));
    }

    void checkStart(int step) {
      int item = agenda.item(step);
      int disk = agenda.disk(step);
      boolean copy = agenda.kind(step) == Kind.COPY;
      inProgress()
          .filter(other -> agenda.item(other) == item)
          .forEach(
              other ->
                  assertTrue(
                      copy && agenda.kind(other) == Kind.COPY && !mover.oneStepPerItem, "overlap"));
      if (copy) {
        assertTrue(holders.get(item).contains(agenda.sender(step)), "the sender lacks it");
        assertFalse(holders.get(item).contains(disk), "the receiver has it");
        long arriving = sizeOfCopiesTo(disk, inProgress());
        assertTrue(held(disk) + arriving + agenda.size(step) <= problem.capacity(disk), "overfull");
      } else if (agenda.kind(step) == Kind.DELETE) {
        assertTrue(holders.get(item).remove(disk), "nothing to delete");
        assertTrue(holders.get(item).size() >= problem.safeCopies(item), "too few copies");
        holders.get(item).add(disk);
        assertTrue(
            mover.cleansUpEarly
                || !agenda.isCleanup(step)
                || pending.stream().noneMatch(other -> agenda.kind(other) == Kind.COPY));
      } else {
        assertEquals(target(item), holders.get(item));
      }
    }

    void finish(int step) {
      pending.clear(step);
      if (agenda.kind(step) == Kind.COPY) {
        holders.get(agenda.item(step)).add(agenda.disk(step));
      } else if (agenda.kind(step) == Kind.DELETE) {
        holders.get(agenda.item(step)).remove(agenda.disk(step));
      }
    }

    boolean couldStart(int step) {
      if (agenda.kind(step) != Kind.COPY
          || isSmall(step)
          || inProgress().anyMatch(other -> other == step)) {
        return false;
      }
      IntPredicate earlier = other -> pending.get(other) && agenda.turn(other) < agenda.turn(step);
      boolean itemBusy =
          Arrays.stream(agenda.of(agenda.item(step)))
              .filter(earlier)
              .anyMatch(other -> mover.oneStepPerItem || agenda.kind(other) == Kind.DELETE);
      int disk = agenda.disk(step);
      long promised =
          sizeOfCopiesTo(
              disk, IntStream.concat(agenda.inOrder().filter(earlier), inProgress()).distinct());
      return !itemBusy
          && holders.get(agenda.item(step)).contains(agenda.sender(step))
          && hasStreams(step)
          && held(disk) + promised + agenda.size(step) <= problem.capacity(disk);
    }

    long sizeOfCopiesTo(int disk, IntStream steps) {
      return steps
          .filter(step -> agenda.kind(step) == Kind.COPY && agenda.disk(step) == disk)
          .mapToLong(agenda::size)
          .sum();
    }

    long held(int disk) {
      return IntStream.range(0, problem.itemCount())
          .filter(item -> holders.get(item).contains(disk))
          .mapToLong(problem::size)
          .sum();
    }

    boolean hasStreams(int copy) {
      int[] sending = new int[problem.diskCount()];
      int[] receiving = problem.limits().duplex() ? new int[problem.diskCount()] : sending;
      int all = 0;
      for (List<Integer> batch : running) {
        if (agenda.kind(batch.get(0)) == Kind.COPY) {
          Set<Integer> from = batch.stream().map(agenda::sender).collect(Collectors.toSet());
          from.forEach(disk -> sending[disk]++);
          batch.stream()
              .map(agenda::disk)
              .distinct()
              .filter(disk -> receiving != sending || !from.contains(disk))
              .forEach(disk -> receiving[disk]++);
          all++;
        }
      }
      return sending[agenda.sender(copy)] < problem.streams(agenda.sender(copy))
          && receiving[agenda.disk(copy)] < problem.streams(agenda.disk(copy))
          && all < problem.limits().maxParallel().orElse(Integer.MAX_VALUE);
    }
  }
}
