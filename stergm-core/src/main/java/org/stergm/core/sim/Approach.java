package org.stergm.core.sim;

/**
 * The steps that take a network to where its time begins.
 *
 * @param afterStep hears of each of them
 */
public record Approach(int steps, Runnable afterStep) {
  public static Approach of(int steps) {
    return new Approach(steps, () -> {});
  }
}
