package dev.shunter.graphs;

import dev.shunter.api.Context;
import dev.shunter.model.IntLists;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.alg.flow.PushRelabelMFImpl;
import org.jgrapht.alg.interfaces.MaximumFlowAlgorithm.MaximumFlow;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;

/**
 * A whole-number flow from rows to columns, in which each row sends all of its supply and no column
 * takes more than its capacity. Every network in the paper has this shape, and so has a bipartite
 * matching.
 */
public final class Flow {
  private static final int SOURCE = -1;
  private static final int SINK = -2;

  private final IntLists arcs;
  private final int[] amounts;

  private Flow(IntLists arcs, int[] amounts) {
    this.arcs = arcs;
    this.amounts = amounts;
  }

  /**
   * Returns such a flow if there is one, by push-relabel.
   *
   * @param arcs the columns that each row may send to, without repeats
   */
  public static Optional<Flow> find(
      IntLists arcs, IntUnaryOperator supply, IntUnaryOperator capacity, Context context) {
    // An arc's edge is its position. The edges at the source and the sink follow.
    Graph<Integer, Integer> network = new SimpleDirectedWeightedGraph<>(null, null);
    network.addVertex(SOURCE);
    network.addVertex(SINK);
    int nextEdge = arcs.total();
    long total = 0;
    for (int row = 0; row < arcs.rows(); row++) {
      context.checkCancelled();
      int amount = supply.applyAsInt(row);
      if (amount == 0) {
        continue;
      }
      total += amount;
      network.addVertex(row);
      connect(network, SOURCE, row, nextEdge++, amount);
      for (int at = arcs.start(row); at < arcs.end(row); at++) {
        int column = arcs.rows() + arcs.at(at);
        if (network.addVertex(column)) {
          connect(network, column, SINK, nextEdge++, capacity.applyAsInt(arcs.at(at)));
        }
        connect(network, row, column, at, amount);
      }
    }
    MaximumFlow<Integer> maximum =
        new PushRelabelMFImpl<>(new CancellableGraph<>(network, context))
            .getMaximumFlow(SOURCE, SINK);
    if (Math.round(maximum.getValue()) < total) {
      return Optional.empty();
    }
    Map<Integer, Double> flows = maximum.getFlowMap();
    int[] amounts = new int[arcs.total()];
    for (int at = 0; at < amounts.length; at++) {
      amounts[at] = (int) Math.round(flows.getOrDefault(at, 0.0));
    }
    return Optional.of(new Flow(arcs, amounts));
  }

  /**
   * Returns a column of its own for each row.
   *
   * @throws IllegalArgumentException if no matching covers every row
   */
  public static int[] matchRows(IntLists arcs, Context context) {
    Flow flow =
        find(arcs, row -> 1, column -> 1, context)
            .orElseThrow(() -> new IllegalArgumentException("no matching covers every row"));
    return IntStream.range(0, arcs.rows()).map(row -> flow.units(row)[0]).toArray();
  }

  private static void connect(
      Graph<Integer, Integer> network, int from, int to, int edge, int capacity) {
    network.addEdge(from, to, edge);
    network.setEdgeWeight(edge, capacity);
  }

  /** Returns the columns that each row may send to. */
  public IntLists arcs() {
    return arcs;
  }

  /** Returns the flow along the arc at a position of {@link #arcs}. */
  public int amount(int position) {
    return amounts[position];
  }

  /** Returns the column that each unit of a row's supply goes to. */
  public int[] units(int row) {
    return IntStream.range(arcs.start(row), arcs.end(row))
        .flatMap(at -> IntStream.range(0, amounts[at]).map(unit -> arcs.at(at)))
        .toArray();
  }
}
