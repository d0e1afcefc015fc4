package dev.fash.internal.io.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableMap;
import dev.fash.internal.io.model.Attributes;
import dev.fash.internal.io.source.InputException;
import dev.fash.internal.io.source.Limits;
import dev.fash.internal.io.source.Message;
import dev.fash.internal.io.source.SourceText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jgrapht.nio.Attribute;
import org.jgrapht.nio.AttributeType;
import org.jgrapht.nio.DefaultAttribute;
import org.jspecify.annotations.Nullable;

/**
 * The members of a JSON file's one object, as Jackson parses them. What lies deeper is flattened:
 * an inner object's members get dotted names, and a list of scalars is joined by commas.
 */
final class JsonDocument {
  /** Objects below this depth in an item are skipped, so recursion is bounded by it. */
  private static final int DEEPEST = 3;

  /** The members that are lists, and the lines of their names. */
  final Map<String, List<JsonItem>> lists = new LinkedHashMap<>();

  final Map<String, Integer> lines = new HashMap<>();

  /** The other members. */
  final Map<String, Attribute> others = new LinkedHashMap<>();

  /** The line of the first of those, or of the top if it is no object; else 0. */
  int firstOtherLine;

  private final SourceText text;
  private final JsonParser json;
  private long items;

  JsonDocument(SourceText text) throws IOException {
    this.text = text;
    while (text.peek() == SourceText.BYTE_ORDER_MARK) {
      text.next();
    }
    json = factory().createParser(text.asReader(length -> {}));
    try {
      parse();
    } catch (StreamConstraintsException e) {
      throw error(
          json.getParsingContext().getNestingDepth() >= Limits.NESTING
              ? Limits.exceeded(Limits.NESTING, "levels of nesting")
              : Limits.exceeded(Limits.TOKEN_LENGTH, "characters in one name or value"));
    } catch (JsonProcessingException e) {
      // Jackson goes on to name its own features and classes.
      String cause =
          String.valueOf(e.getOriginalMessage())
              .replaceFirst("(?s)( \\((start marker|for |not recognized)|: enable ).*", "");
      throw text.diagnostics.error(
          Math.max(1, json.currentLocation().getLineNr()),
          "malformed JSON: %s",
          Ascii.truncate(cause, 200, "..."));
    }
  }

  private static JsonFactory factory() {
    return JsonFactory.builder()
        // Python writes NaN and Infinity.
        .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
        // Names are vertices here, and too many for a table of symbols.
        .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
        .streamReadConstraints(
            StreamReadConstraints.builder()
                .maxNestingDepth(Limits.NESTING)
                .maxStringLength(Limits.TOKEN_LENGTH)
                .maxNameLength(Limits.TOKEN_LENGTH)
                .maxNumberLength(Limits.TOKEN_LENGTH)
                .build())
        .build();
  }

  private void parse() throws IOException {
    if (json.nextToken() != JsonToken.START_OBJECT) {
      firstOtherLine = line();
      return;
    }
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String name = json.currentName();
      int line = line();
      if (json.nextToken() == JsonToken.START_ARRAY) {
        lines.putIfAbsent(name, line);
        List<JsonItem> list = lists.computeIfAbsent(name, key -> new ArrayList<>());
        while (json.nextToken() != JsonToken.END_ARRAY) {
          list.add(item());
        }
      } else {
        firstOtherLine = firstOtherLine == 0 ? line : firstOtherLine;
        flatten(name, 1, others);
      }
    }
    if (json.nextToken() != null) {
      throw error(
          Message.of("more JSON follows the first object; give each graph a file of its own"));
    }
  }

  private JsonItem item() throws IOException {
    int line = line();
    // Each edge may bring two nodes.
    if (++items > 3L * Limits.EDGES) {
      throw error(Limits.exceeded(Limits.EDGES, "edges"));
    } else if (json.currentToken().isScalarValue()) {
      return new JsonItem(scalar(), Map.of(), line);
    }
    Map<String, Attribute> fields = new LinkedHashMap<>();
    if (json.currentToken() == JsonToken.START_OBJECT) {
      flattenMembers("", 1, fields);
    } else {
      for (int index = 0; json.nextToken() != JsonToken.END_ARRAY; index++) {
        // The third of [source, target, {...}] holds the edge's attributes.
        if (index == 2 && json.currentToken() == JsonToken.START_OBJECT) {
          flattenMembers("", 1, fields);
        } else {
          flatten(Integer.toString(index), 1, fields);
        }
      }
    }
    return new JsonItem(null, ImmutableMap.copyOf(fields), line);
  }

  private void flattenMembers(String prefix, int depth, Map<String, Attribute> into)
      throws IOException {
    while (json.nextToken() == JsonToken.FIELD_NAME) {
      String name = prefix + json.currentName();
      json.nextToken();
      flatten(name, depth, into);
    }
  }

  private void flatten(String name, int depth, Map<String, Attribute> into) throws IOException {
    if (json.currentToken() == JsonToken.START_OBJECT && depth < DEEPEST) {
      flattenMembers(name + ".", depth + 1, into);
      return;
    }
    Attribute value = json.currentToken() == JsonToken.START_ARRAY ? joinedList() : scalar();
    json.skipChildren();
    if (value != null) {
      into.put(name, value);
    }
    if (into.size() > Limits.ATTRIBUTES) {
      throw error(Limits.exceeded(Limits.ATTRIBUTES, "attributes"));
    }
  }

  /** Brackets inside the list stay, since networkx writes a tuple that names a vertex as a list. */
  private Attribute joinedList() throws IOException {
    StringBuilder joined = new StringBuilder();
    boolean afterValue = false;
    for (int depth = 0; json.nextToken() != JsonToken.END_ARRAY || depth > 0; ) {
      JsonToken token = json.currentToken();
      depth += token.isStructStart() ? 1 : token.isStructEnd() ? -1 : 0;
      joined.append(afterValue && !token.isStructEnd() ? "," : "").append(json.getText());
      afterValue = !token.isStructStart();
      text.checkLength(joined.length(), line());
    }
    return Attributes.text(joined.toString());
  }

  private @Nullable Attribute scalar() throws IOException {
    AttributeType type =
        switch (json.currentToken()) {
          case VALUE_STRING -> AttributeType.STRING;
          case VALUE_NUMBER_INT -> AttributeType.LONG;
          case VALUE_NUMBER_FLOAT -> AttributeType.DOUBLE;
          case VALUE_TRUE, VALUE_FALSE -> AttributeType.BOOLEAN;
          default -> AttributeType.NULL;
        };
    return type == AttributeType.NULL ? null : new DefaultAttribute<>(json.getText(), type);
  }

  private int line() {
    return Math.max(1, json.currentTokenLocation().getLineNr());
  }

  private InputException error(Message cause) {
    return text.diagnostics.error(line(), cause);
  }
}
