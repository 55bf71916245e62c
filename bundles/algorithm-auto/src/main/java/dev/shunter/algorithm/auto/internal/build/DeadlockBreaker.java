package dev.shunter.algorithm.auto.internal.build;

import dev.shunter.algorithm.auto.internal.draft.Draft.Overdraft;
import dev.shunter.collections.IntArrayList;
import dev.shunter.collections.UnionFind;
import dev.shunter.model.IntLists;
import dev.shunter.model.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Gets a build going again when no waiting copy has room. In each knot of disks that wait for one
 * another, one disk makes room for its smallest copy: by deletes if they suffice, or else by
 * parking unwanted items on third disks. If no disk can, some get an overdraft, so that the refusal
 * can say how much room is missing.
 *
 * <p>Each call lets at least one needed copy start, so a build always ends.
 */
final class DeadlockBreaker {
  private final BuildState state;
  private final Problem problem;
  private final Backlog backlog;
  private final DiskSpace space;
  private final Map<Integer, Long> overdrafts = new TreeMap<>();
  private @Nullable IntLists leaving;

  /** Room that is promised within one call, by disk. */
  private final Map<Integer, Long> promised = new HashMap<>();

  /** How many temporary copies each disk has in this call, which makes them one a round. */
  private final Map<Integer, Integer> turns = new HashMap<>();

  private final List<Move> moves = new ArrayList<>();

  /** The items of {@code moves}. Each moves once, so that no two count on the same spare copy. */
  private final Set<Integer> moving = new HashSet<>();

  /** An unwanted item leaves a disk, for a third disk or, if that is -1, for good. */
  private record Move(int item, int disk, int third) {}

  DeadlockBreaker(BuildState state) {
    this.state = state;
    problem = state.problem;
    backlog = state.backlog;
    space = state.space;
  }

  List<Overdraft> overdrafts() {
    return overdrafts.entrySet().stream()
        .map(entry -> new Overdraft(entry.getKey(), entry.getValue()))
        .toList();
  }

  /** Makes room, starting in a round, and returns the round in which the build goes on. */
  int unblock(int round) {
    List<int[]> knots = knots();
    if (knots.isEmpty()) {
      throw new IllegalStateException("no copy can start, though none lacks room");
    }
    promised.clear();
    moves.clear();
    moving.clear();
    int[] roomy = roomiestFirst();
    for (int[] knot : knots) {
      if (!anyMakesRoom(knot, new int[0])) {
        anyMakesRoom(knot, roomy);
      }
    }
    if (moves.isEmpty()) {
      knots.forEach(this::overdraw);
      return round;
    }
    return carryOut(round);
  }

  /** Returns the disks that wait, grouped by shared items, and those on a circle first. */
  private List<int[]> knots() {
    UnionFind joined = new UnionFind(problem.diskCount());
    int[] waitsFor = new int[problem.diskCount()];
    Arrays.fill(waitsFor, -1);
    IntArrayList blocked = new IntArrayList();
    for (int disk = 0; disk < problem.diskCount(); disk++) {
      int[] wanted = backlog.wanted(state.ports.receiving(disk));
      for (int record : wanted) {
        for (int k = 0; k < backlog.senders(record); k++) {
          int sender = backlog.sender(record, k);
          joined.join(sender, disk);
          waitsFor[sender] = disk;
        }
      }
      if (wanted.length > 0) {
        blocked.add(disk);
      }
    }
    Map<Integer, IntArrayList> members = new TreeMap<>();
    for (int disk : blocked.toArray()) {
      members.computeIfAbsent(joined.root(disk), unused -> new IntArrayList()).add(disk);
    }
    return members.values().stream().map(knot -> circleFirst(knot, waitsFor)).toList();
  }

  private int[] circleFirst(IntArrayList knot, int[] waitsFor) {
    int disk = knot.get(state.random.nextInt(knot.size()));
    for (int step = 0; step < knot.size() && waitsFor[disk] >= 0; step++) {
      disk = waitsFor[disk];
    }
    IntArrayList order = new IntArrayList();
    for (int step = 0; step < knot.size() && disk >= 0; step++, disk = waitsFor[disk]) {
      order.add(disk);
    }
    return IntStream.concat(Arrays.stream(order.toArray()), Arrays.stream(knot.toArray()))
        .distinct()
        .toArray();
  }

