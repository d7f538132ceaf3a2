package org.stergm.io.cells;

import java.util.List;
import org.stergm.io.text.Cells;

/** Cell values that the user gave a meaning. A number matches however it is spelt. */
public record Codes(List<String> texts) {
  public static final Codes NONE = new Codes(List.of());

  public Codes {
    texts = List.copyOf(texts);
  }

  public boolean match(String cell, NumberStyle style) {
    for (String code : texts) {
      if (code.equalsIgnoreCase(cell) || Cells.number(code) == style.parse(cell)) {
        return true;
      }
    }
    return false;
  }
}
