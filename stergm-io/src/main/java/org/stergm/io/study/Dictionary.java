package org.stergm.io.study;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Numbers distinct texts in the order met, and remembers the line of each. */
final class Dictionary {
  private final Map<String, Integer> codes = new HashMap<>();
  private final List<String> texts = new ArrayList<>();
  private final IntColumn lines = new IntColumn();
  private @Nullable String lastText;
  private int lastCode;

  int add(String text, int line) {
    // Sorted files repeat their wave, value and sender for many rows.
    if (!text.equals(lastText)) {
      Integer code = codes.get(text);
      if (code == null) {
        code = texts.size();
        codes.put(text, code);
        texts.add(text);
        lines.add(line);
      }
      lastText = text;
      lastCode = code;
    }
    return lastCode;
  }

  /** The code of a text, or -1. */
  int find(String text) {
    return codes.getOrDefault(text, -1);
  }

  String text(int code) {
    return texts.get(code);
  }

  int line(int code) {
    return lines.get(code);
  }

  List<String> texts() {
    return texts;
  }

  int size() {
    return texts.size();
  }
}
