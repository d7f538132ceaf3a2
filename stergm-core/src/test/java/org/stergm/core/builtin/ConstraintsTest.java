package org.stergm.core.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.stergm.core.builtin.Fixtures.network;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stergm.api.data.Dyads;
import org.stergm.api.data.Network;
import org.stergm.api.data.Shape;
import org.stergm.api.term.Restriction;
import org.stergm.core.model.Model;

/** What each constraint allows, and how it explains a breach. */
class ConstraintsTest {
  private static Restriction bind(Shape shape, String constraint) {
    Model model = Fixtures.model(Fixtures.study(Network.empty(shape)), "edges", constraint);
    return model.bind(model.next(0), 1).restriction().orElseThrow();
  }

  /** The number of graphs on a shape that have no violations. */
  private static long allowed(Shape shape, Restriction restriction) {
    List<Long> dyads = new ArrayList<>();
    shape.forEachDyad((tail, head) -> dyads.add(Dyads.pack(tail, head)));
    long allowed = 0;
    for (int ties = 0; ties < 1 << dyads.size(); ties++) {
      Network.Builder graph = Network.builder(shape);
      BitSet.valueOf(new long[] {ties}).stream()
          .forEach(k -> graph.add(Dyads.tail(dyads.get(k)), Dyads.head(dyads.get(k))));
      allowed += Fixtures.define(restriction.violations(), graph.build())[0] == 0 ? 1 : 0;
    }
    return allowed;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # 10 matchings, 3 of them perfect; 41 graphs with no isolate
          bd(maxout=1)                               | false | 10 | false
          bd(minout=1, maxout=1)                     | false |  3 | false
          bd(minout=1)                               | false | 41 | false
          bd(maxout=c(0, NA, NA, NA))                | false |  8 | false
          bd(maxout=~ifelse(age == 1, 0, 3))         | false |  8 | false
          bd(attribs="sex", maxout=c(0, 1, 1, 0))    | false |  7 | false
          bd(attribs="sex", maxout=c(0, 3))          | false |  2 | false
          # 4^4 choices of at most one receiver; 9 derangements
          bd(maxout=1)                               | true  | 256 | false
          bd(maxin=0)                                | true  |  1 | false
          bd(minout=1, maxout=1, minin=1, maxin=1)   | true  |  9 | false
          blockdiag("sex")                           | false |  4 | false
          blocks("sex", levels2=c(1, 3))             | false | 16 | true
          blocks("sex", levels2=2)                   | true  | 256 | true
          blocks("sex")                              | false | 64 | true
          fixedas("w")                               | false | 32 | true
          fixedas(present="w")                       | false | 32 | false
          fixedas(absent="w")                        | true  | 2048 | false
          fixallbut("w")                             | false |  2 | true
          """)
  void allowsTheRightGraphsOnFourNodes(
      String constraint, boolean directed, long graphs, boolean ofChanges) {
    Shape shape = directed ? Shape.directed(4) : Shape.undirected(4);
    Restriction restriction = bind(shape, constraint);
    assertThat(allowed(shape, restriction)).isEqualTo(graphs);
    assertThat(restriction.countsChanges()).isEqualTo(ofChanges);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          bd(maxout=1)                | node 2 sends 2 ties, above maxout=1
          bd(minin=1)                 | node 1 receives 0 ties, below minin=1; node 2 receives
          bd(minout=3)                | ; and 1 more
          bd(attribs="sex", maxout=0) | node 2 sends 1 tie with sex F, above maxout=0
          blockdiag("sex")            | nodes 2 -> 3 are tied, but differ in attr sex
          blocks("sex", levels2=4)    | nodes 2 -> 4 changed, but levels2 holds
          fixedas(present="w")        | nodes 1 -> 2 are not tied, but are listed in present
          fixallbut("w")              | nodes 2 -> 3 changed, but are not among free.dyads
          """)
  void namesTheArgumentAndTheNodes(String constraint, String explanation) {
    Shape shape = Shape.directed(4);
    assertThat(bind(shape, constraint).explain(network(shape, 2, 3, 2, 4))).contains(explanation);
  }
}
