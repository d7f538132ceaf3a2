import org.jspecify.annotations.NullMarked;

/** The vocabulary of stergm (networks, panels, results) and the interfaces that plugins provide. */
@NullMarked
module org.stergm.api {
  requires static transitive org.jspecify;

  exports org.stergm.api;
  exports org.stergm.api.data;
  exports org.stergm.api.fit;
  exports org.stergm.api.sample;
  exports org.stergm.api.term;
}
