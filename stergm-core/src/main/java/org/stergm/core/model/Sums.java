package org.stergm.core.model;

import java.util.ArrayList;
import java.util.List;
import org.stergm.core.formula.Expr;

/** Reads the sums that formulas of terms and of constraints are. */
final class Sums {
  private Sums() {}

  /** What a whole formula adds up. It may have a tilde, and before that a network's name. */
  static List<Expr> ofFormula(Expr formula) {
    return addends(formula.rightSide().orElse(formula));
  }

  /** What an argument adds up, which must be a one-sided formula. */
  static List<Expr> ofArgument(Expr argument) {
    return addends(body(argument));
  }

  static Expr body(Expr argument) {
    return argument
        .rightSide()
        .orElseThrow(() -> argument.error("a formula is needed here; put ~ before it"));
  }

  static List<Expr> addends(Expr sum) {
    List<Expr> addends = new ArrayList<>();
    collect(sum, addends);
    return addends;
  }

  private static void collect(Expr expr, List<Expr> addends) {
    Expr bare = expr.ungrouped();
    if (bare instanceof Expr.Binary binary && binary.operator().equals("+")) {
      collect(binary.left(), addends);
      collect(binary.right(), addends);
    } else if (bare instanceof Expr.Unary unary && unary.operator().equals("+")) {
      collect(unary.operand(), addends);
    } else {
      addends.add(bare);
    }
  }

  /** An addend as a call. */
  static Expr.Call call(Expr addend, String noun) {
    return Expr.Call.of(addend)
        .orElseThrow(() -> addend.error("this is no " + noun + "; write their names, joined by +"));
  }
}
