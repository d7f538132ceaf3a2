package org.stergm.io.formats.xml;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.stergm.api.Listener;
import org.stergm.api.data.Panel;
import org.stergm.io.format.NetworkWriter;

/** Writes a panel as dynamic GEXF 1.2, which Gephi plays on its timeline. */
public final class GexfWriter implements NetworkWriter {
  @Override
  public String name() {
    return "gexf";
  }

  @Override
  public String summary() {
    return "Dynamic GEXF for Gephi, with all waves and attributes";
  }

  @Override
  public List<String> extensions() {
    return List.of("gexf");
  }

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.WAVES, Feature.NODES, Feature.ATTRIBUTES);
  }

  @Override
  public void write(List<Panel> panels, Path name, Writer out, Listener listener)
      throws IOException {
    new GexfDocument(panels.get(0), new XmlOutput(out), listener).write();
  }
}
