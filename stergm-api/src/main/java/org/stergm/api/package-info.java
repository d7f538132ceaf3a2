/**
 * What all the rest shares: the two exceptions, the {@link org.stergm.api.Listener}, the installed
 * {@link org.stergm.api.Plugins}, and the {@link org.stergm.api.Runner} of independent jobs.
 */
package org.stergm.api;
