package org.stergm.api;

import java.io.Serializable;
import java.util.List;

/** Decides where the units of a {@link Job} run. The default is local threads. */
public interface Runner extends Plugin {
  /** Runs units 0 to {@code units - 1}, and returns their results in that order. */
  <R extends Serializable> List<R> run(Job<R> job, int units, Plugins plugins);
}
