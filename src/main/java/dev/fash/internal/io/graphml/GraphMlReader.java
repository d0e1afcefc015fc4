package dev.fash.internal.io.graphml;

import dev.fash.internal.io.model.DrawnEdges;
import dev.fash.internal.io.model.ParsedGraph;
import dev.fash.internal.io.source.Escapes;
import dev.fash.internal.io.source.InputException;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jgrapht.nio.Attribute;
import org.jgrapht.nio.DefaultAttribute;
import org.jgrapht.nio.ImportException;
import org.jgrapht.nio.graphml.GraphMLEventDrivenImporter;

/**
 * Reads GraphML with JGraphT's importer, behind a {@link GraphMlFilter}. The importer announces
 * each node or edge and then its attributes, so each is finished when the next one comes.
 */
final class GraphMlReader {
  private final ParsedGraph parsed;
  private final GraphMlFilter filter;
  private final DrawnEdges drawn;
  private final Map<String, Attribute> attributes = new LinkedHashMap<>();
  private Consumer<Map<String, Attribute>> unfinished = none -> {};
  private int edges;

  GraphMlReader(ParsedGraph parsed, GraphMlFilter filter) {
    this.parsed = parsed;
    this.filter = filter;
    drawn = new DrawnEdges(parsed);
  }

  void run() throws IOException {
    GraphMLEventDrivenImporter importer = new GraphMLEventDrivenImporter();
    importer.setSchemaValidation(false);
    importer.addVertexConsumer(node -> begin(all -> addNode(node, all)));
    importer.addEdgeConsumer(edge -> begin(all -> addEdge(edge.getFirst(), edge.getSecond(), all)));
    importer.addVertexAttributeConsumer((owner, value) -> put(owner.getSecond(), value));
    importer.addEdgeAttributeConsumer((owner, value) -> put(owner.getSecond(), value));
    try {
      importer.importInput(filter);
    } catch (ImportException e) {
      if (e.getCause() instanceof InputException refusal) {
        throw refusal;
      } else if (e.getCause() instanceof IOException failure) {
        throw failure;
      }
      throw e;
    }
    begin(none -> {});
    drawn.finish();
  }

  private void begin(Consumer<Map<String, Attribute>> next) {
    unfinished.accept(parsed.attributes.freeze(attributes));
    attributes.clear();
    unfinished = next;
  }

  private void put(String name, Attribute value) {
    attributes.put(
        Escapes.decode(name),
        new DefaultAttribute<>(Escapes.decode(value.getValue()), value.getType()));
  }

  private void addNode(String index, Map<String, Attribute> all) {
    GraphMlFilter.Node node = filter.nodes.get(Integer.parseInt(index));
    parsed.addVertexAttributes(vertex(index), all, node.graph(), node.line());
  }

  private void addEdge(String source, String target, Map<String, Attribute> all) {
    drawn.add(
        vertex(source),
        vertex(target),
        filter.edgeHeads.get(edges),
        all,
        filter.edgeLines.get(edges));
    edges++;
  }

  private int vertex(String index) {
    GraphMlFilter.Node node = filter.nodes.get(Integer.parseInt(index));
    return parsed.vertex(node.id(), node.line());
  }
}
