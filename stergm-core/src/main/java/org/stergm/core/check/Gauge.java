package org.stergm.core.check;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.stergm.api.data.Network;
import org.stergm.core.census.Feature;
import org.stergm.core.census.Geodesics;
import org.stergm.core.draw.Columnwise;
import org.stergm.core.draw.OneStep;
import org.stergm.core.draw.Pace;
import org.stergm.core.draw.Walk;
import org.stergm.core.model.BoundTransition;
import org.stergm.core.numeric.Matrices;
import org.stergm.core.panel.DyadSets;
import org.stergm.core.run.Streams;

/**
 * Takes readings of one transition, with what a trial run has shown of it. Its missing dyads are
 * masked in every network alike, so that the data are one more draw if the model holds. Immutable.
 */
final class Gauge implements Serializable {
  private static final long serialVersionUID = 1;

  /** The draws behind each node's expected gains and losses. */
  private static final int CENTRING_DRAWS = 64;

  /** The draws that fill in the missing dyads of the model's statistics. */
  private static final int CLAMPED_DRAWS = 400;

  private final Pace pace;
  private final int[] sources;
  private final Swapping swapping;
  private final double[] start;
  private final double[] observedStatistics;
  private final boolean isSettled;

  Gauge(OneStep step, long seed) {
    BoundTransition transition = step.transition();
    Walk walk = step.walk(Streams.derive(seed, 0));
    pace = Pace.of(walk);
    sources = Geodesics.sources(transition.after(), Streams.of(seed, 1));
    swapping =
        Swapping.centredOn(
            transition,
            CENTRING_DRAWS,
            () -> {
              walk.advance(pace.spacing());
              return walk.later();
            });
    start = step.startingStatistics();
    observedStatistics = start.clone();
    boolean isFilled =
        transition.missing().tieCount() == 0 || fillIn(step.clampedWalk(Streams.derive(seed, 2)));
    isSettled = pace.isSettled() && isFilled;
  }

  /** Moves the observed statistics to their mean given the observed dyads, as estimation does. */
  private boolean fillIn(Walk clamped) {
    Pace own = Pace.of(clamped);
    for (int draw = 0; draw < CLAMPED_DRAWS; draw++) {
      clamped.advance(own.spacing());
      Matrices.addTo(observedStatistics, 1.0 / CLAMPED_DRAWS, clamped.statistics());
    }
    return own.isSettled();
  }

  boolean isSettled() {
    return isSettled;
  }

  /** The number of nodes from which geodesics are followed. */
  int sourceCount() {
    return sources.length;
  }

  Reading observed(BoundTransition transition) {
    return read(transition, transition.after(), observedStatistics);
  }

  /** Readings of nearly independent draws from a chain of their own. */
  Reading[] simulated(OneStep step, int draws, long seed) {
    Walk walk = step.walk(seed);
    walk.advance(pace.burnIn());
    Reading[] readings = new Reading[draws];
    for (int draw = 0; draw < draws; draw++) {
      walk.advance(pace.spacing());
      readings[draw] =
          read(step.transition(), walk.later(), Columnwise.sum(start, walk.statistics()));
    }
    return readings;
  }

  private Reading read(BoundTransition transition, Network later, double[] statistics) {
    Network seen = DyadSets.minus(later, transition.missing());
    List<Feature> features = Feature.of(later.shape().kind(), sources);
    double[][][] counts =
        Arrays.stream(Role.values())
            .map(role -> role.network(transition.before(), seen))
            .map(
                network ->
                    features.stream()
                        .map(feature -> feature.count().apply(network))
                        .toArray(double[][]::new))
            .toArray(double[][][]::new);
    return new Reading(statistics, counts, swapping.measure(transition, later));
  }
}
