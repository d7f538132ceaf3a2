package org.stergm.core.numeric;

import java.util.ArrayList;
import java.util.List;

/**
 * The Monte Carlo variance of a sum of means of stationary series, by Geyer's (1992) initial
 * monotone sequence. Autocovariances are pooled before they are cut off, which makes many short
 * series as steady as one long one. The cost is the total length times the lags that matter.
 */
public final class Autocorrelation {
  private final List<double[]> series = new ArrayList<>();
  private final List<Double> weights = new ArrayList<>();

  /**
   * Adds one mean, taken over parallel chains, and returns it. The chains are centred together, so
   * any disagreement among them counts as autocorrelation.
   */
  public double addMean(List<double[]> chains) {
    double total = 0;
    double count = 0;
    for (double[] chain : chains) {
      count += chain.length;
      for (double value : chain) {
        total += value;
      }
    }
    double mean = total / count;
    for (double[] chain : chains) {
      double[] centred = new double[chain.length];
      for (int t = 0; t < chain.length; t++) {
        centred[t] = chain[t] - mean;
      }
      series.add(centred);
      weights.add(1 / (count * Math.max(1, count - 1)));
    }
    return mean;
  }

  /** The variance that the sum would have if the draws were independent. */
  public double independentVariance() {
    return covariance(0);
  }

  /** The variance of the sum, which is never put below half the independent one. */
  public double variance() {
    double atZero = covariance(0);
    double variance = -atZero;
    double previous = Double.POSITIVE_INFINITY;
    for (int lag = 0; ; lag += 2) {
      double pair = Math.min(previous, covariance(lag) + covariance(lag + 1));
      if (!(pair > 0)) {
        return Math.max(variance, atZero / 2);
      }
      variance += 2 * pair;
      previous = pair;
    }
  }

  /** How many draws are worth one independent draw; 1 if nothing varies. */
  public double time() {
    double independent = independentVariance();
    return independent > 0 ? variance() / independent : 1;
  }

  private double covariance(int lag) {
    double sum = 0;
    for (int k = 0; k < series.size(); k++) {
      sum += weights.get(k) * laggedProduct(series.get(k), lag);
    }
    return sum;
  }

  private static double laggedProduct(double[] chain, int lag) {
    double sum = 0;
    for (int t = lag; t < chain.length; t++) {
      sum += chain[t] * chain[t - lag];
    }
    return sum;
  }
}
