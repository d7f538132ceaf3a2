package org.stergm.terms.triad;

import java.util.Arrays;
import org.stergm.api.data.Graph;

/**
 * The 16 types of triad of Davis and Leinhardt, named by their numbers of mutual, asymmetric and
 * null dyads. A tie without direction counts as mutual.
 */
enum Triad {
  T003,
  T012,
  T102,
  T021D,
  T021U,
  T021C,
  T111D,
  T111U,
  T030T,
  T030C,
  T201,
  T120D,
  T120U,
  T120C,
  T210,
  T300;

  /** The states of a dyad (a, b) are 0, this for a → b, {@link #BACKWARD}, and their sum. */
  static final int FORWARD = 1;

  static final int BACKWARD = 2;
  static final int MUTUAL = FORWARD | BACKWARD;

  private static final Triad[] BY_STATES = new Triad[64];

  static {
    Arrays.setAll(BY_STATES, states -> classify(states & 3, states >> 2 & 3, states >> 4));
  }

  /** The type of the triad (a, b, c), from the states of its dyads. */
  static Triad of(int ab, int ac, int bc) {
    return BY_STATES[ab | ac << 2 | bc << 4];
  }

  static Triad of(Graph graph, int a, int b, int c) {
    return of(state(graph, a, b), state(graph, a, c), state(graph, b, c));
  }

  static int state(Graph graph, int a, int b) {
    if (!graph.shape().isDirected()) {
      return graph.hasTie(a, b) ? MUTUAL : 0;
    }
    return (graph.hasTie(a, b) ? FORWARD : 0) | (graph.hasTie(b, a) ? BACKWARD : 0);
  }

  /** Its number from 0, which the order of the constants is meant to give. */
  @SuppressWarnings("EnumOrdinal")
  int index() {
    return ordinal();
  }

  /** Its usual name, such as 021D. */
  String label() {
    return name().substring(1);
  }

  int mutualDyads() {
    return name().charAt(1) - '0';
  }

  int asymmetricDyads() {
    return name().charAt(2) - '0';
  }

  private static Triad classify(int ab, int ac, int bc) {
    int[] byTies = new int[3];
    byTies[Integer.bitCount(ab)]++;
    byTies[Integer.bitCount(ac)]++;
    byTies[Integer.bitCount(bc)]++;
    int senders =
        both(ab, FORWARD, ac, FORWARD)
            + both(ab, BACKWARD, bc, FORWARD)
            + both(ac, BACKWARD, bc, BACKWARD);
    int receivers =
        both(ab, BACKWARD, ac, BACKWARD)
            + both(ab, FORWARD, bc, BACKWARD)
            + both(ac, FORWARD, bc, FORWARD);
    String counts = "T" + byTies[2] + byTies[1] + byTies[0];
    return switch (counts) {
      case "T021" -> senders > receivers ? T021D : senders < receivers ? T021U : T021C;
      case "T111" -> senders < receivers ? T111D : T111U;
      case "T030" -> senders > 0 ? T030T : T030C;
      case "T120" -> senders < receivers ? T120D : senders > receivers ? T120U : T120C;
      default -> valueOf(counts);
    };
  }

  /** 1 if two dyads each hold a tie in the given direction. */
  private static int both(int first, int inFirst, int second, int inSecond) {
    return (first & inFirst) != 0 && (second & inSecond) != 0 ? 1 : 0;
  }
}
