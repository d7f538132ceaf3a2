package org.stergm.samplers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class LogarithmTest {
  @Test
  void agreesWithTheLibraryOverAllMagnitudes() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 200_000; trial++) {
      double x = Math.exp(random.nextDouble(-1, 1) * (trial % 2 == 0 ? 1 : 700));
      assertThat(Logarithm.of(x)).isCloseTo(StrictMath.log(x), within(1e-12));
    }
  }

  @Test
  void keepsTheEndsOfItsRange() {
    for (double x : new double[] {0, Double.MIN_VALUE, Double.POSITIVE_INFINITY}) {
      assertThat(Logarithm.of(x)).isEqualTo(Math.log(x));
    }
    assertThat(Logarithm.of(-1)).isNaN();
  }
}
