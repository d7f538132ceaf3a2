import org.jspecify.annotations.NullMarked;

/** Readers, writers, the saved fit and the report. */
@NullMarked
module org.stergm.io {
  requires transitive org.stergm.api;

  exports org.stergm.io.table;
}
