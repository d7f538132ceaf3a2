package org.stergm.core.predict;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.stergm.api.data.DyadConsumer;
import org.stergm.api.data.Dyads;
import org.stergm.api.data.Graph;
import org.stergm.api.sample.State;
import org.stergm.core.draw.OneStep;
import org.stergm.core.draw.Pace;
import org.stergm.core.draw.Walk;
import org.stergm.core.model.BoundTransition;
import org.stergm.core.run.Engine;
import org.stergm.core.run.Streams;
import org.stergm.core.run.Workers;

/**
 * The probabilities of ties in one step. They are exact for independent dyads. Otherwise each is
 * the mean over draws of the tie's probability given all other dyads, which has far less error than
 * the share of draws that hold it, and is not 0 for a tie that no draw holds.
 */
final class Marginals {
  private static final int CHAINS = 4;
  private static final int FEWEST_DRAWS = 30;
  private static final int MOST_DRAWS = 500;

  /** The dyads that one chain evaluates or updates, unless that allows too few draws. */
  private static final long BUDGET = 8_000_000;

  private final OneStep step;
  private final Workers workers;
  private final long seed;
  private final Walk trial;
  private final Pace pace;

  /** Probabilities with their Monte Carlo errors, in the order of the dyads asked for. */
  static final class Estimates {
    final double[] probabilities;
    final double[] errors;

    Estimates(int count) {
      probabilities = new double[count];
      errors = new double[count];
    }
  }

  Marginals(OneStep step, Engine engine, long seed) {
    this.step = step;
    this.seed = seed;
    workers = engine.workers();
    trial = step.walk(Streams.derive(seed, CHAINS));
    pace = isExact() ? new Pace(0, 0, true) : Pace.of(trial);
    if (!pace.isSettled()) {
      engine.listener().warning(Pace.doubt(step.transition().label()));
    }
  }

  BoundTransition transition() {
    return step.transition();
  }

  boolean isExact() {
    return trial.isDyadIndependent();
  }

  /** A state that decides which non-ties form. */
  State formation() {
    return trial.state(false);
  }

  /** Visits the ties that form in some draws, many of them more than once. */
  void forEachFormed(int draws, DyadConsumer action) {
    for (int draw = 0; draw < draws; draw++) {
      trial.advance(pace.spacing());
      trial.forEachFormed(action);
    }
  }

  Estimates of(long[] dyads) {
    Estimates estimates = new Estimates(dyads.length);
    if (isExact()) {
      Arrays.setAll(estimates.probabilities, k -> conditional(trial, dyads[k]));
      return estimates;
    }
    long work = 1L + dyads.length + 4L * pace.spacing() * transition().before().tieCount();
    int draws = (int) Math.max(FEWEST_DRAWS, Math.min(MOST_DRAWS, BUDGET / work));
    List<double[][]> chains = workers.map(CHAINS, chain -> sums(dyads, draws, chain));
    double count = (double) CHAINS * draws;
    for (int k = 0; k < dyads.length; k++) {
      double mean = 0;
      double meanSquare = 0;
      for (double[][] sums : chains) {
        mean += sums[0][k] / count;
        meanSquare += sums[1][k] / count;
      }
      double variance = meanSquare - mean * mean;
      estimates.probabilities[k] = Math.min(1, mean);
      estimates.errors[k] = variance > 1e-12 * meanSquare ? Math.sqrt(variance / (count - 1)) : 0;
    }
    return estimates;
  }

  /** The sums of the conditional probabilities along one chain, and of their squares. */
  private double[][] sums(long[] dyads, int draws, int chain) {
    Walk walk = step.walk(Streams.derive(seed, chain));
    walk.advance(pace.burnIn());
    double[][] sums = new double[2][dyads.length];
    for (int draw = 0; draw < draws; draw++) {
      // Wider than usual, since the errors take the draws for independent.
      walk.advance(2 * pace.spacing());
      for (int k = 0; k < dyads.length; k++) {
        double probability = conditional(walk, dyads[k]);
        sums[0][k] += probability;
        sums[1][k] += probability * probability;
      }
    }
    return sums;
  }

  private double conditional(Walk walk, long dyad) {
    int tail = Dyads.tail(dyad);
    int head = Dyads.head(dyad);
    boolean wasTied = transition().before().hasTie(tail, head);
    if (transition().fixed().hasTie(tail, head)) {
      return wasTied ? 1 : 0;
    }
    return logistic(walk.state(wasTied).logOdds(dyad));
  }

  static double logistic(double logOdds) {
    return 1 / (1 + Math.exp(-logOdds));
  }

  /** The dyads of a set, in order of tail and head. */
  static long[] list(Graph dyads) {
    LongStream.Builder packed = LongStream.builder();
    dyads.forEachTie((tail, head) -> packed.add(Dyads.pack(tail, head)));
    return packed.build().toArray();
  }
}
