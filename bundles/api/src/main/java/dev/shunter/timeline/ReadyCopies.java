package dev.shunter.timeline;

import dev.shunter.collections.IntArrayList;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * The copies that could start. Each port shows only a few of its highest rank, and a copy is on
 * show for both its ports once either shows it.
 *
 * <p>Among busy ports, hardly two are free at once. If every copy were on show, a port would take
 * whichever had a free partner, ranks would count for nothing, and long copies would be left for
 * the end. Holding the short ones back costs a little waiting, and keeps them to fill the last
 * gaps.
 */
final class ReadyCopies {
  /** Waiting costs a port with few streams more, so it shows this many over its streams. */
  private static final int WINDOW = 16;

  private static final int LEAST_WINDOW = 4;

  /** Where bandwidth is shared, most copies with a free partner would still slow others down. */
  private static final int SHARED_WINDOW = 48;

  private static final byte HIDDEN = 0;
  private static final byte SHOWN = 1;
  private static final byte STARTED = 2;

  private final Simulator simulator;
  private final double[] rank;
  private final IntConsumer offered;
  private final byte[] state;

  /** For each port, its hidden copies, and some that are no longer hidden. */
  private final RankHeap[] hidden;

  /** For each port, the copies on show, each followed by the port at its other end. */
  private final IntArrayList[] shown;

  private boolean open;

  /** Tells {@code offered} of each copy that its ports should look at, once it is {@link #open}. */
  ReadyCopies(Simulator simulator, double[] rank, IntConsumer offered) {
    this.simulator = simulator;
    this.rank = rank;
    this.offered = offered;
    state = new byte[rank.length];
    hidden = new RankHeap[simulator.ports.count];
    Arrays.setAll(hidden, port -> new RankHeap());
    shown = IntArrayList.lists(hidden.length);
  }

  /** Starts to show copies, when all that are ready at the start have been added. */
  void open() {
    open = true;
    IntStream.range(0, hidden.length).forEach(this::refill);
  }

  void add(int copy) {
    int from = simulator.plan.from[copy];
    int to = simulator.receiving(copy);
    if (open && (amongBest(copy, from) || amongBest(copy, to))) {
      show(copy);
      return;
    }
    hidden[from].push(copy, to, rank[copy]);
    hidden[to].push(copy, from, rank[copy]);
    if (open) {
      offered.accept(copy);
    }
  }

  private int window(int port) {
    return simulator.shared()
        ? SHARED_WINDOW
        : Math.max(LEAST_WINDOW, WINDOW / simulator.ports.streams(port));
  }

  private boolean amongBest(int copy, int port) {
    int places = window(port);
    for (int at = 0; at < shown[port].size() && places > 0; at += 2) {
      places -= rank[shown[port].get(at)] >= rank[copy] ? 1 : 0;
    }
    return places > 0;
  }

  /** Returns a port's copies on show, each followed by the port at its other end. */
  IntArrayList shown(int port) {
    return shown[port];
  }

  /**
   * Returns the copies that a port hides, and some for which {@link #isHidden} is no longer true.
   */
  RankHeap hidden(int port) {
    return hidden[port];
  }

  boolean isHidden(int copy) {
    return state[copy] == HIDDEN;
  }

  /** Doubles the copies that a port shows, if it hides more than so many. */
  void showMore(int port, int hiding) {
    for (int more = hidden[port].size() > hiding ? shown[port].size() / 2 : 0; more > 0; more--) {
      showNext(port);
    }
  }

  void remove(int copy) {
    boolean listed = state[copy] == SHOWN;
    state[copy] = STARTED;
    if (listed) {
      unlist(simulator.plan.from[copy], copy);
      unlist(simulator.receiving(copy), copy);
    }
  }

  private void unlist(int port, int copy) {
    IntArrayList pairs = shown[port];
    int at = pairs.size() - 2;
    while (pairs.get(at) != copy) {
      at -= 2;
    }
    pairs.removeAt(at + 1);
    pairs.removeAt(at);
    refill(port);
  }

  private void refill(int port) {
    while (shown[port].size() < 2 * window(port) && hidden[port].size() > 0) {
      showNext(port);
    }
  }

  private void showNext(int port) {
    while (hidden[port].size() > 0) {
      int copy = hidden[port].pop();
      if (state[copy] == HIDDEN) {
        show(copy);
        return;
      }
    }
  }

  private void show(int copy) {
    int from = simulator.plan.from[copy];
    int to = simulator.receiving(copy);
    state[copy] = SHOWN;
    shown[from].add(copy);
    shown[from].add(to);
    shown[to].add(copy);
    shown[to].add(from);
    offered.accept(copy);
  }
}
