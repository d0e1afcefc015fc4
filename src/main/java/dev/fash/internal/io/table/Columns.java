package dev.fash.internal.io.table;

import static dev.fash.internal.io.source.Diagnostics.quote;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Iterables;
import dev.fash.internal.io.model.ReadSettings;
import dev.fash.internal.io.rows.Fields;
import dev.fash.internal.io.rows.Sample;
import dev.fash.internal.io.source.Limits;
import dev.fash.internal.io.source.Remedy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Says which columns of a table hold the source, the target and the weight. Every other column
 * becomes an attribute of the edge. Two columns may have the same name, unless that name chooses
 * one of those three. The second column of a name then becomes an attribute such as {@code
 * column7}.
 *
 * @param names those of the header, or none
 * @param weight the column of the weights, or -1
 */
public record Columns(List<String> names, int source, int target, int weight) {
  /**
   * The columns that the caller has chosen, or else those that the header names, or else the first
   * three.
   */
  static Columns of(List<String> names, int line, Sample sample, TableShape shape) {
    ReadSettings settings = sample.settings;
    if (names.isEmpty() && !settings.columnsStated()) {
      return new Columns(names, 0, 1, 2);
    }
    List<Integer> chosen = new ArrayList<>();
    for (String column : settings.columns()) {
      chosen.add(
          Fields.isCount(column)
              ? Integer.parseInt(column) - 1
              : named(names, column, line, sample));
    }
    if (chosen.isEmpty()) {
      chosen.addAll(usualEnds(names, line, sample, shape));
    } else if (new HashSet<>(chosen).size() < chosen.size()) {
      throw sample.diagnostics.error(line, "one column is chosen twice");
    }
    int weight = -1;
    if (!settings.unweighted() && chosen.size() > 2) {
      weight = chosen.get(2);
    } else if (!settings.unweighted()
        && (settings.weightAttribute() != null || indexOf(names, "weight") >= 0)) {
      weight = named(names, settings.weightName(), line, sample);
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

  /**
   * Finds the source and target in a header if the caller has not chosen them. The header must have
   * known words such as "from" and "to", or two columns, or two columns and the weight. Any other
   * table is refused, since its first column may be a key, a date or an index.
   */
  private static List<Integer> usualEnds(
      List<String> names, int line, Sample sample, TableShape shape) {
    EdgeListHeader known = EdgeListHeader.of(names);
    if (known != null) {
      return List.of(
          named(names, names.get(known.source()), line, sample),
          named(names, names.get(known.target()), line, sample));
    } else if (names.size() == 2 && !EdgeListHeader.isIncomplete(names)) {
      return List.of(0, 1);
    } else if (names.size() == 3
        && !names.get(0).isEmpty()
        && names.get(2).equalsIgnoreCase(sample.settings.weightName())) {
      return List.of(0, 1);
    }
    throw sample.diagnostics.error(
        line,
        "the header %s does not name a source and a target; %s",
        quote(String.join(", ", names)),
        shape.advice());
  }

  /** Two columns may have one name, as long as nothing is chosen by that name. */
  private static int named(List<String> names, String name, int line, Sample sample) {
    int index = indexOf(names, name);
    if (index < 0) {
      throw sample.diagnostics.error(
          line,
          "no column is named %s%s",
          quote(name),
          names.isEmpty()
              ? ", since there is no header"
              : "; the header has " + quote(String.join(", ", names)));
    } else if (names.lastIndexOf(names.get(index)) > index) {
      throw sample.diagnostics.error(
          line,
          "two columns are named %s; choose by number, with %s and %s",
          quote(name),
          Remedy.COLUMNS,
          Remedy.HEADER);
    }
    return index;
  }

  /** The column of that name in any letter case, or -1. The exact case wins. */
  static int indexOf(List<String> names, String name) {
    return names.contains(name)
        ? names.indexOf(name)
        : Iterables.indexOf(names, name::equalsIgnoreCase);
  }

  /** The name of the attribute that a column becomes. Only the first column of a name gets it. */
  String nameOf(int column) {
    String name = Fields.at(names, column);
    return name.isEmpty() || names.indexOf(name) < column ? "column" + (column + 1) : name;
  }

  /**
   * The source's or target's column if this column is named like it, as "Dep2" is like "Dep1";
   * otherwise -1. Such a column may hold more edges.
   */
  int twinOf(int column) {
    CharMatcher numbering = CharMatcher.anyOf("0123456789 _.#");
    String stem = numbering.trimTrailingFrom(Fields.at(names, column));
    return IntStream.of(target, source)
        .filter(
            end ->
                !stem.isEmpty()
                    && stem.equalsIgnoreCase(numbering.trimTrailingFrom(Fields.at(names, end))))
        .findFirst()
        .orElse(-1);
  }

  /** The source and the target in a row. */
  public List<String> endsOf(List<String> fields) {
    return List.of(Fields.at(fields, source), Fields.at(fields, target));
  }

  /** The fewest fields that a row can have. */
  public int leastWidth() {
    return Math.max(source, target) + 1;
  }

  int mostWidth() {
    return names.isEmpty() ? Limits.ATTRIBUTES : names.size();
  }
}
