package org.stergm.api.data;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as they stand in the names of levels and statistics. Thread-safe. */
public final class Labels {
  private static final MathContext R_DIGITS = new MathContext(15);

  private Labels() {}

  /** A number to 15 digits with no needless zeros: {@code 2}, {@code 0.69}, {@code -Inf}. */
  public static String of(double number) {
    if (Double.isNaN(number)) {
      return "NA";
    }
    if (Double.isInfinite(number)) {
      return number > 0 ? "Inf" : "-Inf";
    }
    return number == (int) number
        ? Integer.toString((int) number)
        : new BigDecimal(number).round(R_DIGITS).stripTrailingZeros().toPlainString();
  }
}
