package org.stergm.terms.dyadic;

import java.util.Arrays;
import java.util.List;
import java.util.ServiceLoader;
import org.stergm.api.data.Kind;
import org.stergm.api.data.Labels;
import org.stergm.api.data.Shape;
import org.stergm.api.term.Arguments;
import org.stergm.api.term.Covariate;
import org.stergm.api.term.DyadPattern;
import org.stergm.api.term.Signature;
import org.stergm.api.term.Statistic;
import org.stergm.api.term.Term;
import org.stergm.api.term.TermFamily;
import org.stergm.api.term.Transition;
import org.stergm.terms.common.Checks;
import org.stergm.terms.common.Help;
import org.stergm.terms.common.Levels;
import org.stergm.terms.common.Names;
import org.stergm.terms.common.TieSum;

/** The terms of the difference between the values at the two ends of a tie. */
public final class DifferenceTerms implements TermFamily {
  private static final String FORM = "Ties form more readily where the difference is large.";
  private static final String PERSIST = "Ties last longer where the difference is large.";
  private static final String POWER = "The power to which each difference is raised.";
  private static final List<String> TAIL_FIRST = List.of("t-h", "tail-head", "b1-b2");
  private static final List<String> DIRECTIONS =
      List.of("t-h", "tail-head", "b1-b2", "h-t", "head-tail", "b2-b1");
  private static final List<String> SIGN_ACTIONS = List.of("identity", "abs", "posonly", "negonly");

  /** Beyond this, an attribute is continuous, and its distinct differences too many to list. */
  private static final int MAX_DISTINCT_VALUES = 1000;

  /** For {@link ServiceLoader}. */
  public DifferenceTerms() {}

  @Override
  public List<Term> terms() {
    return List.of(absolute(), categorical(), signed(), small());
  }

  private static Term absolute() {
    return Term.of(
        Signature.builder(
                "absdiff", "The sum over ties of the absolute difference in an attribute.")
            .required("attr", Help.NUMBER)
            .optional("pow", "1", POWER)
            .meaning(FORM, PERSIST)
            .example("absdiff(\"age\")")
            .example("absdiff(~age + 2 * (sex == \"F\"), pow=2)")
            .build(),
        (arguments, transition) -> {
          Covariate covariate = arguments.covariate("attr");
          double[] x = covariate.values();
          double power = Checks.atLeast(arguments, "pow", 0);
          return TieSum.of(
              "absdiff" + powerLabel(power) + "." + covariate.label(),
              DyadPattern.monotone(x),
              (tail, head) -> raise(Math.abs(x[tail] - x[head]), power));
        });
  }

  private static String powerLabel(double power) {
    return power == 1 ? "" : Labels.of(power);
  }

  private static double raise(double number, double power) {
    return power == 1 ? number : power == 2 ? number * number : Math.pow(number, power);
  }

  private static Term categorical() {
    return Term.of(
        Signature.builder("absdiffcat", "The number of ties with each absolute difference but 0.")
            .required("attr", Help.NUMBER)
            .optional("base", "NULL", Help.BASE)
            .optional("levels", "NULL", "The differences to use, chosen as levels are.")
            .meaning(
                "Ties form more readily across that difference.",
                "Ties across that difference last longer.")
            .example("absdiffcat(\"grade\")")
            .example("absdiffcat(\"grade\", base=1)")
            .example("absdiffcat(\"grade\", levels=1)")
            .build(),
        DifferenceTerms::categorical);
  }

  private static Statistic categorical(Arguments arguments, Transition transition) {
    Covariate covariate = arguments.covariate("attr");
    double[] x = covariate.values();
    double[] gaps = distinctGaps(arguments);
    List<String> labels = Names.of(gaps.length, k -> Labels.of(gaps[k]));
    int[] chosen =
        Levels.usesBase(arguments, "levels")
            ? Levels.beyondBase(arguments, gaps.length)
            : Levels.checked(arguments, "levels", arguments.select("levels", labels));
    int[] positions = Levels.positions(chosen, gaps.length);
    return TieSum.counting(
        Names.of(chosen.length, k -> "absdiff." + covariate.label() + "." + labels.get(chosen[k])),
        DyadPattern.byNumber(x),
        (tail, head) -> {
          int gap = Arrays.binarySearch(gaps, gap(x[tail], x[head]));
          return gap < 0 ? Levels.NONE : positions[gap];
        });
  }

