/** A simulation under way: a {@link org.stergm.api.sim.DynamicNetwork} to step, with its nodes. */
package org.stergm.api.sim;
