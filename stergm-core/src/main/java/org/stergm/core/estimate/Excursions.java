package org.stergm.core.estimate;

import java.util.Arrays;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.stergm.api.data.Shape;
import org.stergm.api.fit.Block;
import org.stergm.api.fit.Chain;
import org.stergm.api.fit.Problem;
import org.stergm.api.sample.State;
import org.stergm.core.numeric.Matrices;

/**
 * Looks for networks on either side of an observed statistic that no single change moves both ways,
 * since several changes together may. It sends chains against each bound, empties the block, and
 * fills it around a few nodes. This is a search, not a proof, but a bound that it misses by is one
 * that no chain near the data would cross either.
 */
final class Excursions implements Bounds.Probe {
  private static final int SWEEPS = 100;
  private static final int CLIQUE = 48;
  private static final int STAR = 1000;
  private static final double ROUNDING = 1e-7;

  private final Problem problem;
  private final Problem.Part part;
  private final Logistic pseudo;

  Excursions(Problem problem, Problem.Part part, Logistic pseudo) {
    this.problem = problem;
    this.part = part;
    this.pseudo = pseudo;
  }

  @Override
  public Bounds.Room room(Unknowns unknowns, int local, Bounds.Room bySingleChanges) {
    double push = 2 / pseudo.typicalChanges(unknowns)[local];
    return problem
        .inParallel(
            part.blocks().size(),
            index -> {
              Block block = part.blocks().get(index);
              RandomGenerator random = Purpose.PROBE.random(problem, part, index);
              Trip all = new Trip(block, unknowns, local, push, random);
              Optional<Trip> unseen =
                  block.clamped().map(twin -> new Trip(twin, unknowns, local, push, random));
              return new Bounds.Room(
                  all.least < unseen.map(trip -> trip.least).orElse(0.0) - ROUNDING,
                  all.most > unseen.map(trip -> trip.most).orElse(0.0) + ROUNDING);
            })
        .stream()
        .reduce(
            part.blocks().stream().allMatch(block -> block.clamped().isEmpty())
                ? bySingleChanges
                : Bounds.Room.NONE,
            Bounds.Room::or);
  }

  /** The extremes of one parameter's statistic, less the observed value, on one block. */
  private static final class Trip {
    private final double[] direction;
    private double least;
    private double most;

    Trip(Block block, Unknowns unknowns, int local, double push, RandomGenerator random) {
      double[] eta = block.eta(unknowns.theta());
      direction = block.derivative(unknowns.theta(), unknowns.index(local));
      if (Arrays.stream(direction).allMatch(weight -> weight == 0)) {
        return;
      }
      for (int side = -1; side <= 1; side += 2) {
        Chain chain = block.chain(random);
        chain.setEta(Matrices.plus(eta, side * push, direction));
        for (int sweep = 0; sweep < SWEEPS && chain.sweep(); sweep++) {
          look(chain);
        }
      }
      Chain chain = block.chain(random);
      chain.setEta(eta);
      empty(chain);
      fill(chain, random);
    }

    private void empty(Chain chain) {
      State state = chain.state();
      for (long tie :
          IntStream.range(0, state.freeTieCount()).mapToLong(state::freeTie).toArray()) {
        flipIfAllowed(chain, tie);
      }
    }

    private void fill(Chain chain, RandomGenerator random) {
      State state = chain.state();
      Shape shape = state.graph().shape();
      int nodes = shape.nodeCount();
      int[] chosen = random.ints(0, nodes).distinct().limit(Math.min(nodes, STAR)).toArray();
      for (int a = 0; a < Math.min(chosen.length, CLIQUE); a++) {
        for (int b = a + 1; b < (a < 2 ? chosen.length : Math.min(chosen.length, CLIQUE)); b++) {
          for (long dyad :
              new long[] {shape.dyad(chosen[a], chosen[b]), shape.dyad(chosen[b], chosen[a])}) {
            if (state.free().contains(dyad) && !state.isTied(dyad)) {
              flipIfAllowed(chain, dyad);
            }
          }
        }
      }
    }

    private void flipIfAllowed(Chain chain, long dyad) {
      if (chain.state().toggle(dyad) == Double.NEGATIVE_INFINITY) {
        chain.state().toggle(dyad);
      }
      look(chain);
    }

    private void look(Chain chain) {
      double value = 0;
      for (int statistic : chain.movedStatistics()) {
        value += direction[statistic] * chain.statistic(statistic);
      }
      least = Math.min(least, value);
      most = Math.max(most, value);
    }
  }
}