  private static double[] distinctGaps(Arguments arguments) {
    double[] values = arguments.distinctValues("attr");
    if (values.length > MAX_DISTINCT_VALUES) {
      throw arguments.error(
          "attr", "attr has " + values.length + " distinct values; round them, or use absdiff");
    }
    return Arrays.stream(values)
        .flatMap(a -> Arrays.stream(values).map(b -> gap(a, b)))
        .filter(gap -> gap > 0)
        .sorted()
        .distinct()
        .toArray();
  }

  /** Rounded, so that 0.3 − 0.2 and 0.2 − 0.1 are one category. */
  private static double gap(double a, double b) {
    return Math.rint(Math.abs(a - b) * 1e9) / 1e9;
  }

  private static Term signed() {
    return Term.of(
        Signature.builder("diff", "The sum over ties of the signed difference in an attribute.")
            .required("attr", Help.NUMBER)
            .optional("pow", "1", POWER + " With 0, its sign is used.")
            .optional(
                "dir",
                "\"t-h\"",
                "\"t-h\" (or \"b1-b2\") for tail minus head, \"h-t\" (\"b2-b1\") for the reverse."
                    + " Without direction, the tail is the node that comes first.")
            .optional(
                "sign.action",
                "\"identity\"",
                "\"identity\", \"abs\", or \"posonly\" or \"negonly\" to count one sign only.")
            .meaning(FORM, PERSIST)
            .example("diff(\"age\")")
            .example("diff(\"age\", pow=2, dir=\"h-t\", sign.action=\"posonly\")")
            .example("diff(\"grade\", pow=0, sign.action=\"negonly\")")
            .build(),
        DifferenceTerms::signed);
  }

  private static Statistic signed(Arguments arguments, Transition transition) {
    Covariate covariate = arguments.covariate("attr");
    double[] x = covariate.values();
    double power = Checks.atLeast(arguments, "pow", 0);
    String direction = arguments.choice("dir", DIRECTIONS);
    String action = arguments.choice("sign.action", SIGN_ACTIONS);
    boolean absolute = action.equals("abs");
    double ifPositive = action.equals("negonly") ? 0 : 1;
    double ifNegative = action.equals("posonly") ? 0 : absolute ? -1 : 1;
    if (ifNegative > 0 && power != Math.rint(power)) {
      throw arguments.error("pow", "negative differences need a whole pow; see sign.action");
    }
    double sign = TAIL_FIRST.contains(direction) ? 1 : -1;
    String name =
        ("diff" + powerLabel(power) + ".")
            + (action.equals("identity") ? "" : action + ".")
            + (absolute ? "" : direction + ".");
    // Without direction the value depends on which node comes first, so no pattern holds.
    boolean ordered = !absolute && transition.shape().kind() == Kind.UNDIRECTED;
    return TieSum.of(
            name + covariate.label(),
            ordered ? DyadPattern.arbitrary() : differencePattern(x, transition.shape()),
            (tail, head) -> {
              double difference = sign * (x[tail] - x[head]);
              difference *= difference > 0 ? ifPositive : ifNegative;
              return power == 0 ? Math.signum(difference) : raise(difference, power);
            })
        .dependingOnNodeOrder(ordered);
  }

  /** In a bipartite network, the mode tells which end is the tail. */
  private static DyadPattern differencePattern(double[] x, Shape shape) {
    if (shape.kind() != Kind.BIPARTITE) {
      return DyadPattern.monotone(x);
    }
    int[] modes = new int[x.length];
    Arrays.fill(modes, shape.firstModeCount(), x.length, 1);
    return DyadPattern.monotone(x).times(DyadPattern.byClass(modes));
  }

  private static Term small() {
    return Term.of(
        Signature.builder("smalldiff", "The number of ties whose ends differ by at most a cutoff.")
            .required("attr", Help.NUMBER)
            .required("cutoff", "The largest absolute difference that counts.")
            .meaning(
                "Ties form more readily between similar nodes.",
                "Ties between similar nodes last longer.")
            .example("smalldiff(\"age\", 4)")
            .build(),
        (arguments, transition) -> {
          Covariate covariate = arguments.covariate("attr");
          double[] x = covariate.values();
          double cutoff = Checks.atLeast(arguments, "cutoff", 0);
          return TieSum.of(
              "smalldiff." + covariate.label() + Labels.of(cutoff),
              DyadPattern.monotone(x),
              (tail, head) -> Math.abs(x[tail] - x[head]) <= cutoff ? 1 : 0);
        });
  }
}
