import org.jspecify.annotations.NullMarked;

/** The built-in samplers. */
@NullMarked
module org.stergm.samplers {
  requires org.stergm.api;
}
