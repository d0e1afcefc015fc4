package dev.fash.internal.io.json;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jgrapht.nio.Attribute;

/**
 * Guesses the {@code jq} filter that turns JSON of an unknown shape into a plain list of edges. In
 * each collection of entries, it takes the two fields whose values have most names in common.
 */
final class Conversion {
  /** The guess looks at so many entries, fields and collections, whatever the size of the file. */
  private static final int SAMPLE = 200;

  private static final int MOST_FIELDS = 30;

  /** A deeper collection is likely one branch of a tree, and so only a part of the graph. */
  private static final int DEEPEST = 2;

  /** A key that is safe between the single quotes of a shell. */
  private static final Pattern KEY = Pattern.compile("[\\w .@/$:-]{1,60}");

  private record Place(String path, JsonValue value, int depth) {}

  /** By the filter that gives them from an entry, the names in each field. */
  private final Map<String, Set<String>> fields = new LinkedHashMap<>();

  /** By the same filter, the entries that have the field. */
  private final SetMultimap<String, Integer> holders = HashMultimap.create();

  private int entryNumber;

  private String best = "[.EDGES[] | {source: .FROM, target: .TO}]";
  private int bestScore;

  private Conversion() {}

  static String guess(JsonValue top) {
    Conversion conversion = new Conversion();
    List<Place> places = new ArrayList<>(List.of(new Place("", top, 0)));
    for (int i = 0; i < Math.min(places.size(), SAMPLE); i++) {
      Place place = places.get(i);
      conversion.tryEntries(place);
      JsonValue value = place.value();
      for (int k = 0;
          value.isObject()
              && place.depth() < DEEPEST
              && k < Math.min(value.children().size(), MOST_FIELDS);
          k++) {
        if (KEY.matcher(value.keyAt(k)).matches()) {
          places.add(
              new Place(
                  place.path() + step(value.keyAt(k)), value.children().get(k), place.depth() + 1));
        }
      }
    }
    return "jq '" + conversion.best + "'";
  }

  private static String step(String key) {
    return key.matches("[A-Za-z_]\\w*") ? "." + key : ".\"" + key + "\"";
  }

  private void tryEntries(Place place) {
    JsonValue all = place.value();
    fields.clear();
    holders.clear();
    String entry = all.isObject() ? ".value" : "";
    for (int i = 0; i < Math.min(all.children().size(), SAMPLE); i++) {
      JsonValue item = all.children().get(i);
      entryNumber = i;
      if (all.isObject()) {
        note(".key", all.keyAt(i));
        noteNames(entry, item);
      }
      for (int k = 0; item.isObject() && k < Math.min(item.children().size(), MOST_FIELDS); k++) {
        if (KEY.matcher(item.keyAt(k)).matches()) {
          noteNames(entry + step(item.keyAt(k)), item.children().get(k));
        }
      }
    }
    String entries =
        all.isObject()
            ? (place.path().isEmpty() ? "" : place.path() + " | ") + "to_entries[]"
            : (place.path().isEmpty() ? "." : place.path()) + "[]";
    // A field that only one entry has is a name among the keys, and no column.
    List<String> filters =
        fields.keySet().stream().filter(filter -> holders.get(filter).size() > 1).toList();
    for (int source = 0; source < filters.size(); source++) {
      for (int target = 0; target < filters.size(); target++) {
        int score =
            Sets.intersection(
                    fields.getOrDefault(filters.get(source), Set.of()),
                    fields.getOrDefault(filters.get(target), Set.of()))
                .size();
        // The source of an entry is one name, and its targets may be several.
        if (source != target && !filters.get(source).contains("[]") && score > bestScore) {
          bestScore = score;
          best =
              "["
                  + entries
                  + " | {source: "
                  + filters.get(source)
                  + ", target: "
                  + filters.get(target)
                  + "} | select(.target != null)]";
        }
      }
    }
  }

  /** A field holds a name, a list of names, a list of objects with a name, or names as its keys. */
  private void noteNames(String filter, JsonValue value) {
    if (value.scalar() != null) {
      note(filter, value.scalar().getValue());
    }
    for (int i = 0; i < Math.min(value.children().size(), SAMPLE); i++) {
      JsonValue item = value.children().get(i);
      if (value.isObject()) {
        note("(" + filter + " | objects | keys[])", value.keyAt(i));
      } else if (item.scalar() != null) {
        note(filter + "[]?", item.scalar().getValue());
      }
      for (int k = 0;
          value.isList() && item.isObject() && k < Math.min(item.children().size(), MOST_FIELDS);
          k++) {
        Attribute name = item.children().get(k).scalar();
        if (name != null && KEY.matcher(item.keyAt(k)).matches()) {
          note(filter + "[]?" + step(item.keyAt(k)), name.getValue());
        }
      }
    }
  }

  private void note(String filter, String name) {
    if (fields.size() < 2 * MOST_FIELDS || fields.containsKey(filter)) {
      fields.computeIfAbsent(filter, absent -> new HashSet<>()).add(name);
      holders.put(filter, entryNumber);
    }
  }
}
