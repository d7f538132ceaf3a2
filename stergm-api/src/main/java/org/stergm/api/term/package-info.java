/**
 * For term and constraint plugins. A {@link org.stergm.api.term.Term} is bound to each transition,
 * and gives a {@link org.stergm.api.term.Statistic}; each chain follows that with a {@link
 * org.stergm.api.term.Tracker}.
 */
package org.stergm.api.term;
