package org.stergm.api;

import java.io.Serializable;
import java.util.List;

/**
 * Decides where the units of a {@link Job} run; by default they run on local threads. A service;
 * one instance serves all threads.
 */
public interface Runner extends Plugin {
  /**
   * Runs units 0 to {@code units - 1}, and returns their results in that order. If units fail, it
   * throws what the one with the lowest number threw.
   */
  <R extends Serializable> List<R> run(Job<R> job, int units, Plugins plugins);
}
