package org.stergm.io.formats.xml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.stergm.io.format.NetworkSink;

/** A stretch of time in GEXF, where an {@code end} is included and an {@code endopen} is not. */
record GexfTime(String start, String end, boolean closed) {
  static final GexfTime ALWAYS = new GexfTime("", "", true);

  /** The times that an element's own attributes give; none if it has no such attribute. */
  static List<GexfTime> of(XmlInput xml) {
    List<GexfTime> times = new ArrayList<>();
    if (!xml.attribute("startopen").isEmpty()) {
      throw xml.error("a spell that excludes its start cannot be read. Write start for startopen.");
    }
    String open = xml.attribute("endopen");
    GexfTime own =
        new GexfTime(
            xml.attribute("start"), open.isEmpty() ? xml.attribute("end") : open, open.isEmpty());
    if (!own.equals(ALWAYS)) {
      times.add(own);
    }
    for (String moment :
        parts(xml.attribute("timestamp") + "," + xml.attribute("timestamps"), "[,;]")) {
      times.add(new GexfTime(moment, moment, true));
    }
    for (String interval : parts(xml.attribute("intervals"), ";")) {
      List<String> ends = parts(interval, ",");
      if (ends.size() != 2) {
        throw xml.error("an interval needs a start and an end, as in [1, 3].");
      }
      times.add(new GexfTime(ends.get(0), ends.get(1), true));
    }
    return times;
  }

  private static List<String> parts(String list, String separator) {
    return list.length() < 2
        ? List.of()
        : Arrays.stream(list.replaceAll("[<>\\[\\]]", "").split(separator, -1))
            .map(String::strip)
            .filter(part -> !part.isEmpty())
            .toList();
  }

  /** Reports something once for each of some times, or for always if there are none. */
  static void during(List<GexfTime> times, NetworkSink sink, Runnable report) {
    for (GexfTime time : times.isEmpty() ? List.of(ALWAYS) : times) {
      if (time.equals(ALWAYS)) {
        sink.always();
      } else {
        sink.spell(time.start, time.end, time.closed);
      }
      report.run();
    }
  }
}
