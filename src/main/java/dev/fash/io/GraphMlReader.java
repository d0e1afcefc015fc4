package dev.fash.io;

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
  private final Draft draft;
  private final GraphMlFilter filter;
  private final Map<String, Attribute> attributes = new LinkedHashMap<>();
  private Consumer<Map<String, Attribute>> unfinished = none -> {};

  private GraphMlReader(Draft draft, GraphMlFilter filter) {
    this.draft = draft;
    this.filter = filter;
  }

  static void read(Text text, Draft draft) throws IOException {
    new GraphMlReader(draft, new GraphMlFilter(text, draft)).run();
  }

  private void run() throws IOException {
    GraphMLEventDrivenImporter importer = new GraphMLEventDrivenImporter();
    importer.setSchemaValidation(false);
    importer.addVertexConsumer(node -> begin(all -> draft.addVertexAttributes(vertex(node), all)));
    importer.addEdgeConsumer(edge -> begin(all -> addEdge(edge.getFirst(), edge.getSecond(), all)));
    importer.addVertexAttributeConsumer((owner, value) -> put(owner.getSecond(), value));
    importer.addEdgeAttributeConsumer((owner, value) -> put(owner.getSecond(), value));
    try {
      importer.importInput(filter);
    } catch (ImportException e) {
      if (e.getCause() instanceof GraphFileException refusal) {
        throw refusal;
      } else if (e.getCause() instanceof IOException failure) {
        throw failure;
      }
      throw e;
    }
    begin(none -> {});
  }

  private void begin(Consumer<Map<String, Attribute>> next) {
    unfinished.accept(draft.attributes.freeze(attributes));
    attributes.clear();
    unfinished = next;
  }

  private void put(String name, Attribute value) {
    attributes.put(
        Escapes.decode(name),
        new DefaultAttribute<>(Escapes.decode(value.getValue()), value.getType()));
  }

  private void addEdge(String source, String target, Map<String, Attribute> all) {
    int line = filter.edgeLines.get(draft.edgeCount());
    draft.addEdge(vertex(source), vertex(target), draft.weights.of(all, line), all, line);
  }

  private int vertex(String index) {
    return draft.vertex(filter.ids.get(Integer.parseInt(index)));
  }
}
