package dev.fash.internal.io.table;

import static java.util.Objects.requireNonNull;

import dev.fash.internal.io.model.Attributes;
import dev.fash.internal.io.model.ParsedGraph;
import dev.fash.internal.io.source.Diagnostics;
import dev.fash.internal.io.source.Escapes;
import dev.fash.internal.io.source.InputException;
import dev.fash.internal.io.source.Remedy;
import dev.fash.internal.io.source.SourceText;
import java.io.IOException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jgrapht.nio.Attribute;

/** Reads an edge list. A row that is not plainly an edge is an error or gets a notice. */
public final class EdgeListReader {
  private static final Pattern MERMAID = Pattern.compile("(graph|flowchart) (TB|TD|BT|LR|RL)");

  private final ParsedGraph parsed;
  private final EdgeListLines lines;
  private final EdgeListLayout layout;
  private final DecimalMarks marks;
  private final int weightColumn;
  private int line;

  public EdgeListReader(SourceText text, ParsedGraph parsed) throws IOException {
    this.parsed = parsed;
    lines = new EdgeListLines(text, parsed);
    layout = lines.detectLayout();
    marks = new DecimalMarks(layout.separator(), parsed);
    EdgeListHeader header = layout.header();
    weightColumn =
        header == null || parsed.settings.unweighted() ? -1 : header.column(parsed.weights.name());
  }

  public void read() throws IOException {
    for (int i = 0; i < layout.titles(); i++) {
      String title = requireNonNull(lines.nextRow());
      parsed.diagnostics.notice(
          lines.number(), "a row was skipped as a title", Diagnostics.quote(title));
    }
    EdgeListHeader header = layout.header();
    if (header != null) {
      lines.nextRow();
      checkHeader(header);
    }
    RowSplitter splitter = new RowSplitter(layout.separator(), header == null);
    RowSplitter.Lines more = lines::nextLine;
    for (String row = lines.nextRow(); row != null; row = lines.nextRow()) {
      line = lines.number();
      List<String> fields = splitter.split(row, more);
      String fault = splitter.fault();
      if (fault != null) {
        throw parsed.diagnostics.error(line, fault);
      } else if (splitter.cutComment()) {
        parsed.diagnostics.notice(
            line,
            "the text after ' # ' was skipped as a comment; if it is part of a name, quote the name");
      }
      while (fields.size() > (lines.escaped() ? 2 : 0) && fields.get(fields.size() - 1).isEmpty()) {
        fields.remove(fields.size() - 1);
      }
      if (fields.size() == 2 && fields.get(1).contains(" #") && !row.endsWith("\"")) {
        parsed.diagnostics.notice(
            line, "the text after '#' was read as part of a name", Diagnostics.quote(row));
      }
      if (header != null && !fields.isEmpty()) {
        addByName(fields, header);
      } else if (!fields.isEmpty()) {
        addByPosition(fields, row);
      }
    }
    if (parsed.edgeCount() == 0) {
      parsed.diagnostics.notice(0, "the list has no edges");
    }
  }

  private void checkHeader(EdgeListHeader header) {
    Set<String> seen = new HashSet<>();
    for (String name : header.names()) {
      if (!name.isEmpty() && !seen.add(name)) {
        throw parsed.diagnostics.error(
            lines.number(), "two columns are named " + Diagnostics.quote(name));
      }
    }
    if (weightColumn < 0
        && !parsed.settings.unweighted()
        && parsed.settings.weightAttribute() != null) {
      throw parsed.diagnostics.error(
          lines.number(),
          "no column is named "
              + Diagnostics.quote(parsed.weights.name())
              + "; the header has "
              + Diagnostics.quote(String.join(", ", header.names())));
    }
  }

  private void addByName(List<String> fields, EdgeListHeader header) {
    if (fields.size() > header.names().size()) {
      throw parsed.diagnostics.error(
          line,
          "this row has "
              + fields.size()
              + " fields, but the header has "
              + header.names().size()
              + "; quote a field that holds the separator");
    } else if (fields.equals(header.names())) {
      parsed.diagnostics.notice(line, "a repeated header was skipped");
      return;
    }
    Map<String, Attribute> attributes = new LinkedHashMap<>();
    for (int i = 0; i < fields.size(); i++) {
      if (i != header.source()
          && i != header.target()
          && i != weightColumn
          && !fields.get(i).isEmpty()) {
        String name = header.names().get(i);
        attributes.put(name.isEmpty() ? "column" + (i + 1) : name, Attributes.text(fields.get(i)));
        if (parsed.edgeCount() == 0) {
          noticeUnusedNumbers(name, fields.get(i));
        }
      }
    }
    Attribute type = Attributes.find(attributes, "type");
    if (type != null && type.getValue().equalsIgnoreCase("undirected")) {
      parsed.undirected("edge", line);
    }
    add(
        field(fields, header.source()),
        field(fields, header.target()),
        weight(field(fields, weightColumn)),
        attributes);
  }

