package dev.fash.internal.io.model;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ImmutableMap;
import dev.fash.internal.text.Phrases;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jgrapht.nio.Attribute;
import org.jgrapht.nio.DefaultAttribute;
import org.jspecify.annotations.Nullable;

/**
 * Builds immutable attribute maps. A large file repeats the same few names, values and whole maps
 * on many edges, so {@link #freeze} looks each up in a pool and shares it. A pool is emptied when
 * it is full, so that a file without repeats does not fill the memory.
 */
public final class Attributes {
  /** The one empty map. Guava's would load some fifty classes for a file that has no attributes. */
  public static final Map<String, Attribute> NONE = Collections.emptyMap();

  /** The attribute of a class that says which jar or module it came from. */
  public static final String MODULE = "module";

  private static final int LONGEST_PREFIX = 256;
  private static final int POOL_SIZE = 4096;

  /** DOT's attributes for the tail of an edge, each followed by its twin for the head. */
  private static final List<String> TWINS =
      List.of(
          "tailport",
          "headport",
          "ltail",
          "lhead",
          "taillabel",
          "headlabel",
          "sametail",
          "samehead");

  private final Map<String, String> names = new HashMap<>();
  private final Map<Attribute, Attribute> values = new HashMap<>();
  private final Map<Map<String, Attribute>, Map<String, Attribute>> maps = new HashMap<>();

  public static Attribute text(String value) {
    return DefaultAttribute.createAttribute(value);
  }

  public static boolean isTrue(@Nullable Attribute flag) {
    return flag != null
        && (flag.getValue().equalsIgnoreCase("true") || flag.getValue().equals("1"));
  }

  public static boolean isFalse(@Nullable Attribute flag) {
    return flag != null
        && (flag.getValue().equalsIgnoreCase("false") || flag.getValue().equals("0"));
  }

  /**
   * What the names of an inner object's members start with. Each repeats it, so a long one is
   * shortened.
   */
  public static String prefixOf(String name) {
    return Phrases.withoutMiddle(name, LONGEST_PREFIX) + ".";
  }

  /** A mutable copy for the edge turned round. What belongs to one end stays at that end. */
  public static Map<String, Attribute> ofTurnedEdge(Map<String, Attribute> attributes) {
    Map<String, Attribute> turned = new LinkedHashMap<>();
    attributes.forEach(
        (name, value) ->
            turned.put(TWINS.contains(name) ? TWINS.get(TWINS.indexOf(name) ^ 1) : name, value));
    return turned;
  }

  /** Looks a name up in any letter case; the exact case wins. */
  public static @Nullable Attribute find(Map<String, Attribute> attributes, String name) {
    String key = findKey(attributes, name);
    return key == null ? null : attributes.get(key);
  }

  static @Nullable String findKey(Map<String, Attribute> attributes, String name) {
    if (attributes.containsKey(name)) {
      return name;
    }
    for (String key : attributes.keySet()) {
      if (key.strip().equalsIgnoreCase(name)) {
        return key;
      }
    }
    return null;
  }

  public Map<String, Attribute> freeze(Map<String, Attribute> attributes) {
    if (attributes.isEmpty()) {
      return NONE;
    }
    Map<String, Attribute> known = maps.get(attributes);
    if (known != null) {
      return known;
    }
    ImmutableMap.Builder<String, Attribute> copy =
        ImmutableMap.builderWithExpectedSize(attributes.size());
    attributes.forEach((name, value) -> copy.put(share(names, name), share(values, value)));
    return share(maps, copy.build());
  }

  /** Lays one frozen map over another. */
  public Map<String, Attribute> merge(Map<String, Attribute> under, Map<String, Attribute> over) {
    if (under.isEmpty() || over.isEmpty()) {
      return over.isEmpty() ? under : over;
    }
    Map<String, Attribute> merged = new LinkedHashMap<>(under);
    merged.putAll(over);
    return freeze(merged);
  }

  private static <T> T share(Map<T, T> pool, T value) {
    if (pool.size() == POOL_SIZE) {
      pool.clear();
    }
    return requireNonNullElse(pool.putIfAbsent(value, value), value);
  }
}
