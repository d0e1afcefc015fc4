package dev.fash.internal.io.json;

import dev.fash.internal.io.model.Attributes;
import dev.fash.internal.io.source.Limits;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jgrapht.nio.Attribute;
import org.jgrapht.nio.AttributeType;
import org.jspecify.annotations.Nullable;

/**
 * A value of a JSON file, with its line. An object keeps a key that is repeated.
 *
 * @param scalar null for a list, an object and JSON's null
 * @param keys null unless it is an object
 * @param items those of a list, or the values of an object; null if it is neither
 */
record JsonValue(
    @Nullable Attribute scalar,
    @Nullable List<String> keys,
    @Nullable List<JsonValue> items,
    int line) {
  static final JsonValue ABSENT = new JsonValue(null, null, null, 0);

  /**
   * An element gives attributes for its own members and for two levels of inner objects. Deeper
   * objects are left out, which also bounds the recursion.
   */
  private static final int DEEPEST = 3;

  static JsonValue list(List<JsonValue> items, int line) {
    return new JsonValue(null, null, items, line);
  }

  static JsonValue object(Map<String, JsonValue> members, int line) {
    return new JsonValue(null, List.copyOf(members.keySet()), List.copyOf(members.values()), line);
  }

  boolean isObject() {
    return keys != null;
  }

  boolean isList() {
    return keys == null && items != null;
  }

  boolean isNumber() {
    return scalar != null
        && (scalar.getType() == AttributeType.LONG || scalar.getType() == AttributeType.DOUBLE);
  }

  boolean isNull() {
    return scalar == null && items == null;
  }

  List<JsonValue> children() {
    return items == null ? List.of() : items;
  }

  /** The items of a list go by their index. */
  String keyAt(int index) {
    return keys != null ? keys.get(index) : Integer.toString(index);
  }

  /** The last value under each key. */
  Map<String, JsonValue> members() {
    Map<String, JsonValue> members = new LinkedHashMap<>();
    for (int i = 0; i < children().size(); i++) {
      members.put(keyAt(i), children().get(i));
    }
    return members;
  }

  /** All values under a key. */
  List<JsonValue> all(String key) {
    List<JsonValue> found = new ArrayList<>(1);
    for (int i = 0; i < children().size(); i++) {
      if (keyAt(i).equals(key)) {
        found.add(children().get(i));
      }
    }
    return found;
  }

  /** The last value under a key, as JavaScript would have it. */
  JsonValue get(String key) {
    for (int i = children().size() - 1; i >= 0; i--) {
      if (keyAt(i).equals(key)) {
        return children().get(i);
      }
    }
    return ABSENT;
  }

  @Nullable Attribute firstOf(List<String> wanted) {
    for (String key : wanted) {
      Attribute value = get(key).asAttribute();
      if (value != null) {
        return value;
      }
    }
    return null;
  }

  /** A scalar as it is, and a list with commas between its items. Null for anything else. */
  @Nullable Attribute asAttribute() {
    return isList() ? Attributes.text(joined()) : scalar;
  }

  /** Brackets inside the list stay, since networkx writes a tuple that names a vertex as a list. */
  private String joined() {
    StringBuilder text = new StringBuilder();
    Deque<Object> open = new ArrayDeque<>(List.of(this));
    while (!open.isEmpty()) {
      Object next = open.pop();
      if (!(next instanceof JsonValue value)) {
        text.append(next);
      } else if (value.items == null) {
        text.append(value.scalar == null ? "null" : value.scalar.getValue());
      } else {
        text.append(value.isList() ? '[' : '{');
        open.push(value.isList() ? ']' : '}');
        for (int i = value.items.size() - 1; i >= 0; i--) {
          open.push(value.items.get(i));
          open.push((i == 0 ? "" : ",") + (value.isList() ? "" : value.keyAt(i) + ","));
        }
      }
    }
    return text.substring(1, text.length() - 1);
  }

  /** The members as attributes, with dotted names for those of inner objects. */
  Map<String, Attribute> attributes(Predicate<String> leftOut) {
    Map<String, Attribute> attributes = new LinkedHashMap<>();
    flatten("", 1, leftOut, attributes);
    return attributes;
  }

  private void flatten(
      String prefix, int depth, Predicate<String> leftOut, Map<String, Attribute> into) {
    for (int i = 0; i < children().size() && into.size() <= Limits.ATTRIBUTES; i++) {
      JsonValue member = children().get(i);
      if (leftOut.test(keyAt(i))) {
        continue;
      }
      if (member.isObject() && isList() && i == 2) {
        // The third of [source, target, {...}] holds the edge's attributes.
        member.flatten("", depth, key -> false, into);
      } else if (member.isObject() && depth < DEEPEST) {
        member.flatten(Attributes.prefixOf(prefix + keyAt(i)), depth + 1, key -> false, into);
      } else {
        Attribute value = member.asAttribute();
        if (value != null) {
          into.put(prefix + keyAt(i), value);
        }
      }
    }
  }
}
