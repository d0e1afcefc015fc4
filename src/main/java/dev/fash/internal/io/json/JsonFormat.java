package dev.fash.internal.io.json;

import dev.fash.internal.io.doubts.Reason;
import dev.fash.internal.io.model.Attributes;
import dev.fash.internal.io.model.FormatReader;
import dev.fash.internal.io.model.Notation;
import dev.fash.internal.io.model.ParsedGraph;
import dev.fash.internal.io.model.ReadSettings;
import dev.fash.internal.io.source.FileName;
import dev.fash.internal.io.source.InputException;
import dev.fash.internal.io.source.SourceText;
import dev.fash.internal.run.OptionalLibrary;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jgrapht.nio.Attribute;

/**
 * Recognises and reads JSON. There is no one standard for graphs in JSON, so every known {@link
 * Shape} is tried, and the shape that finds the most vertices and edges is read. If no shape fits,
 * the file must be a map from each name to the list of its targets. Anything else is refused with a
 * list of the shapes that are read.
 */
public final class JsonFormat implements FormatReader {
  private static final String JACKSON = "com.fasterxml.jackson.core:jackson-core:2.23.0";

  /** An edge list may begin with a bracket too, as in "[a] [b]" and "{1,2} {3}". */
  private static final Pattern START =
      Pattern.compile(
          "\\s*+(\\{\\s*+(\"(?:[^\"\\\\]++|\\\\.){0,999}+\"\\s*+:|}\\s*+$)|[\\[{][ \\t]*+[\\r"
              + "\\n"
              + "]|\\[\\s*+(\\{\\s*+[\"}]|\\[\\s*+[\"\\d][^]]*+]\\s*+(,\\s*+\\[|]\\s*+$)|(\"[^]]*+)?]\\s*+$))");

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
  public ParsedGraph read(SourceText text, ReadSettings settings) throws IOException {
    ParsedGraph parsed = new ParsedGraph(Notation.JSON, settings, text.diagnostics);
    JsonValue top = parse(text);
    Elements best = null;
    long most = 0;
    for (Shape shape : Shape.ALL) {
      Elements elements = new Elements(top, shape);
      long coverage = elements.coverage();
      best = coverage > most ? elements : best;
      most = Math.max(most, coverage);
    }
    if (best == null) {
      readMap(top, parsed);
    } else {
      new ElementsReader(best, parsed).read(top);
      noteOtherLists(top, parsed);
    }
    return parsed;
  }

  /** A list of lists may also be a matrix, or have a vertex with its targets in each. */
  private static void noteOtherLists(JsonValue top, ParsedGraph parsed) {
    List<JsonValue> rows = top.isList() ? top.children() : List.of();
    boolean square =
        rows.size() > 1
            && rows.stream()
                .allMatch(
                    row ->
                        row.isList()
                            && row.children().size() == rows.size()
                            && row.children().stream().allMatch(JsonValue::isNumber));
    for (JsonValue row : rows) {
      JsonValue third = row.get("2");
      if (square
          || (row.isList() && row.children().size() > 3)
          || (!third.isNumber()
              && third.scalar() != null
              && parsed.find(third.scalar().getValue()) >= 0)) {
        parsed.account.note(Reason.LISTS_AS_EDGES, row.line(), "");
        return;
      }
    }
  }

  private static JsonValue parse(SourceText text) throws IOException {
    try {
      OptionalLibrary.require("com.fasterxml.jackson.core.JsonFactory");
      return new JsonDocument(text).top;
    } catch (ClassNotFoundException | LinkageError missingOrTooOld) {
      throw text.diagnostics.error(
          0,
          "reading JSON needs Jackson: add the dependency %s (on the module path, also require"
              + " the module com.fasterxml.jackson.core)",
          JACKSON);
    }
  }

  private static void readMap(JsonValue top, ParsedGraph parsed) {
    List<JsonValue> lists = top.children();
    if (top.scalar() != null || top.isNull() || (top.isList() && !lists.isEmpty())) {
      throw otherShape(top.line(), parsed);
    }
    // A key that is repeated has all its targets at its first place.
    Map<String, List<JsonValue>> targets = new LinkedHashMap<>();
    for (int i = 0; i < lists.size(); i++) {
      if (!lists.get(i).isList()) {
        throw otherShape(lists.get(i).line(), parsed);
      }
      parsed.vertex(top.keyAt(i), lists.get(i).line());
      targets
          .computeIfAbsent(top.keyAt(i), key -> new ArrayList<>())
          .addAll(lists.get(i).children());
    }
    boolean anyTargetIsKey = false;
    UndeclaredEnds undeclared = new UndeclaredEnds(parsed.account);
    for (Map.Entry<String, List<JsonValue>> entry : targets.entrySet()) {
      for (JsonValue item : entry.getValue()) {
        Attribute target = item.scalar();
        if (target == null) {
          throw otherShape(item.line(), parsed);
        }
        if (targets.containsKey(target.getValue())) {
          anyTargetIsKey = true;
        } else {
          undeclared.add(item, target.getValue());
        }
        int head = parsed.vertex(target.getValue(), item.line());
        parsed.addEdge(
            parsed.find(entry.getKey()),
            head,
            parsed.weights.absent(item.line()),
            Attributes.NONE,
            item.line());
      }
    }
    if (!lists.isEmpty() && !anyTargetIsKey) {
      parsed.account.note(Reason.TARGETS_ARE_NO_KEYS, top.line(), "");
    } else if (lists.isEmpty()) {
      parsed.account.note(top.isList() ? Reason.EMPTY_LIST : Reason.EMPTY_MAP, 1, "");
    }
  }

  private static InputException otherShape(int line, ParsedGraph parsed) {
    return parsed.diagnostics.error(
        line,
        "this is JSON of another shape; convert it to one that is read: %s, or a map like {\"a\": [\"b\", \"c\"]}",
        Shape.ALL.stream().map(Shape::name).distinct().collect(Collectors.joining(", ")));
  }
}
