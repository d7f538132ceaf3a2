package org.stergm.core.model;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.stergm.api.term.Factor;

/**
 * Each node of a frame as its own level.
 *
 * @param panelSize the nodes of the largest panel, so that every transition has the same levels
 */
record Identity(Frame frame, int panelSize) implements Factor {
  @Override
  public String label() {
    return "";
  }

  @Override
  public List<String> levels() {
    int count = Math.max(panelSize, Arrays.stream(codes()).max().orElse(-1) + 1);
    return new AbstractList<>() {
      @Override
      public String get(int index) {
        return Integer.toString(Objects.checkIndex(index, count) + 1);
      }

      @Override
      public int size() {
        return count;
      }
    };
  }

  @Override
  public int[] codes() {
    int[] codes = new int[frame.shape().nodeCount()];
    Arrays.setAll(codes, frame::node);
    return codes;
  }
}
