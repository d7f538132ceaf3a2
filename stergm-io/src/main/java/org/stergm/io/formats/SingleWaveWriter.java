package org.stergm.io.formats;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.stergm.api.Listener;
import org.stergm.api.data.Panel;
import org.stergm.api.data.Wave;
import org.stergm.io.format.NetworkWriter;

/** A format whose file holds one wave, with its nodes and the codes of its dyads. */
public abstract class SingleWaveWriter implements NetworkWriter {
  @Override
  public final Set<Feature> features() {
    return Set.of(Feature.NODES, Feature.CODES);
  }

  @Override
  public final void write(List<Panel> panels, Path name, Writer out, Listener listener)
      throws IOException {
    writeWave(panels.get(0), panels.get(0).waves().get(0), name, out, listener);
  }

  protected abstract void writeWave(
      Panel panel, Wave wave, Path name, Writer out, Listener listener) throws IOException;
}
