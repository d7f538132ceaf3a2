package org.stergm.app.commands;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.stergm.api.fit.Coefficient;
import org.stergm.api.fit.Fit;
import org.stergm.app.Run;
import org.stergm.core.Stergm;
import org.stergm.io.SavedFit;

/** A fit that the first release saved stays usable. The file must never be written anew. */
class FirstFormatTest {
  private static final Path FILE = Path.of("src/test/resources/fit-format-1.json");

  @Test
  void itsResultsAreRead() {
    Fit fit = SavedFit.read(FILE);
    assertThat(fit.seed()).isEqualTo(1);
    assertThat(fit.coefficients())
        .map(Coefficient::name)
        .containsExactly("edges", "mutual", "edgecov.near", "edges", "nodematch.sex");
    assertThat(fit.estimates())
        .containsExactly(new double[] {-3.507, 3.400, 1.958, -1.609, 3.401}, within(0.001));
    assertThat(Math.sqrt(fit.covariance(0, 0))).isCloseTo(0.886, within(0.001));
  }

  @Test
  void itsDataGiveTheSameFitAgain() {
    Fit saved = SavedFit.read(FILE);
    Fit again = Stergm.create().fit(saved.study(), saved.formula()).method("exact").run();
    assertThat(again.deviance().orElseThrow().dyads()).isEqualTo(58);
    for (int k = 0; k < saved.coefficients().size(); k++) {
      Coefficient old = saved.coefficients().get(k);
      assertThat(again.estimates()[k]).isCloseTo(old.estimate(), within(4 * old.mcError() + 1e-4));
    }
  }

  @Test
  void commandsTakeIt() {
    assertThat(Run.of("compare", FILE).text()).contains("23.6 (42)", "11.1 (11)");
    assertThat(Run.of("simulate", FILE, "--steps", 5, "--seed", 1).text()).contains("Form~mutual");
  }
}
