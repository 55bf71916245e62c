package dev.shunter.graphs;

import dev.shunter.api.Context;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.jgrapht.Graph;
import org.jgrapht.alg.matching.SparseEdmondsMaximumCardinalityMatching;
import org.jgrapht.alg.matching.blossom.v5.KolmogorovWeightedMatching;
import org.jgrapht.alg.matching.blossom.v5.ObjectiveSense;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.jgrapht.util.SupplierUtil;

/**
 * Picks copies that can run in one round, as a matching between disks. At most one candidate may
 * join any two disks, whichever way it goes. Results are in order of sender.
 */
public final class Matchings {
  private Matchings() {}

  /** Returns as many of the candidates as can run together, by Edmonds' algorithm. */
  public static List<Copy> largest(List<Copy> candidates, Context context) {
    Graph<Integer, Integer> graph = graph(candidates, copy -> 1, context);
    return chosen(
        candidates, new SparseEdmondsMaximumCardinalityMatching<>(graph).getMatching().getEdges());
  }

  /**
   * Returns the candidates of greatest total weight that can run together, by Kolmogorov's Blossom
   * V. Weights are positive; each is asked for once, in the candidates' order.
   */
  public static List<Copy> heaviest(
      List<Copy> candidates, ToIntFunction<Copy> weight, Context context) {
    Graph<Integer, Integer> graph = graph(candidates, weight, context);
    return chosen(
        candidates,
        new KolmogorovWeightedMatching<>(graph, ObjectiveSense.MAXIMIZE).getMatching().getEdges());
  }

  private static Graph<Integer, Integer> graph(
      List<Copy> candidates, ToIntFunction<Copy> weight, Context context) {
    // Blossom V adds a mirror image of the graph, and takes its names from the suppliers.
    int disks = candidates.stream().mapToInt(c -> Math.max(c.from(), c.to()) + 1).max().orElse(0);
    Graph<Integer, Integer> graph =
        new SimpleWeightedGraph<>(
            SupplierUtil.createIntegerSupplier(disks),
            SupplierUtil.createIntegerSupplier(candidates.size()));
    for (int edge = 0; edge < candidates.size(); edge++) {
      Copy copy = candidates.get(edge);
      graph.addVertex(copy.from());
      graph.addVertex(copy.to());
      graph.addEdge(copy.from(), copy.to(), edge);
      graph.setEdgeWeight(edge, weight.applyAsInt(copy));
      context.checkCancelled();
    }
    return new CancellableGraph<>(graph, context);
  }

  private static List<Copy> chosen(List<Copy> candidates, Set<Integer> edges) {
    return edges.stream().map(candidates::get).sorted(Comparator.comparingInt(Copy::from)).toList();
  }
}
