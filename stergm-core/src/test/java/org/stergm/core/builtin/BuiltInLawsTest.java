package org.stergm.core.builtin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.stergm.api.term.Constraint;
import org.stergm.api.term.TermFamily;
import org.stergm.core.laws.TermLaws;

/** Every term and constraint that is discovered obeys the laws, with every one of its examples. */
class BuiltInLawsTest {
  private static final List<TermLaws> LAWS =
      Stream.concat(
              Fixtures.PLUGINS.all(TermFamily.class).stream()
                  .flatMap(family -> family.terms().stream())
                  .map(TermLaws::of),
              Fixtures.PLUGINS.all(Constraint.class).stream().map(TermLaws::of))
          .toList();

  // The checker shrinks the network itself, which says more than a smaller seed would.
  @Property(tries = 4, seed = "1", shrinking = ShrinkingMode.OFF)
  void obeyTheLaws(@ForAll long seed) {
    assertThat(LAWS).hasSizeGreaterThan(100);
    assertThat(LAWS.stream().flatMap(laws -> laws.check(seed).stream())).isEmpty();
  }

  @net.jqwik.api.Tag("long")
  @Property(tries = 100, shrinking = ShrinkingMode.OFF)
  void obeyTheLawsOnFreshSeeds(@ForAll long seed) {
    obeyTheLaws(seed);
  }
}
