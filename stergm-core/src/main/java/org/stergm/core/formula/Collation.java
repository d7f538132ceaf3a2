package org.stergm.core.formula;

import java.text.Normalizer;
import java.util.Arrays;

/**
 * The order in which R sorts texts in an English locale: punctuation, digits, then letters without
 * regard to accent or case; ties go to the unaccented text, and then to lower case.
 */
final class Collation {
  private static final String BEFORE_DIGITS = "\t\n _-,;:!?.'\"()[]{}@*/\\&#%`^+<=>|~$";

  private Collation() {}

  static int compare(String a, String b) {
    String first = decomposed(a);
    String second = decomposed(b);
    int order = Arrays.compare(weights(first, false), weights(second, false));
    if (order == 0) {
      order = Arrays.compare(weights(first, true), weights(second, true));
    }
    // Only case is left, and lower case has the higher codes.
    return order != 0 ? order : b.compareTo(a);
  }

  private static String decomposed(String text) {
    for (int k = 0; k < text.length(); k++) {
      if (text.charAt(k) > 127) {
        return Normalizer.normalize(text, Normalizer.Form.NFD);
      }
    }
    return text;
  }

  private static int[] weights(String text, boolean withAccents) {
    int[] weights = new int[text.length()];
    int count = 0;
    for (int k = 0; k < text.length(); k++) {
      char letter = text.charAt(k);
      int rank = BEFORE_DIGITS.indexOf(letter);
      if (withAccents || Character.getType(letter) != Character.NON_SPACING_MARK) {
        weights[count++] =
            rank >= 0 ? rank - BEFORE_DIGITS.length() : Character.toLowerCase(letter);
      }
    }
    return Arrays.copyOf(weights, count);
  }
}
