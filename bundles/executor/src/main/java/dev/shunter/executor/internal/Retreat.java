package dev.shunter.executor.internal;

import dev.shunter.api.apply.Step.Kind;
import dev.shunter.model.Layout;
import dev.shunter.model.Problem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Decides how to give a plan up with little work. An item that is still on all its old disks goes
 * back: its new copies are deleted. Any other goes on to its new disks, and with it those that
 * belong {@linkplain Layout#TOGETHER together} with it and those that must make room for it.
 */
final class Retreat {
  private final Agenda agenda;
  private final Problem problem;
  private final IntPredicate done;
  private final BitSet interrupted;
  private final BitSet onward = new BitSet();
  private final Map<String, List<Integer>> convoys = new HashMap<>();

  /**
   * Takes the steps that are done and those that are interrupted, which of those deletes had no
   * effect, and which others have taken effect without having begun.
   */
  Retreat(
      Agenda agenda,
      IntPredicate done,
      BitSet interrupted,
      IntPredicate survived,
      IntPredicate vanished) {
    this.agenda = agenda;
    this.done = done;
    this.interrupted = interrupted;
    problem = agenda.problem();
    for (int item = 0; item < problem.migration().current().itemCount(); item++) {
      int number = item;
      convoy(item)
          .ifPresent(
              label -> convoys.computeIfAbsent(label, none -> new ArrayList<>()).add(number));
    }
    agenda
        .inOrder()
        .filter(step -> agenda.kind(step) == Kind.DELETE && atOldPlace(step))
        .filter(
            step ->
                done.test(step)
                    || (interrupted.get(step)
                        ? !survived.test(step)
                        : touched(step) && vanished.test(step)))
        .forEach(step -> sendOn(agenda.item(step)));
    int before;
    do {
      before = onward.cardinality();
      makeRoom();
    } while (onward.cardinality() > before);
  }

  private Optional<String> convoy(int item) {
    Layout current = problem.migration().current();
    return item < current.itemCount()
        ? Optional.ofNullable(current.labels(item).get(Layout.TOGETHER))
        : Optional.empty();
  }

  private boolean touched(int step) {
    return IntStream.of(agenda.of(agenda.item(step)))
        .anyMatch(own -> done.test(own) || interrupted.get(own));
  }

  private boolean atOldPlace(int step) {
    return problem.holders().find(agenda.item(step), agenda.disk(step)) >= 0;
  }

  private void sendOn(int item) {
    onward.set(item);
    convoy(item).map(convoys::remove).ifPresent(all -> all.forEach(onward::set));
  }

  /**
   * Replays the steps of the items that go on. Where a copy does not fit, the plan had counted on
   * the earlier delete of an item that now stays, so such items go on too.
   */
  private void makeRoom() {
    long[] room = agenda.room(step -> done.test(step) && goesOn(step));
    Map<Integer, Deque<Integer>> passedOver = new HashMap<>();
    for (int step : agenda.inOrder().toArray()) {
      int disk = agenda.disk(step);
      Deque<Integer> deletes = passedOver.computeIfAbsent(disk, none -> new ArrayDeque<>());
      if (!goesOn(step)) {
        if (agenda.kind(step) == Kind.DELETE && atOldPlace(step)) {
          deletes.add(step);
        }
      } else if (!done.test(step)) {
        room[disk] -= agenda.growth(step);
        while (agenda.kind(step) == Kind.COPY && room[disk] < 0 && !deletes.isEmpty()) {
          room[disk] += agenda.size(deletes.element());
          sendOn(agenda.item(deletes.remove()));
        }
      }
    }
  }

  /** Tells whether a step's item ends at its new place. */
  boolean goesOn(int step) {
    return onward.get(agenda.item(step));
  }

  /** Returns the steps, done or interrupted, of the items that go back. */
  BitSet takenBack() {
    BitSet steps = new BitSet();
    agenda
        .inOrder()
        .filter(step -> !goesOn(step) && (done.test(step) || interrupted.get(step)))
        .forEach(steps::set);
    return steps;
  }

  /** Returns a delete for each disk to which an item that goes back may have been copied. */
  List<Task> undoings() {
    Set<List<Integer>> places = new HashSet<>();
    return takenBack().stream()
        .filter(step -> agenda.kind(step) == Kind.COPY && !atOldPlace(step))
        .filter(step -> places.add(List.of(agenda.item(step), agenda.disk(step))))
        .mapToObj(step -> Task.undoing(agenda, step))
        .toList();
  }
}
