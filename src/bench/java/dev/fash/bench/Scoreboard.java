package dev.fash.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Prints a line for each measurement, and at the end a summary for each family and algorithm. */
final class Scoreboard {
  private static final String LINE = "%-28s %8s %-8s %8s %12s %12s %-6s %10s %9s %7s  %s%n";

  /** The reference column that counts FASH's edges. All others are weights. */
  private static final String FASH = "fash";

  private record Row(Instance instance, Meter.Result result, double yardstick) {
    double ratio() {
      return result.millis() / yardstick;
    }

    double versus(String column) {
      double own = column.equals(FASH) ? result.cut().size() : result.cut().weight();
      double other = instance.references().get(column);
      return own == other ? 0 : 100 * (own - other) / other;
    }
  }

  private final Map<String, List<Row>> groups = new LinkedHashMap<>();

  Scoreboard() {
    print(
        LINE,
        "graph",
        "edges",
        "method",
        "cut",
        "weight",
        "bound",
        "",
        "ms",
        "/kosaraju",
        "B/edge",
        "");
  }

  void add(Instance instance, int edges, String method, Meter.Result result, double yardstick) {
    Row row = new Row(instance, result, yardstick);
    Contestant.Cut cut = result.cut();
    print(
        LINE,
        instance.name(),
        edges,
        method,
        cut.size() < 0 ? "" : cut.size(),
        number("%.0f", cut.weight()),
        number("%.0f", cut.bound()),
        cut.optimal() ? "proven" : "",
        number("%.1f", result.millis()),
        number("%.1f", row.ratio()),
        number("%.0f", result.bytesPerEdge()),
        cut.size() < 0 ? references(instance) : "");
    if (cut.size() >= 0) {
      groups.computeIfAbsent(instance.family() + ", " + method, key -> new ArrayList<>()).add(row);
    }
  }

  void summarize() {
    groups.forEach(
        (title, rows) -> {
          print(
              "%n%s: %d graphs, %d proven, %.0f ms in all, %.0f ms at most%n",
              title,
              rows.size(),
              rows.stream().filter(row -> row.result.cut().optimal()).count(),
              sum(rows, row -> row.result.millis()),
              rows.stream().mapToDouble(row -> row.result.millis()).max().orElseThrow());
          print(
              "  time / Kosaraju: %.1f summed, %.1f geometric mean, %.1f at most%n",
              sum(rows, row -> row.result.millis()) / sum(rows, Row::yardstick),
              Math.exp(sum(rows, row -> Math.log(row.ratio())) / rows.size()),
              rows.stream().mapToDouble(Row::ratio).max().orElseThrow());
          print(
              "  bound / weight: %.1f%% in the mean%n",
              sum(
                      rows,
                      row ->
                          row.result.cut().optimal()
                              ? 100
                              : 100 * row.result.cut().bound() / row.result.cut().weight())
                  / rows.size());
          rows.stream()
              .flatMap(row -> row.instance.references().keySet().stream())
              .distinct()
              .filter(column -> !column.equals(FASH) || title.endsWith(FASH))
              .forEach(column -> compare(rows, column));
        });
  }

  private static void compare(List<Row> all, String column) {
    List<Row> rows =
        all.stream().filter(row -> row.instance.references().containsKey(column)).toList();
    print(
        "  against %-10s %+.2f%% in the mean; below on %d, equal on %d, above on %d%n",
        column + ":",
        sum(rows, row -> row.versus(column)) / rows.size(),
        rows.stream().filter(row -> row.versus(column) < 0).count(),
        rows.stream().filter(row -> row.versus(column) == 0).count(),
        rows.stream().filter(row -> row.versus(column) > 0).count());
  }

  private static String references(Instance instance) {
    List<String> cells = new ArrayList<>();
    instance.references().forEach((name, value) -> cells.add(name + "=" + number("%.0f", value)));
    return String.join(" ", cells);
  }

  private static double sum(List<Row> rows, ToDoubleFunction<Row> value) {
    return rows.stream().mapToDouble(value).sum();
  }

  private static String number(String format, double value) {
    return Double.isNaN(value) ? "" : String.format(Locale.ROOT, format, value);
  }

  private static void print(String format, Object... values) {
    System.out.printf(Locale.ROOT, format, values);
  }
}
