package org.stergm.core.sim;

import org.stergm.api.ModelException;
import org.stergm.api.data.Shape;
import org.stergm.core.block.Scope;

/** The explosion guard: the number of ties at which a run is stopped. */
final class TieLimit {
  /** What a tie can take in all lists and graphs, just after they have grown. */
  private static final long BYTES_A_TIE = 300;

  /** A network with no more dyads than this may fill up. */
  private static final long FEW_DYADS = 1000;

  private final Binding binding;
  private final long ofMemory;
  private final long ties;

  TieLimit(Rules rules, Binding binding, Shape shape, int startTies) {
    this.binding = binding;
    long room = Runtime.getRuntime().maxMemory() / BYTES_A_TIE / rules.sharers();
    ofMemory = Math.min(1 << 27, Math.max(room, 2L * startTies));
    boolean canExplode =
        binding.terms().stream()
            .anyMatch(term -> Binding.isDependent(term) && term.restriction().isEmpty());
    long wanted = canExplode ? plausible(shape, startTies) : Long.MAX_VALUE;
    ties = Math.min(ofMemory, rules.tieLimit() > 0 ? rules.tieLimit() : wanted);
  }

  /** Far beyond any sparse network, and short of where a step of closure terms takes minutes. */
  private static long plausible(Shape shape, int startTies) {
    long many = Math.max(250_000, Math.max(25L * shape.nodeCount(), 10L * startTies));
    long dyads = shape.dyadCount();
    return dyads > FEW_DYADS && startTies < dyads / 2 ? Math.min(many, dyads * 9 / 10) : many;
  }

  int ties() {
    return (int) ties;
  }

  /** The failure of a process that passed the limit. */
  ModelException passedBy(Scope scope) {
    return new ModelException(
        ("the network explodes towards the full graph: it passes %s ties under %s. Lower the"
                + " formation coefficients, bound the degree, or use gwesp or gwdegree in place of"
                + " counts of triangles or stars. If so many ties are meant, %s.")
            .formatted(
                ties,
                binding.suspects(scope),
                ties == ofMemory ? "give Java more memory with -Xmx" : "raise --max-ties"));
  }
}
