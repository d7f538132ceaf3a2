package org.stergm.api;

import java.io.Serializable;

/**
 * Independent units of work, such as simulation replicates. A unit's result depends only on the job
 * and the unit's number, so it may run anywhere, and more than once. The serial form is for
 * transport between processes of one version, not for storage. Implementations must be thread-safe.
 *
 * @param <R> the result of one unit
 */
public interface Job<R extends Serializable> extends Serializable {
  /** Runs one unit with the plugins installed where it runs. */
  R run(int unit, Plugins plugins);
}
