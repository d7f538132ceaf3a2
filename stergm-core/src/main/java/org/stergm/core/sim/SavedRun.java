package org.stergm.core.sim;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UTFDataFormatException;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;
import org.stergm.api.InputException;
import org.stergm.core.model.Model;

/**
 * A run as bytes: the snapshot that began its epoch, and the coefficients of the steps since, which
 * resuming takes again. They are compressed, and so carry a checksum.
 */
final class SavedRun {
  private static final String FORMAT = "stergm run 1";

  private final Snapshot snapshot;
  private final Map<Integer, double[]> thetas;
  private final int time;
  private final double[] theta;
  private final Changes ended;

  /**
   * Describes a run at a time.
   *
   * @param thetas the coefficients of the epoch, by the time from which they held
   * @param ended the ties that commits have ended since the last step
   */
  SavedRun(
      Snapshot snapshot, Map<Integer, double[]> thetas, int time, double[] theta, Changes ended) {
    this.snapshot = snapshot;
    this.thetas = thetas;
    this.time = time;
    this.theta = theta;
    this.ended = ended;
  }

  /** What a resumed run must share with the saved one. */
  private static String describe(Dynamics dynamics, Origin origin) {
    Model model = dynamics.model();
    Rules rules = dynamics.rules();
    return IntStream.range(0, model.termCount())
            .mapToObj(model::label)
            .collect(Collectors.joining(" + "))
        + " from "
        + origin.frame().shape()
        + (rules.isContinuous() ? ", in continuous time" : "")
        + (rules.departures() > 0 ? ", with departures at " + rules.departures() : "")
        + (rules.eligible() == null ? "" : ", with the size offset " + rules.eligible())
            .stripTrailing();
  }

  void write(Dynamics dynamics, OutputStream target) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(new GZIPOutputStream(packed)))) {
      Origin origin = snapshot.nodes().origin();
      out.writeUTF(FORMAT);
      out.writeInt(origin.frame().panel());
      Binary.writeText(out, describe(dynamics, origin));
      SnapshotFormat.write(snapshot, out);
      writeSteps(out);
    }
    packed.writeTo(target);
    target.flush();
  }

  private void writeSteps(DataOutput out) throws IOException {
    out.writeInt(thetas.size());
    for (Map.Entry<Integer, double[]> entry : thetas.entrySet()) {
      out.writeInt(entry.getKey());
      Binary.writeDoubles(out, entry.getValue());
    }
    out.writeInt(time);
    Binary.writeDoubles(out, theta);
    out.writeInt(ended.size());
    for (int k = 0; k < ended.size(); k++) {
      out.writeLong(ended.dyad(k));
    }
  }

  static RunningNetwork read(Dynamics dynamics, InputStream source) throws IOException {
    try (InputStream unpacked =
        new GZIPInputStream(new ByteArrayInputStream(source.readAllBytes()))) {
      DataInput in = new DataInputStream(new ByteArrayInputStream(unpacked.readAllBytes()));
      if (!in.readUTF().equals(FORMAT)) {
        throw new InputException("this is no run that this version of stergm saved");
      }
      int panel = Math.min(in.readInt(), dynamics.model().study().panels().size() - 1);
      Origin origin = Origin.after(dynamics.model(), panel);
      String saved = Binary.readText(in);
      if (!saved.equals(describe(dynamics, origin))) {
        throw new InputException(
            "the saved run is of %s, and cannot go on as %s; set it up as it was"
                .formatted(saved, describe(dynamics, origin)));
      }
      return replay(dynamics, SnapshotFormat.read(origin, in), in);
    } catch (ZipException | EOFException | UTFDataFormatException damage) {
      throw new InputException("this is no saved run, or it is damaged; save it again", damage);
    }
  }

  private static RunningNetwork replay(Dynamics dynamics, Snapshot snapshot, DataInput in)
      throws IOException {
    TreeMap<Integer, double[]> thetas = new TreeMap<>();
    for (int count = in.readInt(); count > 0; count--) {
      thetas.put(in.readInt(), Binary.readDoubles(in));
    }
    RunningNetwork network = new RunningNetwork(dynamics, snapshot, thetas.firstEntry().getValue());
    for (int time = in.readInt(); network.time() < time; ) {
      network.setCoefficients(thetas.floorEntry(network.time()).getValue());
      network.step();
    }
    network.setCoefficients(Binary.readDoubles(in));
    Changes ended = new Changes();
    for (int count = in.readInt(); count > 0; count--) {
      ended.add(in.readLong(), false);
    }
    network.setEnded(ended);
    return network;
  }
}