  private void noticeUnusedNumbers(String column, String value) {
    if (weightColumn < 0
        && !parsed.settings.unweighted()
        && !column.matches("(?i)id|")
        && EdgeListLayout.isWeight(value)) {
      parsed.diagnostics.notice(
          line,
          "a column of numbers is not used as weights unless "
              + Remedy.WEIGHT_ATTRIBUTE
              + " names it",
          Diagnostics.quote(column));
    }
  }

  private void addByPosition(List<String> fields, String row) {
    if (fields.size() > 2 && layout.separator() == RowSplitter.BLANKS) {
      if (fields.get(1).equals("--")) {
        parsed.undirected("edge", line);
        fields.remove(1);
      } else if (EdgeListLayout.isArrow(fields.get(1))) {
        fields.remove(1);
      } else if (fields.get(1).startsWith("<-")) {
        throw notAnEdge(row);
      }
    }
    if (parsed.edgeCount() <= EdgeListLayout.MAX_TITLES && fields.size() >= 2 && !lines.escaped()) {
      if (parsed.edgeCount() == 0) {
        checkFirstRow(fields, row);
      }
      if (EdgeListHeader.of(fields.subList(0, 2)) != null) {
        parsed.diagnostics.notice(
            line, "a row like a header was read as an edge", Diagnostics.quote(row));
      }
    }
    String third = field(fields, 2);
    if (fields.size() < 2 || row.endsWith("{") || row.endsWith("[")) {
      throw notAnEdge(row);
    } else if (fields.size() == 3 && third.startsWith("{")) {
      Map<String, Attribute> attributes = PythonDict.parse(third, line, parsed.diagnostics);
      add(fields.get(0), fields.get(1), parsed.weights.of(attributes, line), attributes);
      return;
    } else if (fields.size() > 2 && parsed.settings.unweighted()) {
      if (fields.size() > 3 || !EdgeListLayout.isWeight(third)) {
        parsed.diagnostics.notice(
            line, "the fields after the second were ignored", Diagnostics.quote(row));
      }
    } else if (fields.size() > 3) {
      throw parsed.diagnostics.error(
          line,
          "expected source, target and weight, found "
              + fields.size()
              + " fields in "
              + Diagnostics.quote(row)
              + "; quote names that hold the separator, add a header with source and target, or use "
              + Remedy.UNWEIGHTED);
    } else if (!third.isEmpty() && !parsed.weights.name().equalsIgnoreCase("weight")) {
      throw parsed.diagnostics.error(
          line,
          "no column is named "
              + Diagnostics.quote(parsed.weights.name())
              + ", since there is no header");
    }
    add(fields.get(0), fields.get(1), weight(third), Map.of());
  }

  /** The first row may be a header that was not recognised, or the start of another format. */
  private void checkFirstRow(List<String> fields, String row) {
    String third = field(fields, 2);
    if (MERMAID.matcher(row).matches()) {
      throw parsed.diagnostics.error(line, "this is a Mermaid diagram, not an edge list");
    } else if (EdgeListHeader.isIncomplete(fields)) {
      throw parsed.diagnostics.error(
          line, "the header " + Diagnostics.quote(row) + " needs both source and target");
    } else if (fields.size() == 3
        && !parsed.settings.unweighted()
        && !EdgeListLayout.isWeight(third)) {
      throw parsed.diagnostics.error(
          line,
          "the weight "
              + Diagnostics.quote(third)
              + " is not a number; if this row is a header,"
              + " name its columns source and target; to ignore weights, use "
              + Remedy.UNWEIGHTED);
    }
  }

  private InputException notAnEdge(String row) {
    String separator =
        layout.separator() == RowSplitter.BLANKS ? "spaces" : "'" + layout.separator() + "'";
    return parsed.diagnostics.error(
        line,
        "expected an edge list's source and target, separated by "
            + separator
            + ", found "
            + Diagnostics.quote(row));
  }

  private double weight(String field) {
    return parsed.weights.of(
        parsed.settings.unweighted() ? field : marks.toPoint(field, line), line);
  }

  private void add(String source, String target, double weight, Map<String, Attribute> attributes) {
    parsed.addEdge(
        vertex(source, "source"),
        vertex(target, "target"),
        weight,
        parsed.attributes.freeze(attributes),
        line);
  }

  private int vertex(String name, String role) {
    if (name.isEmpty() && !lines.escaped()) {
      throw parsed.diagnostics.error(line, "this row has no " + role);
    }
    return parsed.vertex(lines.escaped() ? Escapes.decode(name) : name);
  }

  private static String field(List<String> fields, int column) {
    return column >= 0 && column < fields.size() ? fields.get(column) : "";
  }
}
