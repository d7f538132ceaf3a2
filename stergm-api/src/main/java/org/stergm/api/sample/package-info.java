/**
 * For sampler plugins. A {@link org.stergm.api.sample.Sampler} starts a {@link
 * org.stergm.api.sample.Kernel}, which moves a {@link org.stergm.api.sample.State}.
 */
package org.stergm.api.sample;
