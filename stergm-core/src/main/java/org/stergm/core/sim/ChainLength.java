package org.stergm.core.sim;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.io.Serializable;
import java.util.function.IntSupplier;
import org.stergm.api.sample.Kernel;
import org.stergm.core.block.BlockState;
import org.stergm.core.block.Columns;

/**
 * Sets the number of sweeps in a step of one process, and keeps checking it, whatever the sampler.
 * On a fixed schedule a step is an audit, which runs at least twice as long and adds to the {@link
 * Drift}. A pilot of audits whose outcomes are thrown away comes before the first step. No step's
 * length depends on its own draws.
 */
final class ChainLength implements Serializable {
  private static final long serialVersionUID = 1;

  /** A pilot has this many audits after its length last grew, and more while they are cheap. */
  private static final int PILOT_AUDITS = 24;

  private static final int MOST_PILOT_AUDITS = 400;
  private static final long PILOT_WORK = 200_000;

  /** Audits thin out until there is one in this many steps. */
  private static final int LONGEST_GAP = 32;

  /** The updates that a tiny block gets in a step at least, as its audits see little. */
  private static final int LEAST_WORK = 1000;

  /** A step may take so many sweeps, and beyond 256 of them so many updates. */
  private static final int MOST_SWEEPS = 1 << 13;

  private static final long MOST_WORK = 20_000_000;

  private Drift drift = new Drift();
  private int sweeps = Drift.CAUTIOUS;
  private int audits;
  private int stepsToAudit;

  /** What is left of the pilot. */
  private int pilotAudits = PILOT_AUDITS;

  private long pilotWork = PILOT_WORK;

  /** The model that the audits speak for. */
  private double[] knownEta = {};

  private int knownTies;

  ChainLength copy() {
    ChainLength copy = new ChainLength();
    copy.drift = drift.copy();
    copy.sweeps = sweeps;
    copy.audits = audits;
    copy.stepsToAudit = stepsToAudit;
    copy.pilotAudits = pilotAudits;
    copy.pilotWork = pilotWork;
    copy.knownEta = knownEta;
    copy.knownTies = knownTies;
    return copy;
  }

  int sweeps() {
    return sweeps;
  }

  boolean wantsPilot() {
    return pilotAudits > 0 || pilotWork > 0;
  }

  /** Whether the next step is an audit, before which the sampler looks at the model anew. */
  boolean auditsNext() {
    return wantsPilot() || stepsToAudit <= 0;
  }

  /** Audits closely again once the coefficients or the number of ties have moved far. */
  void notice(double[] eta, int ties) {
    double growth = (ties + 50.0) / (knownTies + 50.0);
    boolean hasMoved = eta.length != knownEta.length || growth > 2 || growth < 0.5;
    for (int k = 0; k < eta.length && !hasMoved; k++) {
      hasMoved = Math.abs(eta[k] - knownEta[k]) > 0.5;
    }
    if (hasMoved) {
      knownEta = eta;
      knownTies = ties;
      drift.fade(0.5, Drift.LEVELS);
      audits = 0;
      stepsToAudit = 0;
    }
  }

  /**
   * Runs the chain of one step.
   *
   * @param changed counts the dyads that differ from the start of the step
   * @return false if no bearable length will do
   */
  boolean run(Kernel kernel, BlockState state, Columns columns, IntSupplier changed) {
    int wanted = (int) Math.max(sweeps, Math.min(64, LEAST_WORK / state.free().count()));
    if (!wantsPilot() && stepsToAudit-- > 0) {
      for (int sweep = 0; sweep < wanted; sweep++) {
        kernel.sweep();
      }
      return true;
    }
    return audit(kernel, state, columns, changed, wanted);
  }

  private boolean audit(
      Kernel kernel, BlockState state, Columns columns, IntSupplier changed, int wanted) {
    // Every fourth audit looks further, for a slow drift that a quick one would hide.
    int planned = levelsFor(wanted) + (audits % 4 == 3 ? 1 : 0);
    long before = state.updates();
    int levels = drift.audit(kernel, state, planned, levelsFor(MOST_SWEEPS));
    if (levels > Drift.LEVELS) {
      sweeps = MOST_SWEEPS;
      return false;
    }
    drift.describe(changed.getAsInt(), columns);
    long workOfSweep = ((state.updates() - before) >> levels) + 1 + state.free().listedCount() / 8;
    int needed = Math.max(drift.sweepsNeeded(), levels > planned ? 1 << (levels - 1) : 0);
    if (needed > Math.min(MOST_SWEEPS, Math.max(256, MOST_WORK / workOfSweep))) {
      return false;
    }
    schedule(needed, workOfSweep << levels);
    return true;
  }

  /** The levels of an audit that runs at least twice so many sweeps. */
  private static int levelsFor(int sweeps) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(2 * sweeps - 1);
  }

  private void schedule(int needed, long work) {
    boolean hasGrown = needed > Math.max(sweeps, Drift.CAUTIOUS) * 3 / 2;
    sweeps = needed;
    audits = hasGrown ? 0 : audits + 1;
    if (wantsPilot()) {
      pilotAudits = hasGrown ? PILOT_AUDITS : pilotAudits - 1;
      pilotWork -= Math.max(work, PILOT_WORK / MOST_PILOT_AUDITS);
    }
    stepsToAudit = Math.min(LONGEST_GAP - 1, audits / 4);
  }

  void write(DataOutput out) throws IOException {
    drift.write(out);
    Binary.writeInts(out, new int[] {sweeps, audits, stepsToAudit, pilotAudits, knownTies});
    out.writeLong(pilotWork);
    Binary.writeDoubles(out, knownEta);
  }

  static ChainLength read(DataInput in) throws IOException {
    ChainLength length = new ChainLength();
    length.drift = Drift.read(in);
    int[] counts = Binary.readInts(in);
    length.sweeps = counts[0];
    length.audits = counts[1];
    length.stepsToAudit = counts[2];
    length.pilotAudits = counts[3];
    length.knownTies = counts[4];
    length.pilotWork = in.readLong();
    length.knownEta = Binary.readDoubles(in);
    return length;
  }
}
