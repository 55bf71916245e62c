package dev.shunter.graphs;

import dev.shunter.api.Context;
import org.jgrapht.Graph;
import org.jgrapht.graph.GraphDelegator;

/**
 * Ends a JGraphT algorithm, none of which notices interruption, the next time that it reads an edge
 * after the caller has given up.
 */
final class CancellableGraph<V, E> extends GraphDelegator<V, E> {
  private static final long serialVersionUID = 1L;

  private final transient Context context;

  CancellableGraph(Graph<V, E> graph, Context context) {
    super(graph);
    this.context = context;
  }

  @Override
  public V getEdgeSource(E edge) {
    context.checkCancelled();
    return super.getEdgeSource(edge);
  }
}
