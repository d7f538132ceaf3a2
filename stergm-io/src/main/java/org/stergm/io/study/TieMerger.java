package org.stergm.io.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import org.stergm.api.InputException;
import org.stergm.api.Listener;
import org.stergm.api.data.Kind;
import org.stergm.api.data.Network;
import org.stergm.api.data.Shape;
import org.stergm.api.data.Wave;
import org.stergm.io.text.Phrases;

/**
 * Turns the rows of a panel's files into the ties of its waves. Each row becomes one long, so that
 * a sort brings together all that is said about a dyad.
 */
final class TieMerger {
  private static final List<TieState> STATES = List.of(TieState.values());
  private static final int NODE_BITS = 26;
  private static final int STATE_BITS = 3;

  /** Set for a row that gives an undirected pair with its larger node first. */
  private static final int REVERSED = 1 << STATE_BITS;

  private static final int DYAD_SHIFT = STATE_BITS + 1;

  private final Settings settings;
  private final TieCoding coding;
  private final Seating seating;
  private final Shape shape;
  private final Oddities oddities;
  private final List<Source> sources = new ArrayList<>();
  private long[] keys = new long[0];
  private int count;

  private record Source(
      Records file, Seating.Ends ends, IntFunction<TieState> states, List<int[]> rowsByWave) {}

  /** What is worth saying about the ties of all panels. */
  static final class Oddities {
    private final Tally loops = new Tally();
    private final Tally absent = new Tally();
    private long repeats;
    private long bothOrders;

    void report(Listener listener) {
      loops.report(listener::notice, "tie", "from a node to itself, on the diagonal, ignored.");
      absent.report(
          listener::warning,
          "tie",
          "of a node that is absent from the wave, ignored. If the node was there, list it for that wave.");
      if (repeats > 0) {
        listener.notice(
            "Duplicate rows are counted once: there "
                + (repeats == 1 ? "is " : "are ")
                + repeats
                + ".");
      }
      if (bothOrders > 0) {
        listener.notice(
            "The network is undirected, so a pair listed in either order is one tie; "
                + Phrases.count(bothOrders, "pair")
                + " came in both.");
      }
    }
  }

  TieMerger(
      Sources all,
      String panel,
      Timeline timeline,
      Seating seating,
      TieCoding coding,
      Oddities oddities) {
    settings = all.settings;
    this.coding = coding;
    this.seating = seating;
    this.oddities = oddities;
    shape = seating.shape;
    for (Records file : all.ties) {
      int[][] rows = timeline.rowsByWave(file, file.ties, file.rows(file.ties, panel));
      sources.add(new Source(file, seating.new Ends(file), coding.of(file), List.of(rows)));
    }
  }

  /** A wave with its ties and its missing and structural dyads. */
  Wave.Builder wave(int wave, String label, BitSet absent) {
    count = 0;
    boolean matrix = false;
    boolean spells = false;
    for (Source source : sources) {
      collect(source, wave, absent);
      if (source.rowsByWave.get(wave).length > 0) {
        matrix |= source.ends.isSquareMatrix() && !source.file.isUndirected();
        spells |= source.file.spells.size() > 0;
      }
    }
    Arrays.sort(keys, 0, count);
    Network.Builder ties = Network.builder(shape);
    Network.Builder missing = Network.builder(shape);
    Network.Builder structural = Network.builder(shape);
    for (int start = 0, end = 0; start < count; start = end) {
      long dyad = keys[start] >>> DYAD_SHIFT;
      while (end < count && keys[end] >>> DYAD_SHIFT == dyad) {
        end++;
      }
      TieState state = settle(start, end, wave, matrix, spells);
      if (state.isTie() || state == TieState.MISSING) {
        (state.isTie() ? ties : missing).add(tail(dyad), head(dyad));
      }
      if (state == TieState.STRUCTURAL_ZERO || state == TieState.STRUCTURAL_ONE) {
        structural.add(tail(dyad), head(dyad));
      }
    }
    return Wave.builder(label, ties.build())
        .missing(missing.build())
        .structural(structural.build());
  }

