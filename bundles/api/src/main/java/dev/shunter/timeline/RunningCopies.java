package dev.shunter.timeline;

import dev.shunter.collections.IndexedMaxHeap;
import dev.shunter.collections.IntArrayList;
import dev.shunter.model.Pipes;
import dev.shunter.model.Problem;
import dev.shunter.sharing.FairShares;
import dev.shunter.sharing.FairShares.Flow;
import java.util.BitSet;
import java.util.function.Consumer;

/** The copies that are running, and a clock that jumps from the end of one to that of the next. */
public final class RunningCopies {
  public static final int NONE = -1;

  private final Pipes pipes;
  private final FairShares shares;

  /**
   * Running copies are known by slots. These are used again, so that the heap stays in the cache.
   */
  private final IndexedMaxHeap ends;

  private final int[] copyIn;
  private final int[] slotOf;
  private final IntArrayList freeSlots = new IntArrayList();
  private final BitSet sharing = new BitSet();
  private int slots;
  private double now;

  /** Takes copies with numbers below {@code copies}. */
  public RunningCopies(Pipes pipes, int copies) {
    this(pipes, copies, flow -> {});
  }

  RunningCopies(Pipes pipes, int copies, Consumer<Flow> changed) {
    this.pipes = pipes;
    ends = new IndexedMaxHeap(copies);
    copyIn = new int[copies];
    slotOf = new int[copies];
    shares =
        new FairShares(
            pipes.count(),
            pipes::capacity,
            copies,
            changed.andThen(flow -> ends.put(slotOf[flow.id], -Problem.tick(flow.end()))));
  }

  public double now() {
    return now;
  }

  /** Starts a copy. */
  public void start(int copy, double size, int from, int to) {
    int[] route = pipes.route(from, to);
    if (route.length == 0) {
      pause(copy, pipes.duration(size, from, to));
    } else {
      shares.add(copy, route, size, pipes.duration(size, from, to));
      slotOf[copy] = slotFor(copy);
      sharing.set(slotOf[copy]);
    }
  }

  /** Starts something that ends like a copy after a fixed time, and slows nothing down. */
  public void pause(int copy, double seconds) {
    ends.put(slotFor(copy), -Problem.tick(now + seconds));
  }

  private int slotFor(int copy) {
    int slot = freeSlots.isEmpty() ? slots++ : freeSlots.pop();
    copyIn[slot] = copy;
    return slot;
  }

  /** Moves the clock on to the next end. It returns false if nothing is running. */
  public boolean advance() {
    shares.settle();
    if (ends.isEmpty()) {
      return false;
    }
    now = Math.max(now, -ends.topKey());
    shares.advance(now);
    return true;
  }

  /** Removes and returns a copy that has ended, or {@link #NONE}. */
  public int poll() {
    if (ends.isEmpty() || -ends.topKey() > now) {
      return NONE;
    }
    int slot = ends.pop();
    freeSlots.add(slot);
    if (sharing.get(slot)) {
      sharing.clear(slot);
      shares.remove(copyIn[slot]);
    }
    return copyIn[slot];
  }

  FairShares shares() {
    return shares;
  }
}
