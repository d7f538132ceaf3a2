package org.example.term;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.stergm.core.laws.TermLaws;

class GainersTest {
  @Property(tries = 200)
  void obeysTheTermLaws(@ForAll long seed) {
    TermLaws.of(new Gainers()).verify(seed);
  }
}