  private void collect(Source source, int wave, BitSet absent) {
    Records file = source.file;
    int[] rows = source.rowsByWave.get(wave);
    int most = count + rows.length * (shape.isDirected() && file.saysUndirected ? 2 : 1);
    keys = most > keys.length ? Arrays.copyOf(keys, most) : keys;
    for (int row : rows) {
      int tail = source.ends.tail(row);
      int head = source.ends.head(row);
      if (tail == Seating.DROPPED || head == Seating.DROPPED) {
        continue;
      }
      if (tail == head || absent.get(tail) || absent.get(head)) {
        if (coding.looksLikeTie(file, row)) {
          (tail == head ? oddities.loops : oddities.absent).add(file, file.ties.lines.get(row));
        }
        continue;
      }
      TieState state = source.states.apply(row);
      if (shape.allows(tail, head)) {
        keys[count++] = key(tail, head, state);
        if (shape.isDirected() && file.undirected.get(row)) {
          keys[count++] = key(head, tail, state);
        }
      } else if (state.isTie()) {
        throw file.file.error(
            file.ties.lines.get(row),
            pair(tail, head) + " are of the same mode, so they cannot be tied. Check --bipartite.");
      }
    }
  }

  private long key(int tail, int head, TieState state) {
    boolean reversed = !shape.isDirected() && tail > head;
    long dyad = reversed ? (long) head << NODE_BITS | tail : (long) tail << NODE_BITS | head;
    return dyad << DYAD_SHIFT | (reversed ? REVERSED : 0) | STATES.indexOf(state);
  }

  private static int tail(long dyad) {
    return (int) (dyad >>> NODE_BITS);
  }

  private static int head(long dyad) {
    return (int) dyad & ((1 << NODE_BITS) - 1);
  }

  private TieState state(int index) {
    return STATES.get((int) keys[index] & (REVERSED - 1));
  }

  /** The one state of a dyad, from the rows that speak of it. */
  private TieState settle(int start, int end, int wave, boolean matrix, boolean spells) {
    int split = start;
    while (split < end && (keys[split] & REVERSED) == 0) {
      split++;
    }
    TieState forward = agree(start, split, wave, spells);
    TieState backward = agree(split, end, wave, spells);
    boolean both = start < split && split < end;
    Boolean either = settings.tiedIfEither;
    if (shape.isDirected()
        || (!both && either == null && (!matrix || shape.kind() == Kind.BIPARTITE))) {
      return start < split ? forward : backward;
    }
    if (forward == backward) {
      oddities.bothOrders += matrix || spells || either != null ? 0 : 1;
      return forward;
    }
    if (either == null && !spells) {
      throw conflict(
          start,
          wave,
          (matrix ? "the matrix is asymmetric: " : "conflicting rows: ")
              + "one way it is "
              + forward.phrase
              + ", the other "
              + backward.phrase
              + ". Read the network as directed, or give --symmetrize either or --symmetrize both.");
    }
    // The states are in order, so that the higher one is "or" and the lower one "and".
    return (forward.compareTo(backward) > 0) == (either == null || either) ? forward : backward;
  }

  /** Rows in one direction must agree, except that any one spell in a window makes a tie. */
  private TieState agree(int start, int end, int wave, boolean spells) {
    if (start == end) {
      return TieState.NO_TIE;
    }
    if (!spells && state(start) != state(end - 1)) {
      throw conflict(
          start,
          wave,
          "conflicting duplicate rows: one says "
              + state(start).phrase
              + ", another "
              + state(end - 1).phrase
              + ". Keep one.");
    }
    oddities.repeats += spells ? 0 : end - start - 1;
    return state(end - 1);
  }

  private InputException conflict(int index, int wave, String fault) {
    long dyad = keys[index] >>> DYAD_SHIFT;
    List<String> places = new ArrayList<>();
    for (Source source : sources) {
      for (int row : source.rowsByWave.get(wave)) {
        int tail = source.ends.tail(row);
        int head = source.ends.head(row);
        if (Math.min(tail, head) >= 0
            && (key(tail, head, TieState.TIE) >>> DYAD_SHIFT == dyad
                || (source.file.undirected.get(row)
                    && key(head, tail, TieState.TIE) >>> DYAD_SHIFT == dyad))) {
          places.add(
              (places.isEmpty() || sources.size() > 1 ? source.file.file.name() + ", " : "")
                  + "line "
                  + source.file.ties.lines.get(row));
        }
      }
    }
    return new InputException(
        String.join(" and ", places.stream().distinct().limit(4).toList())
            + ": for "
            + pair(tail(dyad), head(dyad))
            + ", "
            + fault);
  }

  private String pair(int tail, int head) {
    return Phrases.quote(seating.id(tail)) + " and " + Phrases.quote(seating.id(head));
  }
}
