package org.stergm.core.formula;

import java.util.Map;
import java.util.Optional;

/** What the names in an expression stand for. */
public interface Scope {
  /** The hidden variable that lists the positions of a factor's levels, commonest first. */
  String BY_SIZE = ".bysize";

  /** No variables: an expression of constants. */
  Scope EMPTY = of(Map.of(), "variables");

  Optional<Value> lookUp(String name);

  /** The end of the message about a name that is not here. */
  String mend(String name);

  /**
   * Where summaries such as {@code mean} look. A scope of one new case points to the cases that
   * were fitted, so that a centred variable keeps its centre.
   */
  default Scope reference() {
    return this;
  }

  /** Variables in a map; {@code plural} says in messages what they are. */
  static Scope of(Map<String, Value> variables, String plural) {
    return new Scope() {
      @Override
      public Optional<Value> lookUp(String name) {
        return Optional.ofNullable(variables.get(name));
      }

      @Override
      public String mend(String name) {
        return variables.isEmpty()
            ? "; a formula has no R variables, so write the value itself, with text in quotes"
            : Texts.suggest(
                name,
                variables.keySet().stream().filter(key -> !key.equals(BY_SIZE)).sorted().toList(),
                plural);
      }
    };
  }
}
