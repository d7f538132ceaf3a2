package org.stergm.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.stergm.api.InputException;
import org.stergm.api.ModelException;

class FailureTest {
  @Test
  void aWrappedRefusalKeepsItsStatus() {
    assertThat(of(new RuntimeException(new InputException("bad"))))
        .isEqualTo(new Failure(2, "bad"));
    assertThat(of(new RuntimeException(new ModelException("no")))).isEqualTo(new Failure(3, "no"));
  }

  @Test
  void onlyOurOwnFaultHasATrace() {
    Failure fault = of(new IllegalStateException("oops"));
    assertThat(fault.status()).isEqualTo(1);
    assertThat(fault.message()).contains("oops", "\tat ");
    assertThat(of(new OutOfMemoryError()).message())
        .contains("STERGM_OPTS=-Xmx")
        .doesNotContain("\tat ");
  }

  private static Failure of(Throwable thrown) {
    return Failure.of(thrown, cause -> Optional.empty());
  }
}
