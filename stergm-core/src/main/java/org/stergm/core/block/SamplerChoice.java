package org.stergm.core.block;

import java.util.Comparator;
import java.util.List;
import org.stergm.api.InputException;
import org.stergm.api.Plugins;
import org.stergm.api.sample.Sampler;
import org.stergm.api.sample.State;
import org.stergm.core.run.Named;

/**
 * Picks the sampler of a block: the one that the user named, or else the one that suits it best.
 */
public final class SamplerChoice {
  private final List<Sampler> candidates;
  private final boolean isNamed;
  private final boolean mayAlternate;

  private SamplerChoice(List<Sampler> candidates, boolean isNamed, boolean mayAlternate) {
    this.mayAlternate = mayAlternate;
    this.candidates = candidates;
    this.isNamed = isNamed;
  }

  /** The sampler with a name, or the automatic choice if the name is empty. */
  public static SamplerChoice of(Plugins plugins, String name) {
    return name.isEmpty()
        ? new SamplerChoice(plugins.all(Sampler.class), false, true)
        : new SamplerChoice(
            List.of(Named.find(plugins, Sampler.class, "sampler", name)), true, true);
  }

  /** The same choice, for chains whose draws are to pass for independent ones. */
  public SamplerChoice withoutAlternation() {
    return new SamplerChoice(candidates, isNamed, false);
  }

  boolean mayAlternate() {
    return mayAlternate;
  }

  /** Whether the user named the sampler. */
  public boolean isNamed() {
    return isNamed;
  }

  public Sampler choose(State state) {
    if (isNamed) {
      return candidates.get(0);
    }
    return candidates.stream()
        .filter(sampler -> sampler.suitability(state) > 0)
        .max(Comparator.comparingDouble(sampler -> sampler.suitability(state)))
        .orElseThrow(
            () ->
                new InputException(
                    "no installed sampler suits this model. Put stergm-samplers on the module"
                        + " path, or name a sampler."));
  }
}
