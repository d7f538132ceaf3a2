package org.stergm.api.term;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.stergm.api.data.Graph;

/**
 * A promise about a {@link DyadStatistic}: outside a sparse set of exceptions, its value depends
 * only on keys of the two nodes, and without direction not on which comes first. It lets large
 * networks be handled by classes of nodes rather than by dyads. For a term that asks for {@link
 * Transition#ages}, the ties of the earlier wave are exceptions without being listed. Immutable.
 */
public final class DyadPattern {
  private static final DyadPattern ARBITRARY = new DyadPattern(true, List.of(), List.of(), false);
  private static final DyadPattern CONSTANT = new DyadPattern(false, List.of(), List.of(), false);

  private final boolean arbitrary;
  private final List<double[]> keys;
  private final List<Graph> exceptions;
  private final boolean monotone;

  private DyadPattern(
      boolean arbitrary, List<double[]> keys, List<Graph> exceptions, boolean monotone) {
    this.arbitrary = arbitrary;
    this.keys = keys;
    this.exceptions = exceptions;
    this.monotone = monotone;
  }

  /** No promise. */
  public static DyadPattern arbitrary() {
    return ARBITRARY;
  }

  /** The same value for every dyad. */
  public static DyadPattern constant() {
    return CONSTANT;
  }

  /** The value depends on the classes of the two nodes. */
  public static DyadPattern byClass(int[] classes) {
    return byNumber(Arrays.stream(classes).asDoubleStream().toArray());
  }

  /** The value depends on a number of each of the two nodes. */
  public static DyadPattern byNumber(double[] numbers) {
    return new DyadPattern(false, List.of(numbers.clone()), List.of(), false);
  }

  /**
   * Like {@link #byNumber}, and the value only rises or only falls with either number for as long
   * as that stays on one side of the other, as a sum or an absolute difference does. The engine can
   * then bound it over ranges, and may ask for the value of a node with itself.
   */
  public static DyadPattern monotone(double[] numbers) {
    return new DyadPattern(false, List.of(numbers.clone()), List.of(), true);
  }

  /** This pattern, except on the ties of a graph, where the value may be anything. */
  public DyadPattern except(Graph dyads) {
    return new DyadPattern(arbitrary, keys, join(exceptions, List.of(dyads)), monotone);
  }

  /** The pattern of any function of two statistics, such as their product. */
  public DyadPattern and(DyadPattern other) {
    return new DyadPattern(
        arbitrary || other.arbitrary,
        join(keys, other.keys),
        join(exceptions, other.exceptions),
        false);
  }

  /**
   * The pattern of a product of two statistics. It stays monotone in this one's number where the
   * other has classes only.
   */
  public DyadPattern times(DyadPattern other) {
    if (other.monotone && !monotone) {
      return other.times(this);
    }
    DyadPattern both = and(other);
    return new DyadPattern(both.arbitrary, both.keys, both.exceptions, monotone && !other.monotone);
  }

  /** Whether it promises nothing. */
  public boolean isArbitrary() {
    return arbitrary;
  }

  /** Whether the value is monotone in the first key while the others are held. */
  public boolean isMonotone() {
    return monotone;
  }

  /** The number of keys that each node has. */
  public int keyCount() {
    return keys.size();
  }

  /** One of a node's keys: its class or its number. */
  public double key(int key, int node) {
    return keys.get(key)[node];
  }

  /** The dyads that the promise leaves out, as the ties of these graphs. */
  public List<Graph> exceptions() {
    return exceptions;
  }

  private static <T> List<T> join(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
