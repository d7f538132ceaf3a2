import org.jspecify.annotations.NullMarked;

/** Readers, writers, the saved fit and the report. */
@NullMarked
module org.stergm.io {
  requires transitive org.stergm.api;
  requires com.google.gson;
  requires de.siegmar.fastcsv;

  exports org.stergm.io;
  exports org.stergm.io.file;
  exports org.stergm.io.format;
  exports org.stergm.io.json;
  exports org.stergm.io.sheet;
  exports org.stergm.io.table;

  provides org.stergm.io.format.NetworkReader with
      org.stergm.io.formats.tables.EdgeListReader,
      org.stergm.io.formats.tables.EdgeTableReader,
      org.stergm.io.formats.tables.MatrixReader;
}
