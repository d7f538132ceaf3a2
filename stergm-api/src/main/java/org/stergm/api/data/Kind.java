package org.stergm.api.data;

/** Which pairs of nodes can be tied. No kind will be added. */
public enum Kind {
  /** Ordered pairs of distinct nodes. */
  DIRECTED,
  /** Unordered pairs of distinct nodes. */
  UNDIRECTED,
  /** Unordered pairs with one node of each mode. */
  BIPARTITE
}
