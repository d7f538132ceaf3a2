package org.stergm.core.model;

import java.util.List;
import org.stergm.api.data.Network;

/**
 * An observed transition with the model bound to it, on the nodes present at both its ends.
 *
 * @param panel the index of its panel in the study
 * @param wave the index in that panel of its later wave
 * @param label its name in messages, such as "wave 1 to 2"
 * @param nodes the index in the panel of each of its nodes
 * @param before the earlier wave, with missing dyads filled
 * @param after the later wave, with missing dyads as they are in {@code before}
 * @param missing the dyads that are unobserved in the later wave, and are not fixed
 * @param fixed the dyads whose outcome is not modelled: structural, or of unknown start
 * @param terms the terms in formula order, then the constraints
 */
public record BoundTransition(
    int panel,
    int wave,
    String label,
    List<Integer> nodes,
    Network before,
    Network after,
    Network missing,
    Network fixed,
    List<BoundTerm> terms) {}