  private int[] roomiestFirst() {
    int archive = problem.migration().archive().orElse(-1);
    return IntStream.range(0, problem.diskCount())
        .filter(disk -> disk != archive && space.room(disk) > 0)
        .boxed()
        .sorted(Comparator.comparingLong(disk -> -space.room(disk)))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private boolean anyMakesRoom(int[] knot, int[] thirdDisks) {
    for (int disk : knot) {
      if (!promised.containsKey(disk) && makesRoom(disk, thirdDisks)) {
        return true;
      }
    }
    return false;
  }

  private long missing(int disk) {
    int[] wanted = backlog.wanted(state.ports.receiving(disk));
    return Arrays.stream(wanted).mapToLong(backlog::size).min().orElseThrow() - space.room(disk);
  }

  /** Plans the moves that make room on a disk, or none if they would not be enough. */
  private boolean makesRoom(int disk, int[] thirdDisks) {
    long missing = missing(disk);
    int planned = moves.size();
    for (int item : unwanted(disk, missing)) {
      if (moving.contains(item)) {
        continue;
      }
      boolean released = space.canRelease(item, disk);
      int third = released || missing <= 0 ? -1 : thirdDisk(item, disk, thirdDisks);
      if (missing > 0 && (released || third >= 0)) {
        moves.add(new Move(item, disk, third));
        moving.add(item);
        promise(third, problem.size(item));
        missing -= problem.size(item);
      }
    }
    if (missing <= 0) {
      promise(disk, space.room(disk));
      return true;
    }
    while (moves.size() > planned) {
      Move move = moves.remove(moves.size() - 1);
      moving.remove(move.item());
      promise(move.third(), -problem.size(move.item()));
      promised.remove(move.third(), 0L);
    }
    return false;
  }

  private void promise(int disk, long amount) {
    promised.merge(disk, amount, Long::sum);
  }

  /** Returns what could leave a disk: deletes first, then the item nearest in size above. */
  private List<Integer> unwanted(int disk, long missing) {
    if (leaving == null) {
      leaving = problem.leavers().transpose(problem.diskCount());
    }
    return IntStream.concat(
            Arrays.stream(leaving.row(disk)), Arrays.stream(space.parkedItems(disk)))
        .filter(item -> problem.size(item) > 0 && space.canGiveUp(item, disk))
        .distinct()
        .boxed()
        .sorted(
            Comparator.<Integer, Boolean>comparing(item -> !space.canRelease(item, disk))
                .thenComparing(item -> problem.size(item) < missing)
                .thenComparingLong(item -> Math.abs(problem.size(item) - missing)))
        .toList();
  }

  private int thirdDisk(int item, int disk, int[] candidates) {
    int chosen = -1;
    for (int third : candidates) {
      if (space.room(third) < problem.size(item)) {
        break;
      }
      long room = space.room(third) - promised.getOrDefault(third, 0L);
      if (third != disk && room >= problem.size(item) && !space.hasOrWants(item, third)) {
        if (!promised.containsKey(third)) {
          return third;
        }
        chosen = chosen < 0 ? third : chosen;
      }
    }
    return chosen;
  }

  private int carryOut(int round) {
    turns.clear();
    Map<Integer, Integer> sizes = new HashMap<>();
    int next = round;
    for (int k = 0; k < moves.size(); k++) {
      Move move = moves.get(k);
      if (move.third() >= 0) {
        int source = problem.source(move.item());
        int from = source >= 0 ? source : move.disk();
        int at = Math.max(turns.getOrDefault(from, round), turns.getOrDefault(move.third(), round));
        while (sizes.merge(at, 1, Integer::sum) > state.ports.maxParallel) {
          at++;
        }
        turns.put(from, at + 1);
        turns.put(move.third(), at + 1);
        state.recorder.temporaryCopy(move.item(), from, move.third(), at);
        next = Math.max(next, at + 1);
      }
    }
    for (Move move : moves) {
      if (move.third() >= 0) {
        space.relocate(move.item(), move.disk(), move.third(), next);
      } else {
        space.release(move.item(), move.disk(), next);
      }
    }
    return next;
  }

  private void overdraw(int[] knot) {
    int disk = knot[0];
    long missing = missing(disk);
    space.enlarge(disk, missing);
    overdrafts.merge(disk, missing, Long::sum);
  }
}
