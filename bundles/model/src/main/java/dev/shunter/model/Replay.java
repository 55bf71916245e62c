package dev.shunter.model;

import dev.shunter.model.Disk.State;
import java.util.Arrays;
import java.util.BitSet;

/** The disks while a schedule runs. A copy needs room from its start, and is usable at its end. */
final class Replay {
  private static final int ABSENT = 0;
  private static final int ARRIVING = -1;

  /** A slot that has its item is at this value plus the number of copies reading it. */
  private static final int HELD = 1;

  private final Problem problem;
  private final Steps copies;
  private final Slots slots;
  private final int[] destinations;

  private final int[] origins;

  private final int[] state;

  /** The slots whose copy is not good, and how many good copies each item has. */
  private final BitSet unusable = new BitSet();

  private final int[] intact;
  private final long[] used;
  private final int[] sending;
  private final int[] receiving;
  private final int maxParallel;
  private final int archive;
  private int running;

  /** Ends a replay at its first broken rule. */
  static final class Broken extends Exception {
    private static final long serialVersionUID = 1L;

    final int rule;

    Broken(int rule, String cause) {
      super(cause, null, false, false);
      this.rule = rule;
    }
  }

  /** Takes the slot that each copy reads, and the one that it fills. */
  Replay(Problem problem, Steps copies, Slots slots, int[] origins, int[] destinations) {
    this.problem = problem;
    this.copies = copies;
    this.slots = slots;
    this.destinations = destinations;
    this.origins = origins;
    state = slots.atStart();
    intact = new int[problem.itemCount()];
    IntLists bad = problem.migration().unusable();
    for (int item = 0; item < intact.length; item++) {
      intact[item] = problem.holders().count(item) - bad.count(item);
      for (int at = bad.start(item); at < bad.end(item); at++) {
        unusable.set(slots.of(item, bad.at(at)));
      }
    }
    used = new long[problem.diskCount()];
    Arrays.setAll(used, problem::used);
    sending = new int[problem.diskCount()];
    receiving = problem.limits().duplex() ? new int[problem.diskCount()] : sending;
    maxParallel = problem.limits().maxParallel().orElse(Integer.MAX_VALUE);
    archive = problem.migration().archive().orElse(-1);
  }

  void start(int copy) throws Broken {
    int item = copies.item(copy);
    int from = copies.sender(copy);
    int to = copies.disk(copy);
    int origin = origins[copy];
    int destination = destinations[copy];
    if (state[origin] < HELD) {
      throw broken(1, copy, "the sender does not hold it");
    }
    if (unusable.get(origin)) {
      throw broken(1, copy, "the sender's copy is stale, or the sender is down");
    }
    State receiver = problem.migration().disks().get(to).state();
    if (receiver != State.UP) {
      throw broken(1, copy, "the receiver is " + receiver.label());
    }
    if (problem.source(item) >= 0 && problem.source(item) != from) {
      throw broken(1, copy, "only its source " + problem.diskId(problem.source(item)) + " may");
    }
    if (state[destination] != ABSENT) {
      throw broken(1, copy, "the receiver already has it");
    }
    if (to == archive) {
      throw broken(1, copy, "the archive only sends");
    }
    takeStream(copy, from, sending);
    takeStream(copy, to, receiving);
    if (++running > maxParallel) {
      throw broken(2, copy, "that is more than --max-parallel " + maxParallel + " copies at once");
    }
    if (problem.size(item) > problem.capacity(to) - used[to]) {
      throw broken(
          3,
          copy,
          "size %s does not fit, with %s of capacity %s in use"
              .formatted(
                  Amounts.show((double) problem.size(item)),
                  Amounts.show((double) used[to]),
                  Amounts.show((double) problem.capacity(to))));
    }
    used[to] += problem.size(item);
    state[origin]++;
    state[destination] = ARRIVING;
  }

  private void takeStream(int copy, int disk, int[] busy) throws Broken {
    if (++busy[disk] > problem.streams(disk)) {
      throw broken(
          2, copy, problem.diskId(disk) + " exceeds its streams (" + problem.streams(disk) + ")");
    }
  }

  void finish(int copy) {
    int item = copies.item(copy);
    sending[copies.sender(copy)]--;
    receiving[copies.disk(copy)]--;
    running--;
    state[origins[copy]]--;
    state[destinations[copy]] = HELD;
    intact[item]++;
  }

  void delete(int item, int disk) throws Broken {
    int slot = slots.of(item, disk);
    if (state[slot] < HELD) {
      throw new Broken(5, deleting(item, disk) + "the disk does not hold it");
    }
    if (state[slot] > HELD) {
      throw new Broken(1, deleting(item, disk) + "the disk is still sending it");
    }
    if (unusable.get(slot)) {
      unusable.clear(slot);
    } else if (--intact[item] < problem.safeCopies(item)) {
      throw new Broken(
          4,
          deleting(item, disk)
              + "its good copies fall to %d, below the safe number of %d"
                  .formatted(intact[item], problem.safeCopies(item)));
    }
    state[slot] = ABSENT;
    used[disk] -= problem.size(item);
  }

  void end() throws Broken {
    StringBuilder wrong = new StringBuilder();
    slots.forEach(
        (slot, item, disk, wanted) -> {
          if (wanted != (state[slot] >= HELD) && wrong.isEmpty()) {
            wrong.append(problem.diskId(disk)).append(wanted ? " lacks " : " still holds ");
            wrong.append(problem.itemId(item));
          }
        });
    if (!wrong.isEmpty()) {
      throw new Broken(5, wrong.toString());
    }
  }

  private String deleting(int item, int disk) {
    return "deleting " + problem.itemId(item) + " from " + problem.diskId(disk) + ": ";
  }

  private Broken broken(int rule, int copy, String cause) {
    return new Broken(
        rule,
        "copying %s from %s to %s: %s"
            .formatted(
                problem.itemId(copies.item(copy)),
                problem.diskId(copies.sender(copy)),
                problem.diskId(copies.disk(copy)),
                cause));
  }
}
