package dev.fash.internal.io.json;

import dev.fash.internal.io.model.FormatReader;
import dev.fash.internal.io.model.ListSigns;
import dev.fash.internal.io.model.ParsedGraph;
import dev.fash.internal.io.source.Doubt;
import dev.fash.internal.io.source.FileName;
import dev.fash.internal.io.source.InputException;
import dev.fash.internal.io.source.Message;
import dev.fash.internal.io.source.Remedy;
import dev.fash.internal.io.source.SourceText;
import dev.fash.internal.run.OptionalLibrary;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jgrapht.nio.Attribute;

/** Recognises JSON, tells the shape of its graph, and reads a map from each name to its targets. */
public final class JsonFormat implements FormatReader {
  private static final String JACKSON = "com.fasterxml.jackson.core:jackson-core:2.23.0";

  /** An edge list may begin with a bracket too, as in "[a] [b]" and "{1,2} {3}". */
  private static final Pattern START =
      Pattern.compile(
          "\\s*+(\\{\\s*+(\"(?:[^\"\\\\]++|\\\\.){0,999}+\"\\s*+:|}\\s*+$)|[\\[{][ \\t]*+[\\r\\n]"
              + "|\\[\\s*+(\\{\\s*+[\"}]|\\[\\s*+[\"\\d][^]]*+]\\s*+(,\\s*+\\[|]\\s*+$)|(\"[^]]*+)?]\\s*+$))");

  /** In a file that is named as JSON, any bracket is enough. */
  private static final Pattern BRACKET = Pattern.compile("\\s*+((```|//).*+\\s*+)?[\\[{]");

  @Override
  public boolean trustsExtension() {
    return false;
  }

  @Override
  public boolean recognises(String head, FileName name) {
    return (name.extension().equals(".json") ? BRACKET : START).matcher(head).lookingAt();
  }

  @Override
  public void read(SourceText text, ParsedGraph parsed) throws IOException {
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
          "reading JSON needs Jackson: add the dependency %s (on the module path, also require"
              + " the module com.fasterxml.jackson.core)",
          JACKSON);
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
    Message confirm = Message.of("if it is meant so, confirm it with %s", Remedy.FORMAT);
    if (document.lists.isEmpty()) {
      parsed.diagnostics.doubt(Doubt.EMPTY, 1, "the map is empty", "", "%s", confirm);
    } else if (!anyTargetIsKey) {
      // Any table by columns, such as {"source": [...], "target": [...]}, has this shape too.
      ListSigns.doubtLackOfPaths(
          parsed,
          Doubt.NO_PATHS,
          Message.of("each key must be a vertex, and its list that vertex's targets; %s", confirm));
    }
  }

  private static InputException otherShape(ParsedGraph parsed, int line) {
    return parsed.diagnostics.error(
        line,
        "this is JSON of another shape; read are a map from each name to its targets, as in"
            + " {\"a\": [\"b\"]}, and \"nodes\" with \"links\" or \"edges\" that have \"source\""
            + " and \"target\"");
  }
}
