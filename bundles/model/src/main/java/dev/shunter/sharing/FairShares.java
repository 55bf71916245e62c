package dev.shunter.sharing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The max-min fair speeds of flows through pipes, kept up to date as flows come and go.
 *
 * <p><b>Idea.</b> A full pipe has a level: the speed of its fastest flows. A flow runs at the
 * lowest level on its route. A pipe's level follows from what the other pipes allow its flows, so
 * pipes work theirs out in turn until none changes. The lowest level is final after one turn of
 * each pipe, then the next lowest, and so on (Charny, Clark and Jain, <i>Congestion Control with
 * Explicit Rate Indication</i>).
 *
 * <p><b>Cost.</b> A change visits only the pipes whose flows it affects. An instance is for one
 * thread at a time.
 */
public final class FairShares {
  /** Levels that differ by less than this share are equal, so that rounding ends the turns. */
  private static final double PRECISION = 1e-11;

  private static final double OPEN = Double.POSITIVE_INFINITY;

  /** Stands for a size of 0, so that every flow has a speed. */
  private static final double LEAST_SIZE = 1e-30;

  private final double[] capacity;
  private final double[] level;
  private final List<List<Flow>> flows = new ArrayList<>();
  private final @Nullable Flow[] byId;
  private final Consumer<Flow> changed;

  private final Queue<Integer> turns = new ArrayDeque<>();
  private final boolean[] hasTurn;
  private final List<Flow> touched = new ArrayList<>();
  private double[] allowed = new double[8];
  private double now;

  /** Something on its way. */
  public static final class Flow {
    public final int id;
    public final int[] route;

    /** The speed that it would have alone. */
    public final double topSpeed;

    private double speed;
    private double left;
    private double since;
    private boolean isTouched;

    private Flow(int id, int[] route, double size, double shortest) {
      this.id = id;
      this.route = route;
      left = size;
      topSpeed = size / shortest;
    }

    public double speed() {
      return speed;
    }

    /** Returns when it ends if its speed stays as it is. */
    public double end() {
      return since + left / speed;
    }
  }

  /** Takes flows with numbers below {@code ids}, and tells {@code changed} of each new speed. */
  public FairShares(int pipes, IntToDoubleFunction capacities, int ids, Consumer<Flow> changed) {
    this.changed = changed;
    capacity = new double[pipes];
    Arrays.setAll(capacity, capacities);
    level = new double[pipes];
    Arrays.fill(level, OPEN);
    hasTurn = new boolean[pipes];
    byId = new Flow[ids];
    for (int pipe = 0; pipe < pipes; pipe++) {
      flows.add(new ArrayList<>());
    }
  }

  /** Starts a flow now. It would last {@code shortest} seconds alone. */
  public void add(int id, int[] route, double size, double shortest) {
    Flow flow = new Flow(id, route, Math.max(size, LEAST_SIZE), shortest);
    byId[id] = flow;
    touch(flow);
    for (int pipe : route) {
      flows.get(pipe).add(flow);
      giveTurn(pipe);
    }
  }

  /** Ends a flow now, and returns it. It must have been settled. */
  public Flow remove(int id) {
    Flow flow = Objects.requireNonNull(byId[id]);
    byId[id] = null;
    for (int pipe : flow.route) {
      flows.get(pipe).remove(flow);
      giveTurn(pipe);
    }
    return flow;
  }

  /** Returns the flows in a pipe. The caller must not change the list. */
  public List<Flow> through(int pipe) {
    return flows.get(pipe);
  }

  /** Lets time pass at the speeds of the present flows. */
  public void advance(double time) {
    if (time > now) {
      settle();
      now = time;
    }
  }

  /** Works out the speeds, which are out of date after flows have come or gone. */
  public void settle() {
    while (!turns.isEmpty()) {
      takeTurn(turns.remove());
    }
    for (Flow flow : touched) {
      flow.isTouched = false;
      double speed = allowed(flow, -1);
      if (speed != flow.speed) {
        flow.left -= flow.speed * (now - flow.since);
        flow.since = now;
        flow.speed = speed;
        changed.accept(flow);
      }
    }
    touched.clear();
  }

  private void takeTurn(int pipe) {
    hasTurn[pipe] = false;
    double fresh = levelOf(pipe);
    double lower = Math.min(fresh, level[pipe]);
    if (Math.max(fresh, level[pipe]) <= lower * (1 + PRECISION)) {
      return;
    }
    level[pipe] = fresh;
    for (Flow flow : flows.get(pipe)) {
      if (lower <= allowed(flow, pipe) * (1 + PRECISION)) {
        touch(flow);
        for (int other : flow.route) {
          if (other != pipe) {
            giveTurn(other);
          }
        }
      }
    }
  }

  /** Flows that cannot use an equal share leave the rest to the others. */
  private double levelOf(int pipe) {
    List<Flow> inside = flows.get(pipe);
    int count = inside.size();
    allowed = allowed.length < count ? new double[2 * count] : allowed;
    double wanted = 0;
    for (int at = 0; at < count; at++) {
      allowed[at] = allowed(inside.get(at), pipe);
      wanted += allowed[at];
    }
    if (wanted <= capacity[pipe] * (1 + PRECISION)) {
      return OPEN;
    }
    double rest = capacity[pipe];
    for (int before = -1; before != count; ) {
      before = count;
      for (int at = count - 1; at >= 0; at--) {
        if (count > 1 && allowed[at] < rest / count) {
          rest -= allowed[at];
          allowed[at] = allowed[--count];
        }
      }
    }
    return rest / count;
  }

  /** Returns the speed that a flow's pipes allow it, leaving one aside. */
  private double allowed(Flow flow, int aside) {
    double speed = flow.topSpeed;
    for (int pipe : flow.route) {
      speed = pipe != aside && level[pipe] < speed ? level[pipe] : speed;
    }
    return speed;
  }

  private void giveTurn(int pipe) {
    if (!hasTurn[pipe] && capacity[pipe] < OPEN) {
      hasTurn[pipe] = true;
      turns.add(pipe);
    }
  }

  private void touch(Flow flow) {
    if (!flow.isTouched) {
      flow.isTouched = true;
      touched.add(flow);
    }
  }
}
