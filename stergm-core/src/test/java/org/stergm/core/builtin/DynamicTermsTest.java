package org.stergm.core.builtin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.stergm.core.builtin.Fixtures.network;
import static org.stergm.core.builtin.Fixtures.study;
import static org.stergm.core.builtin.Fixtures.values;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.stergm.api.data.Network;
import org.stergm.api.data.Shape;
import org.stergm.api.data.Study;

/** The explicitly dynamic terms, on waves small enough to count by hand. */
class DynamicTermsTest {
  private static final Shape SHAPE = Shape.directed(5);
  private static final Network FIRST = network(SHAPE, 1, 2, 2, 3, 3, 4, 4, 5);
  private static final Network SECOND = network(SHAPE, 1, 2, 2, 1, 1, 3);
  private static final Network THIRD = network(SHAPE, 2, 3, 3, 4, 1, 3);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          stability                                 | 3.75
          memory                                    | -1
          memory("autoregression")                  | 1
          memory("innovation")                      | 2
          memory("loss")                            | -1
          delrecip                                  | 1
          delrecip(mutuality=TRUE)                  | -1
          lagreciprocity                            | 1.25
          lagreciprocity(scaled=FALSE)              | 1
          lagtransitivity                           | 1.6666666667
          lagtransitivity(scaled=FALSE)             | 1
          Persist(~newisolates)                     | 2
          Persist(~newisolates(1))                  | 3
          Form(~newisolates)                        | 0
          timecov                                   | 6
          timecov("w", transform=c(1, 0, 1))        | 5
          timecov(minimum=3)                        | 0
          """)
  void oneTransition(String term, double expected) {
    assertThat(values(study(FIRST, SECOND), term)[0]).isCloseTo(expected, within(1e-9));
  }

  @Test
  void aLongerLagConditionsOnMoreWaves() {
    Study study = study(FIRST, SECOND, THIRD);
    assertThat(Fixtures.model(study, "lagedges(2)", "").order()).isEqualTo(2);
    assertThat(values(study, "edges + lagedges(2) + lagedges(1)")).containsExactly(3, 2, 1);
  }

  @Test
  void agesGrowAlongThePanel() {
    // The later waves hold 1 → 2 at age 2 and two new ties, then 1 → 3 at age 2 and two new ties.
    assertThat(values(study(FIRST, SECOND, THIRD), "edge.ages + edges.ageinterval(2)"))
        .containsExactly(8, 2);
  }
}
