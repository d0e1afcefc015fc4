package dev.fash.internal.io.json;

import dev.fash.internal.io.model.ListSigns;
import dev.fash.internal.io.model.ParsedGraph;
import dev.fash.internal.io.source.InputException;
import dev.fash.internal.io.source.Remedy;
import dev.fash.internal.io.source.SourceText;
import dev.fash.internal.run.OptionalLibrary;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jgrapht.nio.Attribute;

/** Tells the shape of a JSON graph, and reads a map from each name to its targets. */
public final class JsonReader {
  private static final String JACKSON = "com.fasterxml.jackson.core:jackson-core:2.23.0";

  private JsonReader() {}

  public static void read(SourceText text, ParsedGraph parsed) throws IOException {
    JsonDocument document = parse(text);
    if (NodeLinkReader.suits(document)) {
      new NodeLinkReader(document, parsed).read();
    } else {
      readMap(document, parsed);
    }
    ListSigns.doubtNames(parsed, Remedy.FORMAT);
  }

  private static JsonDocument parse(SourceText text) throws IOException {
    try {
      OptionalLibrary.require("com.fasterxml.jackson.core.JsonFactory");
      return new JsonDocument(text);
    } catch (ClassNotFoundException | LinkageError missingOrTooOld) {
      throw text.diagnostics.error(
          0,
          "reading JSON needs Jackson: add the dependency "
              + JACKSON
              + " (on the module path, also require the module com.fasterxml.jackson.core)");
    }
  }

  private static void readMap(JsonDocument document, ParsedGraph parsed) {
    if (document.firstOtherLine > 0) {
      throw otherShape(parsed, document.firstOtherLine);
    }
    document
        .lists
        .keySet()
        .forEach(name -> parsed.vertex(name, document.lines.getOrDefault(name, 0)));
    boolean anyTargetIsKey = false;
    for (Map.Entry<String, List<JsonItem>> entry : document.lists.entrySet()) {
      for (JsonItem item : entry.getValue()) {
        Attribute target = item.scalar();
        if (target == null) {
          throw otherShape(parsed, item.line());
        }
        anyTargetIsKey |= document.lists.containsKey(target.getValue());
        int head = parsed.vertex(target.getValue(), item.line());
        parsed.addEdge(
            parsed.find(entry.getKey()),
            head,
            parsed.weights.of("", item.line()),
            Map.of(),
            item.line());
      }
    }
    if (parsed.settings.formatStated()) {
      return;
    }
    String advice = "if it is meant so, confirm it with " + Remedy.FORMAT;
    if (document.lists.isEmpty()) {
      parsed.diagnostics.doubt(1, "the map is empty", "", advice);
    } else if (!anyTargetIsKey) {
      // Any table by columns, such as {"source": [...], "target": [...]}, has this shape too.
      ListSigns.doubtLackOfPaths(
          parsed, "each key must be a vertex, and its list that vertex's targets; " + advice);
    }
  }

  private static InputException otherShape(ParsedGraph parsed, int line) {
    return parsed.diagnostics.error(
        line,
        "this is JSON of another shape; read are a map from each name to its targets, as in"
            + " {\"a\": [\"b\"]}, and \"nodes\" with \"links\" or \"edges\" that have \"source\" and \"target\"");
  }
}
