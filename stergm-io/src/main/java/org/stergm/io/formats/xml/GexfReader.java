package org.stergm.io.formats.xml;

import java.io.IOException;
import org.stergm.io.format.InputFile;
import org.stergm.io.format.NetworkReader;
import org.stergm.io.format.NetworkSink;

/** Gephi's GEXF, versions 1.1 to 1.3. */
public final class GexfReader implements NetworkReader {
  @Override
  public String name() {
    return "gexf";
  }

  @Override
  public String summary() {
    return "GEXF, static or with spells and time stamps";
  }

  @Override
  public Match match(InputFile file) {
    return file.head().contains("<gexf") || file.head().contains("<!DOCTYPE gexf")
        ? Match.CERTAIN
        : Match.NO;
  }

  @Override
  public void read(InputFile file, NetworkSink sink) throws IOException {
    GexfParser.parse(file, sink);
  }
}
