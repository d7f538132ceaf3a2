package org.stergm.core.binding;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.stergm.api.data.Shape;
import org.stergm.core.formula.Evaluator;
import org.stergm.core.formula.Expr;
import org.stergm.core.formula.Scope;
import org.stergm.core.formula.Texts;
import org.stergm.core.formula.Value;
import org.stergm.core.panel.NodeTable;

/**
 * A value for each node, as a formula gives it: an attribute or an expression of attributes. A mode
 * is 1 or 2 for that side of a bipartite network, or 0 for all nodes.
 */
record Column(String label, Expr expr) {

  /** The columns of an argument: a name, several names, a formula, or a formula of cbind(). */
  static List<Column> allOf(Expr argument, NodeTable table) {
    Optional<Expr> formula = argument.rightSide();
    if (formula.isPresent()) {
      return ofFormula(formula.get());
    }
    if (argument instanceof Expr.Name name && table.attributes().containsKey(name.name())) {
      return List.of(new Column(name.name(), name));
    }
    Value value = Evaluator.evaluate(argument, new Constants(table));
    if (value.size() == 0) {
      throw argument.error("name an attribute here, in quotes");
    }
    if (!value.isText() || value.role() == Value.Role.AS_IS) {
      return List.of(new Column(argument.label(), argument));
    }
    List<Column> columns = new ArrayList<>();
    for (String name : value.texts()) {
      if (!table.attributes().containsKey(name)) {
        throw argument.error(
            "there is no attribute " + Texts.quote(name) + new Attributes(table).mend(name));
      }
      columns.add(new Column(name, new Expr.Name(argument.span(), name)));
    }
    return columns;
  }

  private static List<Column> ofFormula(Expr body) {
    if (body instanceof Expr.Call call
        && call.name().equals("cbind")
        && !call.children().isEmpty()) {
      List<Column> columns = new ArrayList<>();
      for (Expr.Argument part : call.arguments()) {
        Expr.Name name = part.name();
        columns.add(new Column(name == null ? part.value().label() : name.name(), part.value()));
      }
      return columns;
    }
    return List.of(new Column(body instanceof Expr.Name name ? name.name() : body.label(), body));
  }

  static int firstNode(Shape shape, int mode) {
    return mode == 2 ? shape.firstModeCount() : 0;
  }

  /** The values of a mode's nodes, of which none may be missing. */
  Value values(NodeTable table, int mode) {
    Value all = Evaluator.evaluate(expr, new Attributes(table));
    Shape shape = table.shape();
    if (all.size() != shape.nodeCount() && all.size() != 1) {
      throw expr.error(
          "this gives %s, and there are %s%s; it needs one for each"
              .formatted(
                  Texts.count(all.size(), "value"),
                  Texts.count(shape.nodeCount(), "node"),
                  table.place()));
    }
    int first = firstNode(shape, mode);
    int end = mode == 1 ? shape.firstModeCount() : shape.nodeCount();
    Value whole = all.recycled(shape.nodeCount());
    Value values = mode == 0 ? whole : whole.select(IntStream.range(first, end).toArray());
    refuse(
        table,
        first,
        values,
        values::isMissing,
        "is missing",
        "supply the values, leave the nodes out with --drop, or choose --missing-attributes drop"
            + " or carry");
    return values;
  }

  /** The values of a mode's nodes, which must be finite numbers. */
  Value numbers(NodeTable table, int mode) {
    Value values = values(table, mode);
    if (values.isText()) {
      throw expr.error(
          label
              + " is text, and numbers are needed here; use a term for categories, such as"
              + " nodefactor or nodematch");
    }
    refuse(
        table,
        firstNode(table.shape(), mode),
        values,
        k -> Double.isInfinite(values.number(k)),
        "is infinite",
        "change the expression so that every node gets a finite number");
    return values;
  }

  private void refuse(
      NodeTable table, int first, Value values, IntPredicate isBad, String fault, String mend) {
    List<String> ids = new ArrayList<>();
    for (int k = 0; k < values.size(); k++) {
      if (isBad.test(k)) {
        ids.add(table.ids().apply(first + k));
      }
    }
    if (!ids.isEmpty()) {
      String nodes = (ids.size() == 1 ? "node " : "nodes ") + Texts.list(ids);
      throw expr.error(label + " " + fault + " for " + nodes + table.place() + "; " + mend);
    }
  }

  /** The attributes of a table, as variables. */
  private record Attributes(NodeTable table) implements Scope {
    @Override
    public Optional<Value> lookUp(String name) {
      return Optional.ofNullable(table.attributes().get(name)).map(Value::of);
    }

    @Override
    public String mend(String name) {
      if (table.dyadic().containsKey(name)) {
        return "; it is a dyadic covariate, for edgecov(" + Texts.quote(name) + ")";
      }
      return table.attributes().isEmpty()
          ? "; the nodes have no attributes, so give a node file with --nodes"
          : Texts.suggest(name, List.copyOf(table.attributes().keySet()), "attributes");
    }
  }

  /** No variables, with help for one who meant the attributes. */
  private record Constants(NodeTable table) implements Scope {
    @Override
    public Optional<Value> lookUp(String name) {
      return Optional.empty();
    }

    @Override
    public String mend(String name) {
      return table.attributes().containsKey(name)
          ? " here; put ~ before an expression of attributes"
          : new Attributes(table).mend(name);
    }
  }
}
