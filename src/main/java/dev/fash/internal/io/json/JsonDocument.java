package dev.fash.internal.io.json;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.google.common.base.Ascii;
import dev.fash.internal.io.source.InputException;
import dev.fash.internal.io.source.Limits;
import dev.fash.internal.io.source.Message;
import dev.fash.internal.io.source.SourceText;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jgrapht.nio.Attribute;
import org.jgrapht.nio.AttributeType;
import org.jgrapht.nio.DefaultAttribute;
import org.jspecify.annotations.Nullable;

/**
 * Parses a JSON file with Jackson into a tree of {@link JsonValue}, in which each value knows its
 * line. The whole tree is needed, since the shape of the graph is known only after all shapes have
 * been tried on it. This is the only class that uses Jackson, which is an optional dependency.
 */
final class JsonDocument {
  /** Files repeat a few keys, unless the keys are vertices. */
  private static final int MOST_SHARED_KEYS = 1000;

  /** A list or an object that is still being read. */
  private record Open(@Nullable List<String> keys, List<JsonValue> items, int line) {}

  final JsonValue top;

  private final Map<String, String> sharedKeys = new HashMap<>();
  private final SourceText text;
  private final JsonParser json;

  JsonDocument(SourceText text) throws IOException {
    this.text = text;
    while (text.peek() == SourceText.BYTE_ORDER_MARK) {
      text.next();
    }
    json = factory().createParser(text.asReader(length -> {}));
    try {
      top = parse();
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

  private JsonValue parse() throws IOException {
    Deque<Open> open = new ArrayDeque<>();
    for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
      if (token == JsonToken.FIELD_NAME) {
        List<String> keys = requireNonNull(open.element().keys());
        keys.add(shared(json.currentName()));
        if (keys.size() > Limits.ATTRIBUTES && json.getParsingContext().getParent().inArray()) {
          throw error(Limits.exceeded(Limits.ATTRIBUTES, "attributes"));
        }
      } else if (token.isStructStart()) {
        open.push(
            new Open(
                token == JsonToken.START_OBJECT ? new ArrayList<>() : null,
                new ArrayList<>(),
                line()));
      } else {
        JsonValue value =
            token.isStructEnd() ? closed(open.pop()) : new JsonValue(scalar(), null, null, line());
        if (!open.isEmpty()) {
          open.element().items().add(value);
        } else if (json.nextToken() != null) {
          throw error(
              Message.of(
                  "more JSON follows the first value; give each graph a file of its own, or make a list of edges with jq -s"));
        } else {
          return value;
        }
      }
    }
    throw error(Message.of("the input is empty"));
  }

  private String shared(String key) {
    return sharedKeys.size() < MOST_SHARED_KEYS
        ? sharedKeys.computeIfAbsent(key, same -> same)
        : sharedKeys.getOrDefault(key, key);
  }

  /** The copies take no more room than they need. */
  private static JsonValue closed(Open open) {
    List<String> keys = open.keys();
    return new JsonValue(
        null, keys == null ? null : List.copyOf(keys), List.copyOf(open.items()), open.line());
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
