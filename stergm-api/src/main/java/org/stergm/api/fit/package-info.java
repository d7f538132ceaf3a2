/**
 * Estimation. Applications read a {@link org.stergm.api.fit.Fit} and its parts. An {@link
 * org.stergm.api.fit.Estimator} plugin makes one from a {@link org.stergm.api.fit.Problem}, whose
 * blocks it draws from.
 */
package org.stergm.api.fit;
