package org.stergm.terms.common;

import java.util.List;
import org.stergm.api.data.Direction;
import org.stergm.api.data.Graph;
import org.stergm.api.data.Kind;
import org.stergm.api.data.Shape;
import org.stergm.api.term.Arguments;
import org.stergm.api.term.Covariate;
import org.stergm.api.term.Factor;
import org.stergm.api.term.Signature;

/**
 * The ends of a tie at which a term looks. Many ergm terms come in five versions that differ only
 * in this, such as {@code degree}, {@code idegree}, {@code odegree}, {@code b1degree} and {@code
 * b2degree}.
 */
public enum Side {
  BOTH("", "node", "degree"),
  IN("i", "receiver", "indegree"),
  OUT("o", "sender", "outdegree"),
  FIRST_MODE("b1", "mode 1 node", "degree"),
  SECOND_MODE("b2", "mode 2 node", "degree");

  private final String prefix;
  private final String node;
  private final String degree;

  Side(String prefix, String node, String degree) {
    this.prefix = prefix;
    this.node = node;
    this.degree = degree;
  }

  /** Its part in the name of a term: the {@code i} of {@code idegree}. */
  public String prefix() {
    return prefix;
  }

  /** Its part in the name of a term of attributes: the {@code nodei} of {@code nodeicov}. */
  public String attributePrefix() {
    return isMode() ? prefix : "node" + prefix;
  }

  /** What the help calls all its nodes, whether or not they have ties. */
  public String nodesWord() {
    return isMode() ? node + "s" : "nodes";
  }

  /** What the help calls its end of a tie. */
  public String nodeWord() {
    return node;
  }

  /** What the help calls the degree of one of its nodes. */
  public String degreeWord() {
    return degree;
  }

  public boolean isMode() {
    return this == FIRST_MODE || this == SECOND_MODE;
  }

  /** The side of its nodes' partners: the other mode, or else all nodes. */
  public Side partners() {
    return this == FIRST_MODE ? SECOND_MODE : this == SECOND_MODE ? FIRST_MODE : BOTH;
  }

  public boolean hasTail() {
    return this != IN && this != SECOND_MODE;
  }

  public boolean hasHead() {
    return this != OUT && this != FIRST_MODE;
  }

  /** The first of the nodes that it covers. */
  public int start(Shape shape) {
    return this == SECOND_MODE ? shape.firstModeCount() : 0;
  }

  /** One past the last of the nodes that it covers. */
  public int end(Shape shape) {
    return this == FIRST_MODE ? shape.firstModeCount() : shape.nodeCount();
  }

  public int degree(Graph graph, int node) {
    return this == BOTH
        ? graph.degree(node)
        : graph.degree(node, this == IN ? Direction.IN : Direction.OUT);
  }

  /** The other end of one of the ties that {@link #degree} counts. */
  public int neighbour(Graph graph, int node, int index) {
    int sent = this == IN ? 0 : graph.degree(node, Direction.OUT);
    return index < sent
        ? graph.neighbour(node, Direction.OUT, index)
        : graph.neighbour(node, Direction.IN, index - sent);
  }

  /** The largest degree that one of its nodes can have. */
  public int maxDegree(Shape shape) {
    int others = isMode() ? shape.nodeCount() - (end(shape) - start(shape)) : shape.nodeCount() - 1;
    return Math.max(others, 0);
  }

  /** The categories of its nodes, from the argument with this name. */
  public Factor factor(Arguments arguments, String name) {
    return isMode() ? arguments.factor(name, mode()) : arguments.factor(name);
  }

  /** The numbers of its nodes, from the argument with this name. */
  public List<Covariate> covariates(Arguments arguments, String name) {
    return isMode() ? arguments.covariates(name, mode()) : arguments.covariates(name);
  }

  /** The number of its mode, if it is one. */
  public int mode() {
    return this == FIRST_MODE ? 1 : 2;
  }

  /** Starts a signature for the networks that have this side. */
  public Signature.Builder signature(String name, String summary) {
    Signature.Builder signature = Signature.builder(name, summary);
    return this == BOTH ? signature : signature.kinds(isMode() ? Kind.BIPARTITE : Kind.DIRECTED);
  }

  /**
   * Like {@link #signature}, for a term whose version for both ends needs ties without direction.
   */
  public Signature.Builder degreeSignature(String name, String summary) {
    Signature.Builder signature = signature(name, summary);
    return this == BOTH ? signature.kinds(Kind.UNDIRECTED, Kind.BIPARTITE) : signature;
  }
}
