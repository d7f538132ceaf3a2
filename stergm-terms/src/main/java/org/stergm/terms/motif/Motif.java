package org.stergm.terms.motif;

import static org.stergm.api.data.Direction.IN;
import static org.stergm.api.data.Direction.OUT;

import java.util.function.IntPredicate;
import org.stergm.api.data.Graph;

/** A structure of two or three nodes, counted in two ways that share nothing. */
enum Motif {
  MUTUAL {
    @Override
    int startingAt(Graph graph, int i, int j) {
      return i < j && graph.hasTie(j, i) ? 1 : 0;
    }

    @Override
    int onAdding(Graph graph, int tail, int head) {
      return graph.hasTie(head, tail) ? 1 : 0;
    }
  },

  ASYMMETRIC {
    @Override
    int startingAt(Graph graph, int i, int j) {
      return graph.hasTie(j, i) ? 0 : 1;
    }

    @Override
    int onAdding(Graph graph, int tail, int head) {
      return graph.hasTie(head, tail) ? -1 : 1;
    }
  },

  UNDIRECTED_TRIANGLE {
    @Override
    int startingAt(Graph graph, int i, int j) {
      return onwardsFrom(graph, j, k -> k > j && graph.hasTie(i, k));
    }

    @Override
    int onAdding(Graph graph, int tail, int head) {
      return graph.countShared(tail, OUT, head, OUT);
    }
  },

  UNDIRECTED_TWO_PATH {
    @Override
    int startingAt(Graph graph, int i, int j) {
      return onwardsFrom(graph, j, k -> k > i) + onwardsFrom(graph, i, k -> k > j);
    }

    @Override
    int onAdding(Graph graph, int tail, int head) {
      return graph.degree(tail, OUT) + graph.degree(head, OUT);
    }
  },

  /** i → j → k. */
  TWO_PATH {
    @Override
    int startingAt(Graph graph, int i, int j) {
      return onwardsFrom(graph, j, k -> k != i);
    }

    @Override
    int onAdding(Graph graph, int tail, int head) {
      return graph.degree(tail, IN) + graph.degree(head, OUT) - (graph.hasTie(head, tail) ? 2 : 0);
    }
  },

  /** i → j → k without i → k. */
  OPEN_TWO_PATH {
    @Override
    int startingAt(Graph graph, int i, int j) {
      return onwardsFrom(graph, j, k -> k != i && !graph.hasTie(i, k));
    }

    @Override
    int onAdding(Graph graph, int tail, int head) {
      return TWO_PATH.onAdding(graph, tail, head) - TRANSITIVE_TRIPLE.onAdding(graph, tail, head);
    }
  },

  /** i → j → k and i → k. */
  TRANSITIVE_TRIPLE {
    @Override
    int startingAt(Graph graph, int i, int j) {
      return onwardsFrom(graph, j, k -> k != i && graph.hasTie(i, k));
    }

    @Override
    int onAdding(Graph graph, int tail, int head) {
      return graph.countShared(tail, OUT, head, IN)
          + graph.countShared(tail, OUT, head, OUT)
          + graph.countShared(tail, IN, head, IN);
    }
  },

  /** i → j → k → i. */
  CYCLIC_TRIPLE {
    @Override
    int startingAt(Graph graph, int i, int j) {
      return onwardsFrom(graph, j, k -> i < j && i < k && graph.hasTie(k, i));
    }

    @Override
    int onAdding(Graph graph, int tail, int head) {
      return graph.countShared(tail, IN, head, OUT);
    }
  },

  DIRECTED_TRIANGLE {
    @Override
    int startingAt(Graph graph, int i, int j) {
      return TRANSITIVE_TRIPLE.startingAt(graph, i, j) + CYCLIC_TRIPLE.startingAt(graph, i, j);
    }

    @Override
    int onAdding(Graph graph, int tail, int head) {
      return TRANSITIVE_TRIPLE.onAdding(graph, tail, head)
          + CYCLIC_TRIPLE.onAdding(graph, tail, head);
    }
  };

  /** The definition: the number whose first tie is this one. Each has exactly one first tie. */
  abstract int startingAt(Graph graph, int i, int j);

  /** The change statistic. */
  abstract int onAdding(Graph graph, int tail, int head);

  private static int onwardsFrom(Graph graph, int node, IntPredicate counts) {
    int count = 0;
    for (int k = graph.degree(node, OUT) - 1; k >= 0; k--) {
      count += counts.test(graph.neighbour(node, OUT, k)) ? 1 : 0;
    }
    return count;
  }
}
