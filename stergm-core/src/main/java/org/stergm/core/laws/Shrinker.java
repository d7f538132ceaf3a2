package org.stergm.core.laws;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.stergm.core.laws.Specimen.Layer;

/** Takes nodes, toggles and ties out of a specimen for as long as it still fails. */
final class Shrinker {
  private Shrinker() {}

  static Specimen shrink(Specimen failing, Predicate<Specimen> fails) {
    Specimen smallest = failing;
    for (Specimen last = null; !smallest.equals(last); ) {
      last = smallest;
      Specimen whole = smallest;
      Predicate<List<Integer>> nodesFail =
          kept ->
              Cast.shape(whole.kind(), kept).dyadCount() > 0 && fails.test(whole.withMembers(kept));
      smallest = whole.withMembers(fewest(whole.members(), nodesFail));
      while (!smallest.pairs(Layer.TOGGLES).isEmpty() && fails.test(smallest.afterFirstToggle())) {
        smallest = smallest.afterFirstToggle();
      }
      for (Layer layer : Layer.values()) {
        Specimen current = smallest;
        smallest =
            current.with(
                layer, fewest(current.pairs(layer), p -> fails.test(current.with(layer, p))));
      }
    }
    return smallest;
  }

  /** Tries to leave out runs of items, from all of them at once down to one at a time. */
  private static <T> List<T> fewest(List<T> items, Predicate<List<T>> fails) {
    List<T> kept = items;
    for (int run = items.size(); run > 0; run /= 2) {
      int start = 0;
      while (start < kept.size()) {
        List<T> fewer = new ArrayList<>(kept);
        fewer.subList(start, Math.min(kept.size(), start + run)).clear();
        if (fails.test(fewer)) {
          kept = fewer;
        } else {
          start += run;
        }
      }
    }
    return kept;
  }
}
