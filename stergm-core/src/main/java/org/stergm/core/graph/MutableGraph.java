package org.stergm.core.graph;

import org.stergm.api.data.Graph;
import org.stergm.api.data.Shape;

/** A graph that a chain changes. Not thread-safe. */
public interface MutableGraph extends Graph {
  /** Up to here a bit matrix fits the cache, and its rows are quicker than neighbour lists. */
  int BITSET_LIMIT = 256;

  /** Adds a tie that is not there. */
  void add(int tail, int head);

  /** Removes a tie that is there. */
  void remove(int tail, int head);

  /** A graph with no ties, in the storage that suits its size. */
  static MutableGraph empty(Shape shape) {
    return shape.nodeCount() <= BITSET_LIMIT ? new BitsetGraph(shape) : new SparseGraph(shape);
  }

  /** A copy in the storage that suits its size and density. */
  static MutableGraph copyOf(Graph graph) {
    long nodes = graph.nodeCount();
    boolean rowsAreShorter = graph.tieCount() > nodes * nodes / 128;
    MutableGraph copy = rowsAreShorter ? new BitsetGraph(graph.shape()) : empty(graph.shape());
    graph.forEachTie(copy::add);
    return copy;
  }
}
