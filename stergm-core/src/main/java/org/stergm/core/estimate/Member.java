package org.stergm.core.estimate;

import java.util.ArrayList;
import java.util.List;
import org.stergm.api.fit.Block;
import org.stergm.api.fit.Problem;

/**
 * A block, whose normalising constant counts against the likelihood (sign −1), or its clamped twin,
 * whose constant counts for it (sign +1; Handcock and Gile 2010).
 *
 * @param index the index of the block in its part
 */
record Member(Block block, int sign, int index) {
  /** The blocks of a part, and then their twins. */
  static List<Member> of(Problem.Part part) {
    List<Member> blocks = new ArrayList<>();
    List<Member> twins = new ArrayList<>();
    for (Block block : part.blocks()) {
      int index = blocks.size();
      blocks.add(new Member(block, -1, index));
      block.clamped().ifPresent(twin -> twins.add(new Member(twin, 1, index)));
    }
    blocks.addAll(twins);
    return blocks;
  }
}
