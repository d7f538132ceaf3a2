package org.stergm.core.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The functions that build vectors. */
final class Vectors {
  private Vectors() {}

  /** {@code c} and {@code list}, which are alike here. */
  static Value combine(Invocation in) {
    return Value.concat(parts(in));
  }

  /** The values of the arguments of a function of {@code ...}. */
  static List<Value> parts(Invocation in) {
    List<Value> parts = new ArrayList<>();
    for (Expr expr : in.takesAny()) {
      Value part = in.evaluator().value(expr);
      in.reserve(part.size());
      parts.add(part);
    }
    return parts;
  }

  static Value seq(Invocation in) {
    in.takes("from", "to", "by", "length.out");
    if (in.has("length.out")) {
      int length = in.reserve(Math.ceil(in.number("length.out")));
      double by = in.number("by", 1);
      double from = in.number("from", in.has("to") ? in.number("to") - by * (length - 1) : 1);
      boolean spans = in.has("from") && in.has("to") && length > 1;
      return progression(from, spans ? (in.number("to") - from) / (length - 1) : by, length);
    }
    double from = in.has("to") ? in.number("from", 1) : 1;
    double to = in.has("to") ? in.number("to") : in.number("from");
    if (in.call().name().equals("seq_len")) {
      return progression(1, 1, in.reserve(to));
    }
    return steps(from, to, in.number("by", from <= to ? 1 : -1), in.call(), in.evaluator());
  }

  static Value steps(double from, double to, double by, Expr where, Evaluator evaluator) {
    double steps = from == to ? 0 : (to - from) / by;
    if (steps < 0) {
      throw where.error("these steps lead away from the end; change the sign of by");
    }
    return progression(from, by, evaluator.reserve(Math.floor(steps + 1e-10) + 1, where));
  }

  private static Value progression(double from, double by, int length) {
    return Value.ofNumbers(IntStream.range(0, length).mapToDouble(k -> from + k * by).toArray());
  }

  static Value rep(Invocation in) {
    in.takes("x", "times", "length.out", "each");
    Value x = in.nonEmpty("x");
    Value once = repeated(x, Value.ofNumbers(in.number("each", 1)).recycled(x.size()), in);
    if (once.size() == 0) {
      return once;
    }
    if (in.has("length.out")) {
      return once.recycled(in.reserve(in.number("length.out")));
    }
    if (in.has("times") && in.numeric("times").size() == once.size()) {
      return repeated(once, in.numeric("times"), in);
    }
    return once.recycled(in.reserve(once.size() * Math.floor(in.number("times", 1))));
  }

  private static Value repeated(Value x, Value counts, Invocation in) {
    IntStream.Builder indices = IntStream.builder();
    for (int k = 0; k < x.size(); k++) {
      for (int left = in.reserve(counts.number(k)); left > 0; left--) {
        indices.add(k);
      }
    }
    return x.select(indices.build().toArray());
  }

  static Value rev(Invocation in) {
    in.takes("x");
    Value x = in.value("x");
    return x.select(IntStream.range(0, x.size()).map(k -> x.size() - 1 - k).toArray());
  }

  static Value which(Invocation in) {
    in.takes("x");
    Value x = in.numeric("x");
    IntStream indices = IntStream.range(0, x.size()).filter(k -> Math.abs(x.number(k)) > 0);
    return Value.ofNumbers(indices.mapToDouble(k -> k + 1).toArray());
  }

  static Value ifElse(Invocation in) {
    in.takes("test", "yes", "no");
    Value test = in.numeric("test");
    Value yes = in.nonEmpty("yes");
    Value no = in.nonEmpty("no");
    int[] chosen = new int[test.size()];
    for (int k = 0; k < chosen.length; k++) {
      int index = test.number(k) != 0 ? k % yes.size() : yes.size() + k % no.size();
      chosen[k] = test.isMissing(k) ? -1 : index;
    }
    return Value.concat(List.of(yes, no)).select(chosen).withRows(test.rows());
  }
}
