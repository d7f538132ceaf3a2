import org.jspecify.annotations.NullMarked;

/** The command line. */
@NullMarked
module org.stergm.app {
  requires org.stergm.core;
  requires org.stergm.io;
}
