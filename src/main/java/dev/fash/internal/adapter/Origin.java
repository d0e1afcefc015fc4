package dev.fash.internal.adapter;

import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * What the files that a graph was read from say about its vertices. Both parts go by id.
 *
 * @param displayNames gives the label where an id is opaque, and otherwise the id
 * @param classes the vertices that were read from class files. It is worked out on demand
 */
public record Origin(
    UnaryOperator<String> displayNames, Supplier<Map<String, ClassFacts>> classes) {
  static final Origin UNKNOWN = new Origin(id -> id, Map::of);
}
