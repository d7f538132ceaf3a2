package org.stergm.core.model;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.stergm.api.Listener;
import org.stergm.core.formula.Expr;
import org.stergm.core.formula.Levels;
import org.stergm.core.formula.Operators;
import org.stergm.core.formula.Value;

/** One variable of an {@code lm}: a number, or a factor with the levels of the fitted cases. */
final class Predictor {
  private final Expr expr;
  private final Cases cases;
  private final Listener listener;
  private final List<String> levels;
  private final int width;
  private final AtomicBoolean toldOfFuture = new AtomicBoolean();

  Predictor(Expr expr, Cases cases, List<Frame> included, Listener listener) {
    this.expr = expr;
    this.cases = cases;
    this.listener = listener;
    List<Value> values = included.stream().map(frame -> cases.valueOn(frame, expr)).toList();
    Value first = values.get(0);
    width = first.size();
    if (first.isText() || first.role() == Value.Role.FACTOR) {
      levels = Levels.of(values).labels();
    } else {
      levels = first.type() == Value.Type.LOGICAL ? List.of("FALSE", "TRUE") : List.of();
    }
  }

  boolean isFactor() {
    return !levels.isEmpty();
  }

  /** The names of its columns: one for each number that it gives, or each level of a factor. */
  List<String> names() {
    if (isFactor()) {
      return levels.stream().map(level -> expr + level).toList();
    }
    return IntStream.rangeClosed(1, width)
        .mapToObj(k -> expr + (width == 1 ? "" : "" + k))
        .toList();
  }

  /** The values of its columns on a transition. */
  double[] values(Frame frame) {
    Value value = cases.valueOn(frame, expr);
    if (!isFactor()) {
      return Operators.numeric(value, expr).numbers();
    }
    int level = levels.indexOf(value.text(0));
    if (level < 0) {
      level = lastObservedLevel(frame, value.text(0));
    }
    double[] indicators = new double[levels.size()];
    indicators[level] = 1;
    return indicators;
  }

  private int lastObservedLevel(Frame frame, String unseen) {
    Frame last = cases.frames().get(cases.indexOf(frame));
    int level = levels.indexOf(cases.valueOn(last, expr).text(0));
    if (level < 0 || frame.timeId() <= last.timeId()) {
      throw expr.error("the model has no coefficient for the level " + unseen + " of this factor");
    }
    if (!toldOfFuture.getAndSet(true)) {
      listener.notice(
          expr
              + " has no coefficient for the level "
              + unseen
              + ", so steps after the data use"
              + " that of the last observed transition.");
    }
    return level;
  }
}
