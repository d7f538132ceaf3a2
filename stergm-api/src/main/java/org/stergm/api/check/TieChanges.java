package org.stergm.api.check;

import java.util.List;
import org.stergm.api.data.Network;

/**
 * What happened in one transition, on the dyads that the likelihood counts. Its networks are on all
 * the nodes of its panel. Immutable. Only stergm implements it.
 */
public interface TieChanges {
  /** The index of its panel in the study. */
  int panel();

  /** The index in its panel of the wave that it ends in. */
  int wave();

  /** Such as {@code wave 1 to 2}. */
  String label();

  /** The indices in the panel of the nodes that it covers. */
  List<Integer> nodes();

  /** The ties of the later wave alone. */
  Network formed();

  /** The ties of both waves. */
  Network kept();

  /** The ties of the earlier wave alone. */
  Network dissolved();

  /** The number of dyads that were missing or structural, and are in none of the three networks. */
  int uncounted();
}
