package org.stergm.core.binding;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.stergm.api.InputException;
import org.stergm.api.data.Kind;
import org.stergm.api.term.Signature;
import org.stergm.core.formula.Expr;
import org.stergm.core.formula.Matching;
import org.stergm.core.formula.Parser;

/** A call in a formula, with its arguments matched to the signature of what it calls. Immutable. */
public final class MatchedCall {
  private final Expr.Call call;
  private final Signature signature;
  private final Map<String, Expr> given;

  /**
   * Matches a call.
   *
   * @throws InputException if the arguments do not fit, or the network is of another kind
   */
  public MatchedCall(Expr.Call call, Signature signature, Kind kind) {
    this.call = call;
    this.signature = signature;
    if (!signature.kinds().contains(kind)) {
      throw call.function().error(wrongKind(call.name(), signature.kinds(), kind));
    }
    List<String> formals = signature.arguments().stream().map(Signature.Argument::name).toList();
    given = Matching.match(withCurrentNames(call, formals), formals);
    for (Signature.Argument formal : signature.arguments()) {
      if (formal.defaultValue().isEmpty() && !given.containsKey(formal.name())) {
        throw call.error(
            "%s needs the argument %s, as in %s"
                .formatted(call.name(), formal.name(), signature.examples().get(0)));
      }
    }
  }

  private static String wrongKind(String name, Set<Kind> allowed, Kind kind) {
    String mend;
    if (allowed.contains(Kind.UNDIRECTED) && kind == Kind.DIRECTED) {
      mend = "use a term for directed networks, or add --undirected if ties have no direction";
    } else if (allowed.contains(Kind.DIRECTED) && kind == Kind.UNDIRECTED) {
      mend = "remove it, or leave out --undirected if ties have direction";
    } else if (allowed.equals(Set.of(Kind.BIPARTITE))) {
      mend = "remove it, or name the attribute that gives the modes with --bipartite";
    } else {
      mend = "use a term for this kind instead; `stergm terms` lists them";
    }
    String kinds = allowed.stream().map(MatchedCall::word).collect(Collectors.joining(" or "));
    return name + " is for " + kinds + " networks, and this one is " + word(kind) + "; " + mend;
  }

  private static String word(Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT);
  }

  /** Formulas for ergm 3 say {@code attrname} for {@code attr}. */
  private static Expr.Call withCurrentNames(Expr.Call call, List<String> formals) {
    List<Expr.Argument> arguments = new ArrayList<>();
    for (Expr.Argument argument : call.arguments()) {
      Expr.Name name = argument.name();
      if (name != null
          && name.name().equals("attrname")
          && formals.contains("attr")
          && !formals.contains("attrname")) {
        name = new Expr.Name(name.span(), "attr");
      }
      arguments.add(new Expr.Argument(name, argument.value()));
    }
    return new Expr.Call(call.span(), call.function(), arguments);
  }

  public Expr.Call call() {
    return call;
  }

  /** The call with its given arguments named in full, in the order of the signature. */
  @Override
  public String toString() {
    return signature.arguments().stream()
        .map(Signature.Argument::name)
        .filter(given::containsKey)
        .map(name -> name + "=" + given.get(name))
        .collect(Collectors.joining(", ", signature.name() + "(", ")"));
  }

  boolean isGiven(String name) {
    return given.containsKey(name);
  }

  /** Where an error about an argument points. */
  Expr place(String name) {
    return given.getOrDefault(name, call);
  }

  /** What was given for an argument, or else its default. */
  Expr expr(String name) {
    Expr expr = given.get(name);
    if (expr != null) {
      return expr;
    }
    for (Signature.Argument formal : signature.arguments()) {
      if (formal.name().equals(name)) {
        return Parser.parse(formal.defaultValue().orElseThrow(), call.span());
      }
    }
    throw new IllegalArgumentException("its signature has no argument " + name);
  }
}
