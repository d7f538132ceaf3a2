package org.stergm.core.draw;

import java.io.Serializable;
import java.util.List;
import org.stergm.core.numeric.Autocorrelation;

/**
 * How long a chain takes to forget where it was, in sweeps.
 *
 * @param burnIn from its start to the first draw
 * @param spacing between draws that are nearly independent
 * @param isSettled false if the trial ended before it had seen the chain mix
 */
public record Pace(int burnIn, int spacing, boolean isSettled) implements Serializable {
  private static final int FIRST_TRIAL = 64;
  private static final int LONGEST_TRIAL = 1 << 14;
  private static final long MOST_UPDATES = 200_000_000;

  /** A trial is trusted once it spans this many autocorrelation times. */
  private static final int TIMES_SPANNED = 20;

  private static final int TIMES_OF_BURN_IN = 10;
  private static final int MOST_SPACING = 200;

  /**
   * Runs trials of doubling length, each after the last, until one is long against its own slowest
   * autocorrelation. A chain that still drifts from its start shows as a slow one. It leaves the
   * walk burnt in.
   */
  public static Pace of(Walk walk) {
    walk.advance(FIRST_TRIAL / 2);
    int spent = FIRST_TRIAL / 2;
    double earlierTime = 0;
    for (int length = FIRST_TRIAL; ; length *= 2) {
      double time = slowestTime(walk, length);
      boolean isSettled = length >= TIMES_SPANNED * time;
      if (isSettled || length >= LONGEST_TRIAL || walk.updates() > MOST_UPDATES) {
        int spacing = (int) Math.min(MOST_SPACING, Math.round(time));
        // Earlier trials that were much slower had not yet left the start behind.
        int burnIn =
            (int)
                Math.max(TIMES_OF_BURN_IN * time, earlierTime > 2 * time ? spent : FIRST_TRIAL / 2);
        return new Pace(burnIn, spacing, isSettled && spacing < MOST_SPACING);
      }
      spent += length;
      earlierTime = Math.max(earlierTime, time);
    }
  }

  private static double slowestTime(Walk walk, int length) {
    double[][] rows = new double[length][];
    for (int sweep = 0; sweep < length; sweep++) {
      walk.advance(1);
      rows[sweep] = walk.signals();
    }
    double slowest = 1;
    for (int signal = 0; signal < rows[0].length; signal++) {
      Autocorrelation series = new Autocorrelation();
      series.addMean(List.of(Columnwise.column(rows, signal)));
      slowest = Math.max(slowest, series.time());
    }
    return slowest;
  }

  /** What to tell the user about a chain that did not settle. */
  public static String doubt(String transition) {
    return "the chain for "
        + transition
        + " mixes very slowly, so its draws may stay too close to where they started. The model may"
        + " be near degeneracy; try terms that level off, such as gwesp.";
  }
}
