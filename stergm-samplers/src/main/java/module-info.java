import org.jspecify.annotations.NullMarked;
import org.stergm.api.sample.Sampler;
import org.stergm.samplers.ExactSampler;
import org.stergm.samplers.GibbsSampler;
import org.stergm.samplers.SparseSampler;

/** The built-in samplers. */
@NullMarked
module org.stergm.samplers {
  requires org.stergm.api;

  provides Sampler with
      ExactSampler,
      GibbsSampler,
      SparseSampler;
}
