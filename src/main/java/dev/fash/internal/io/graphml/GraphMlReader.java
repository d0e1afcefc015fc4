package dev.fash.internal.io.graphml;

import dev.fash.internal.io.model.ParsedGraph;
import dev.fash.internal.io.source.Escapes;
import dev.fash.internal.io.source.InputException;
import dev.fash.internal.io.source.SourceText;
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
public final class GraphMlReader {
  private final ParsedGraph parsed;
  private final GraphMlFilter filter;
  private final Map<String, Attribute> attributes = new LinkedHashMap<>();
  private Consumer<Map<String, Attribute>> unfinished = none -> {};

  private GraphMlReader(ParsedGraph parsed, GraphMlFilter filter) {
    this.parsed = parsed;
    this.filter = filter;
  }

  public static void read(SourceText text, ParsedGraph parsed) throws IOException {
    new GraphMlReader(parsed, new GraphMlFilter(text, parsed)).run();
  }

  private void run() throws IOException {
    GraphMLEventDrivenImporter importer = new GraphMLEventDrivenImporter();
    importer.setSchemaValidation(false);
    importer.addVertexConsumer(node -> begin(all -> parsed.addVertexAttributes(vertex(node), all)));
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

  private void addEdge(String source, String target, Map<String, Attribute> all) {
    int line = filter.edgeLines.get(parsed.edgeCount());
    parsed.addEdge(vertex(source), vertex(target), parsed.weights.of(all, line), all, line);
  }

  private int vertex(String index) {
    return parsed.vertex(filter.ids.get(Integer.parseInt(index)));
  }
}
