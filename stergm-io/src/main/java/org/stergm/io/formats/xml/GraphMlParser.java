package org.stergm.io.formats.xml;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stergm.io.format.InputFile;
import org.stergm.io.format.NetworkSink;
import org.stergm.io.formats.tables.EdgeColumns;

/** Reads GraphML twice, for its nodes and then its edges, since they may come in any order. */
final class GraphMlParser {
  private final InputFile file;
  private final NetworkSink sink;
  private final AttributeKeys nodeKeys = new AttributeKeys();
  private final AttributeKeys edgeKeys = new AttributeKeys();
  private final List<List<Node>> graphs = new ArrayList<>();

  private record Node(String id, Map<String, String> values, int line) {}

  GraphMlParser(InputFile file, NetworkSink sink) {
    this.file = file;
    this.sink = sink;
  }

  void parse() throws IOException {
    try (XmlInput xml = XmlInput.open(file)) {
      while (xml.nextChild(1)) {
        if (xml.name().equals("key")) {
          readKey(xml);
        } else if (xml.name().equals("graph")) {
          graphs.add(readNodes(xml));
        }
      }
    }
    if (graphs.isEmpty()) {
      throw file.error("it has no <graph>.");
    }
    try (XmlInput xml = XmlInput.open(file)) {
      for (int graph = 0; xml.nextChild(1); ) {
        if (xml.name().equals("graph")) {
          readGraph(xml, graph++);
        }
      }
    }
  }

  private void readKey(XmlInput xml) {
    String id = xml.required("id");
    String domain = xml.attribute("for");
    String name = xml.attribute("attr.name");
    String type = xml.attribute("attr.type");
    String fallback = AttributeKeys.readDefault(xml);
    // A key with no name holds a drawing.
    boolean all = domain.isEmpty() || domain.equals("all");
    if (!name.isEmpty() && (all || domain.equals("node"))) {
      nodeKeys.declare(id, name, type, fallback);
    }
    if (!name.isEmpty() && (all || domain.equals("edge"))) {
      edgeKeys.declare(id, name, type, fallback);
    }
  }

  private List<Node> readNodes(XmlInput xml) {
    List<Node> nodes = new ArrayList<>();
    while (xml.nextChild(2)) {
      if (xml.name().equals("node")) {
        int line = xml.line();
        nodes.add(new Node(xml.required("id"), readData(xml, nodeKeys), line));
      } else if (xml.name().equals("hyperedge")) {
        throw xml.error("a hyperedge is not a tie between two nodes.");
      }
    }
    return nodes;
  }

  private static Map<String, String> readData(XmlInput xml, AttributeKeys keys) {
    Map<String, String> values = keys.defaults();
    while (xml.nextChild(3)) {
      if (xml.name().equals("data")) {
        keys.put(values, xml.attribute("key"), xml.text());
      } else if (xml.name().equals("graph")) {
        throw xml.error("a graph inside a node cannot be read. Ungroup the nodes.");
      }
    }
    return values;
  }

  private void readGraph(XmlInput xml, int graph) {
    sink.always();
    if (graphs.size() > 1) {
      file.notice("its " + graphs.size() + " graphs are read as waves, in order.");
      sink.wave(Integer.toString(graph + 1));
    }
    boolean directed = !xml.attribute("edgedefault").equals("undirected");
    sink.directed(directed);
    Map<String, String> ids = declare(graphs.get(graph));
    List<String> headers =
        Stream.concat(Stream.of("from", "to"), edgeKeys.names().stream()).distinct().toList();
    EdgeColumns columns = EdgeColumns.named(headers, file, sink.isCovariate());
    while (xml.nextChild(2)) {
      if (xml.name().equals("edge")) {
        String own = xml.attribute("directed");
        sink.directed(own.isEmpty() ? directed : own.equals("true") || own.equals("1"));
        int line = xml.line();
        String source = xml.required("source");
        String target = xml.required("target");
        Map<String, String> values = readData(xml, edgeKeys);
        values.put("from", ids.getOrDefault(source, source));
        values.put("to", ids.getOrDefault(target, target));
        columns.report(
            k -> values.getOrDefault(headers.get(k), k == columns.value() ? "1" : ""),
            line,
            file,
            sink);
      }
    }
  }

  /** Lists the nodes, and returns the names that stand in for igraph's n0, n1 and so on. */
  private Map<String, String> declare(List<Node> nodes) {
    boolean named =
        IntStream.range(0, nodes.size())
                .allMatch(
                    k -> nodes.get(k).id.equals("n" + k) && nodes.get(k).values.containsKey("name"))
            && nodes.stream().map(node -> node.values.get("name")).distinct().count()
                == nodes.size();
    Map<String, String> ids = new HashMap<>();
    for (Node node : nodes) {
      if (named) {
        ids.put(node.id, node.values.remove("name"));
      }
      sink.line(node.line);
      sink.node(ids.getOrDefault(node.id, node.id), node.values);
    }
    return ids;
  }
}
