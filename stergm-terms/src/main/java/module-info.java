import org.jspecify.annotations.NullMarked;

/** The built-in terms and constraints. */
@NullMarked
module org.stergm.terms {
  requires org.stergm.api;
}
