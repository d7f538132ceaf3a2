package org.stergm.core.estimate;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stergm.api.Listener;
import org.stergm.api.fit.Parameter;
import org.stergm.api.fit.Problem;

/**
 * Sets aside the parameters that have no finite estimate. A statistic at its least or greatest
 * value gets −∞ or +∞, which then acts as a constraint; one that cannot vary gets NaN.
 */
final class Bounds {
  /** Whether a statistic can be less, and can be greater, than it was observed. */
  record Room(boolean below, boolean above) {
    static final Room NONE = new Room(false, false);

    Room or(Room other) {
      return new Room(below || other.below, above || other.above);
    }

    boolean isInterior() {
      return below && above;
    }
  }

  /** A closer look at a parameter that no single change of a dyad moves both ways. */
  interface Probe {
    Room room(Unknowns unknowns, int local, Room bySingleChanges);
  }

  /** Single changes tell all there is to know in a logistic regression. */
  static final Probe TRUST_ROWS = (unknowns, local, room) -> room;

  private Bounds() {}

  /** Pins parameters in formula order, since each infinite one can leave others with less room. */
  static Unknowns screen(Problem problem, List<Design> designs, Unknowns start, Probe probe) {
    Unknowns unknowns = start;
    Set<Parameter> cleared = new HashSet<>();
    Room[] rooms = rooms(problem, designs, unknowns);
    int local = 0;
    while (local < unknowns.count()) {
      Parameter parameter = unknowns.parameter(local);
      boolean inDoubt =
          !rooms[local].isInterior() && !parameter.isCurved() && !cleared.contains(parameter);

      Room room = inDoubt ? probe.room(unknowns, local, rooms[local]) : new Room(true, true);
      if (room.isInterior()) {
        if (inDoubt) {
          cleared.add(parameter);
        }
        local++;
      } else {
        unknowns = pin(problem.listener(), unknowns, local, room);
        rooms = rooms(problem, designs, unknowns);
        local = 0;
      }
    }
    requireNoOpposedInfinities(problem, designs, unknowns);
    return unknowns;
  }

  /** A coefficient that is infinite only given another cannot be written beside it as just ±∞. */
  private static void requireNoOpposedInfinities(
      Problem problem, List<Design> designs, Unknowns unknowns) {
    double[] theta = unknowns.theta();
    if (Arrays.stream(theta).noneMatch(Double::isInfinite)) {
      return;
    }
    for (Design design : designs) {
      double[] eta = design.eta(unknowns);
      design.forEachRow(
          (statistics, values, length, ties, nonTies) -> {
            boolean demanded = false;
            boolean forbidden = false;
            for (int k = 0; k < length; k++) {
              demanded |= eta[statistics[k]] * values[k] == Double.POSITIVE_INFINITY;
              forbidden |= eta[statistics[k]] * values[k] == Double.NEGATIVE_INFINITY;
            }
            if (demanded && forbidden) {
              throw Failures.opposedInfinities(infiniteLabels(problem, design, theta, any -> true));
            }
          });
    }
  }

  private static String infiniteLabels(
      Problem problem, Design design, double[] theta, Predicate<Parameter> test) {
    return IntStream.range(0, theta.length)
        .filter(k -> Double.isInfinite(theta[k]) && Unknowns.moves(design.block(), theta, k))
        .mapToObj(problem.parameters()::get)
        .filter(test)
        .map(Parameter::label)
        .collect(Collectors.joining(", "));
  }

  private static Unknowns pin(Listener listener, Unknowns unknowns, int local, Room room) {
    String label = unknowns.parameter(local).label();
    if (room.equals(Room.NONE)) {
      listener.notice(label + " cannot vary on these data, so it has no estimate.");
      return unknowns.pin(local, Double.NaN);
    }
    listener.notice(
        label
            + (room.above()
                ? " is as low as it can be, so its estimate is -Inf"
                : " is as high as it can be, so its estimate is Inf")
            + "; the rest is fitted given that.");
    return unknowns.pin(local, room.above() ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
  }

  private static Room[] rooms(Problem problem, List<Design> designs, Unknowns unknowns) {
    Room[] rooms = new Room[unknowns.count()];
    Arrays.fill(rooms, Room.NONE);
    for (Room[] part :
        problem.inParallel(designs.size(), index -> rooms(problem, designs.get(index), unknowns))) {
      Arrays.setAll(rooms, local -> rooms[local].or(part[local]));
    }
    return rooms;
  }

  private static Room[] rooms(Problem problem, Design design, Unknowns unknowns) {
    boolean[] below = new boolean[unknowns.count()];
    boolean[] above = new boolean[unknowns.count()];
    design.forEach(
        unknowns,
        (x, logOdds, ties, nonTies) -> {
          if (Double.isInfinite(logOdds)) {
            if ((logOdds > 0 ? nonTies : ties) > 0) {
              requireNoInfiniteOffset(problem, design, unknowns);
            }
            return;
          }
          for (int k = 0; k < x.length(); k++) {
            boolean positive = x.values()[k] > 0;
            below[x.indices()[k]] |= (positive ? ties : nonTies) > 0;
            above[x.indices()[k]] |= (positive ? nonTies : ties) > 0;
          }
        });
    Room[] rooms = new Room[below.length];
    Arrays.setAll(rooms, local -> new Room(below[local], above[local]));
    return rooms;
  }

  /** Called for a dyad that is not as an infinite coefficient demands. */
  private static void requireNoInfiniteOffset(Problem problem, Design design, Unknowns unknowns) {
    String offsets = infiniteLabels(problem, design, unknowns.theta(), Parameter::isOffset);
    if (!offsets.isEmpty()) {
      throw Failures.impossible(offsets);
    }
  }
}
