package dev.fash.internal.io.table;

import static dev.fash.internal.io.source.Diagnostics.quote;

import com.google.common.collect.Iterables;
import dev.fash.internal.io.model.ParsedGraph;
import dev.fash.internal.io.model.ReadSettings;
import dev.fash.internal.io.rows.Fields;
import dev.fash.internal.io.source.Limits;
import dev.fash.internal.io.source.Message;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Which columns of a table hold what.
 *
 * @param names those of the header, or none
 * @param weight the column of the weights, or -1
 */
record Columns(List<String> names, int source, int target, int weight) {
  /** As the caller has chosen them, or else as the header tells. */
  static Columns of(List<String> names, int line, ParsedGraph parsed, Supplier<Message> advice) {
    Set<String> seen = new HashSet<>();
    for (String name : names) {
      if (!name.isEmpty() && !seen.add(name)) {
        throw parsed.diagnostics.error(line, "two columns are named %s", quote(name));
      }
    }
    ReadSettings settings = parsed.settings;
    List<Integer> chosen =
        new ArrayList<>(
            settings.columns().stream()
                .map(column -> require(names, column, line, parsed))
                .toList());
    if (chosen.isEmpty()) {
      chosen.addAll(endsOf(names, line, parsed, advice));
    } else if (new HashSet<>(chosen).size() < chosen.size()) {
      throw parsed.diagnostics.error(line, "one column is chosen twice");
    }
    int weight = -1;
    if (!settings.unweighted() && chosen.size() > 2) {
      weight = chosen.get(2);
    } else if (!settings.unweighted()) {
      weight =
          settings.weightAttribute() == null
              ? indexOf(names, parsed.weights.name())
              : named(names, parsed.weights.name(), line, parsed);
      weight = settings.columnsStated() && chosen.contains(weight) ? -1 : weight;
    }
    // R writes no name above its index column. If a column lies beyond the header, the names
    // are probably shifted, and so are not used.
    return new Columns(
        Collections.max(chosen) < names.size() ? names : List.of(),
        chosen.get(0),
        chosen.get(1),
        weight);
  }

  /** Any other table has too many columns to guess: its first may be a key, a date or an index. */
  private static List<Integer> endsOf(
      List<String> names, int line, ParsedGraph parsed, Supplier<Message> advice) {
    EdgeListHeader known = EdgeListHeader.of(names);
    if (known != null) {
      return List.of(known.source(), known.target());
    } else if (names.size() == 2 && !EdgeListHeader.isIncomplete(names)) {
      return List.of(0, 1);
    } else if (names.size() == 3
        && !names.get(0).isEmpty()
        && names.get(2).equalsIgnoreCase(parsed.weights.name())) {
      return List.of(0, 1);
    }
    throw parsed.diagnostics.error(
        line,
        "the header %s does not name a source and a target; %s",
        quote(String.join(", ", names)),
        advice.get());
  }

  private static int require(List<String> names, String column, int line, ParsedGraph parsed) {
    return Fields.isCount(column)
        ? Integer.parseInt(column) - 1
        : named(names, column, line, parsed);
  }

  private static int named(List<String> names, String name, int line, ParsedGraph parsed) {
    int index = indexOf(names, name);
    if (index < 0) {
      throw parsed.diagnostics.error(
          line,
          "no column is named %s%s",
          quote(name),
          names.isEmpty()
              ? ", since there is no header"
              : "; the header has " + quote(String.join(", ", names)));
    }
    return index;
  }

  /** The column of that name in any letter case, or -1. The exact case wins. */
  static int indexOf(List<String> names, String name) {
    return names.contains(name)
        ? names.indexOf(name)
        : Iterables.indexOf(names, name::equalsIgnoreCase);
  }

  /** The name of the attribute that a column becomes. */
  String nameOf(int column) {
    return Fields.at(names, column).isEmpty() ? "column" + (column + 1) : names.get(column);
  }

  /** The fewest fields that a row can have. */
  int leastWidth() {
    return Math.max(source, target) + 1;
  }

  int mostWidth() {
    return names.isEmpty() ? Limits.ATTRIBUTES : names.size();
  }
}
