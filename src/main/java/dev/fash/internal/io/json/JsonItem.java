package dev.fash.internal.io.json;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jgrapht.nio.Attribute;
import org.jspecify.annotations.Nullable;

/**
 * An item of a list at the top of a JSON file.
 *
 * @param scalar its value, if it is a string, number or boolean
 * @param fields otherwise what it holds: an object's members, or a list's items by index from 0
 */
record JsonItem(@Nullable Attribute scalar, Map<String, Attribute> fields, int line) {
  /** The first of these fields that it has. */
  @Nullable Attribute firstOf(List<String> names) {
    return names.stream().map(fields::get).filter(Objects::nonNull).findFirst().orElse(null);
  }
}
