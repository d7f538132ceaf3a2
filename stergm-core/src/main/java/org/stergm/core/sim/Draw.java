package org.stergm.core.sim;

import java.util.Optional;
import org.stergm.api.data.Graph;

/** One process of a step: formation, persistence, or both at once. */
interface Draw {
  /** Takes θ, with the terms as they are bound now. */
  void setCoefficients(double[] theta);

  /** Hears that every tie grew one step older. */
  default void age() {}

  /** Appends the changes of this process in the present step, and returns a measure of its work. */
  long draw(Changes changes);

  /** Follows the changes of all processes, before the list of ties does. */
  void keep(Changes changes);

  /** Goes back to the start of the step. */
  default void undo(Changes changes) {}

  /** Follows ties that end between steps. */
  default void drop(Changes ended) {}

  /** A graph of the ties between steps, if it has one. */
  default Optional<Graph> graph() {
    return Optional.empty();
  }
}
