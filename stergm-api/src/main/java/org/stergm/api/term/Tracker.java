package org.stergm.api.term;

/**
 * The change statistics of one {@link Statistic} on one graph. Only one thread uses it at a time.
 */
@FunctionalInterface
public interface Tracker {
  /**
   * Reports what adding a tie would add to each statistic. The graph never holds the tie during
   * this call, and without direction {@code tail < head}. This is the hot loop: allocate nothing.
   */
  void change(int tail, int head, Sink sink);

  /** A tracker with a cache, which hears of every change to its graph. One thread uses it. */
  interface Caching extends Tracker {
    /** Called just after a tie was added. */
    void added(int tail, int head);

    /** Called just after a tie was removed. */
    void removed(int tail, int head);
  }

  /**
   * A tracker of a statistic of {@link TieAges} that can follow the clock. For any other, a
   * simulation applies the definition and tracks anew at each step. One thread uses it.
   */
  interface Ageing extends Tracker {
    /** Called just after every tie of the graph grew one step older; reports what that added. */
    void aged(Sink sink);
  }
}
