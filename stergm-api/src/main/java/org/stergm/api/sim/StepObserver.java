package org.stergm.api.sim;

/**
 * Watches the recorded steps of a simulation's runs, to stream them somewhere. Runs are watched in
 * this process, several at once, and each from one thread.
 */
@FunctionalInterface
public interface StepObserver {
  /**
   * Called when a run has had its burn-in. The network is the observer's to read, not to change.
   *
   * @param panel the index in the study of the panel that the run goes on from
   * @param replicate the run's number among those of its panel, from 0
   */
  Run begin(int panel, int replicate, DynamicNetwork network);

  /** Watches one run. Only one thread uses it. */
  @FunctionalInterface
  interface Run {
    /** Called after each step. */
    void stepped();

    /** Called after the last step, unless the run failed. */
    default void ended() {}
  }
}
