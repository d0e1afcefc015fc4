package dev.fash.io;

import com.google.common.collect.Lists;
import dev.fash.internal.adapter.GivenGraph;
import dev.fash.internal.io.model.OutputGraph;
import dev.fash.internal.io.model.Table;
import dev.fash.internal.text.Numbers;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;

/**
 * Makes the table that is written for a graph, with its cut applied. If the graph was read from one
 * table, or from several with the same header, their rows come back in their order with each cell
 * as it was. Any other graph gets a column for each end, its weight and each attribute.
 */
final class OutputTables {
  private static final String MARK = "feedback";

  private final Table table;
  private final List<Table.Row> rows = new ArrayList<>();
  private final BitSet marked = new BitSet();

  private OutputTables(Table table) {
    this.table = table;
  }

  /** The file's own rows if those are all that its graph has, and otherwise as for any graph. */
  static Table of(GraphFile file, WriteOptions.Choices options) {
    OutputGraph checked = OutputGraphs.of(file, options);
    Graph<String, DefaultWeightedEdge> graph = file.getGraph();
    if (file.table == null || GivenGraph.of(graph).arrays() == null) {
      return of(checked);
    }
    OutputTables output = new OutputTables(file.table);
    Iterator<DefaultWeightedEdge> edges = graph.edgeSet().iterator();
    for (Table.Row row : file.table.rows()) {
      // The graph has the edges in the order of their rows, apart from those whose ends were not
      // asked for.
      if (row.vertices().stream().allMatch(graph::containsVertex)) {
        output.apply(row, row.isEdge() && options.cut.contains(edges.next()), options);
      }
    }
    return output.finish(checked);
  }

  private void apply(Table.Row row, boolean isCut, WriteOptions.Choices options) {
    if (row.vertices().stream().anyMatch(options::removes)) {
      return;
    }
    if (!isCut || options.action == CutAction.MARK) {
      add(row, isCut || !Collections.disjoint(options.vertices, row.vertices()));
    } else if (options.action == CutAction.REVERSE
        && !row.vertices().get(0).equals(row.vertices().get(1))) {
      List<String> cells = new ArrayList<>(row.cells());
      Collections.swap(cells, table.sourceColumn(), table.targetColumn());
      BitSet quoted = (BitSet) row.quoted().clone();
      quoted.set(table.sourceColumn(), row.quoted().get(table.targetColumn()));
      quoted.set(table.targetColumn(), row.quoted().get(table.sourceColumn()));
      add(new Table.Row(cells, quoted, Lists.reverse(row.vertices())), false);
    }
  }

  /**
   * A column for each end, the weight and each attribute. A vertex without an edge has an empty
   * target.
   */
  static Table of(OutputGraph graph) {
    Set<String> attributes = new LinkedHashSet<>();
    graph.edges().forEach(edge -> attributes.addAll(edge.attributes().keySet()));
    String weight = graph.weightName();
    List<String> header = new ArrayList<>(List.of("source", "target"));
    if (weight != null) {
      attributes.removeIf(weight::equalsIgnoreCase);
      header.add(unusedName(weight, header));
    }
    attributes.forEach(name -> header.add(unusedName(name, header)));
    OutputTables output = new OutputTables(new Table(header, ',', 0, 1, List.of()));
    Set<String> lone = new LinkedHashSet<>();
    Set<String> markedVertices = new HashSet<>();
    for (OutputGraph.Vertex vertex : graph.vertices()) {
      lone.add(vertex.name());
      markedVertices.addAll(vertex.cut() ? List.of(vertex.name()) : List.of());
    }
    for (OutputGraph.Edge edge : graph.edges()) {
      List<String> ends = List.of(edge.source(), edge.target());
      List<String> cells = new ArrayList<>(ends);
      if (weight != null) {
        cells.add(Numbers.exact(edge.weight()));
      }
      attributes.stream()
          .map(edge.attributes()::get)
          .forEach(value -> cells.add(value == null ? "" : value.getValue()));
      output.add(
          new Table.Row(cells, new BitSet(0), ends),
          edge.cut() || !Collections.disjoint(markedVertices, ends));
      ends.forEach(lone::remove);
    }
    lone.forEach(
        name ->
            output.add(
                new Table.Row(List.of(name), new BitSet(0), List.of(name)),
                markedVertices.contains(name)));
    return output.finish(graph);
  }

  private void add(Table.Row row, boolean isMarked) {
    marked.set(rows.size(), isMarked);
    rows.add(row);
  }

  /** Makes all rows equally wide, and adds the column of marks. */
  private Table finish(OutputGraph graph) {
    boolean marking = graph.marking() || graph.markingVertices();
    int width =
        Math.max(
            table.header().size(),
            rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0));
    for (int i = 0; i < rows.size(); i++) {
      Table.Row row = rows.get(i);
      rows.set(
          i,
          new Table.Row(
              widened(row.cells(), width, marking, String.valueOf(marked.get(i))),
              row.quoted(),
              row.vertices()));
    }
    List<String> header =
        table.header().isEmpty()
            ? List.of()
            : widened(table.header(), width, marking, unusedName(MARK, table.header()));
    return new Table(header, table.separator(), table.sourceColumn(), table.targetColumn(), rows);
  }

  private static List<String> widened(List<String> cells, int width, boolean marking, String mark) {
    List<String> all = new ArrayList<>(cells);
    all.addAll(Collections.nCopies(width - cells.size(), ""));
    all.addAll(marking ? List.of(mark) : List.of());
    return all;
  }

  private static String unusedName(String name, List<String> taken) {
    String unused = name;
    for (int number = 2; taken.stream().anyMatch(unused::equalsIgnoreCase); number++) {
      unused = name + number;
    }
    return unused;
  }
}
