package dev.fash.internal.io.adjacency;

import static dev.fash.internal.io.source.Diagnostics.quote;

import com.google.common.base.CharMatcher;
import dev.fash.internal.io.adjacency.AdjacencyLayout.Form;
import dev.fash.internal.io.model.Attributes;
import dev.fash.internal.io.model.ParsedGraph;
import dev.fash.internal.io.model.ReadSettings;
import dev.fash.internal.io.rows.Fields;
import dev.fash.internal.io.rows.Rows;
import dev.fash.internal.io.rows.Sample;
import dev.fash.internal.io.source.SourceText;
import java.io.IOException;
import java.util.List;
import java.util.regex.MatchResult;

/**
 * Reads an adjacency list, in which a row has a vertex and all its targets, such as {@code a: b,
 * c}. {@link AdjacencySniffer} first decides which {@link Form} the list has, and this class then
 * reads every row in that form. The forms that give each target a line of its own are left to
 * {@link TargetLines}.
 */
public final class AdjacencyParser {
  private static final CharMatcher QUOTES = CharMatcher.anyOf("'\"");

  private final Form form;
  private final Rows row;
  private final ParsedGraph parsed;

  private AdjacencyParser(Form form, Rows row, ParsedGraph parsed) {
    this.form = form;
    this.row = row;
    this.parsed = parsed;
  }

  public static ParsedGraph read(SourceText text, ReadSettings settings) throws IOException {
    AdjacencyLayout layout = AdjacencySniffer.sniff(new Sample(text, settings));
    ParsedGraph parsed = new ParsedGraph(layout, settings, text.diagnostics);
    Rows row = layout.rows().open(text, parsed);
    AdjacencyParser parser = new AdjacencyParser(layout.form(), row, parsed);
    if (layout.form() == Form.COUNTED) {
      TargetLines.readCounted(row, parsed);
    } else if (layout.form() == Form.INDENTED) {
      TargetLines.readIndented(row, parsed);
    } else if (layout.rows().isPrinted()) {
      while (row.next()) {
        parser.addPrinted();
      }
    } else {
      while (row.nextUnsplit()) {
        parser.add();
      }
    }
    row.finish(layout::namesIn, line -> false);
    return parsed;
  }

  /** A database prints the targets as an array in the second column. */
  private void addPrinted() {
    int source = source(Fields.at(row.fields, 0), true);
    for (String cell : row.fields.subList(1, row.fields.size())) {
      for (String name : cell.equals("NULL") ? List.<String>of() : itemsOf(cell)) {
        addEdge(source, vertex(QUOTES.trimFrom(name), true), "");
      }
    }
  }

  private void add() throws IOException {
    MatchResult mark = form == Form.MARKED ? AdjacencyRow.markIn(row.text) : null;
    row.split(mark == null ? row.text : AdjacencyRow.targetsIn(row.text, mark));
    List<String> names = row.fields;
    if (mark == null && Fields.trimmed(names).isEmpty()) {
      parsed.account.skip(row.line);
      return;
    }
    boolean bracketed = mark != null && AdjacencyRow.hasBracketedTargets(row.text, mark);
    int source =
        mark == null
            ? source(names.get(0), row.isQuoted(0))
            : source(AdjacencyRow.sourceIn(row.text, mark), false);
    for (int i = mark == null ? 1 : 0; i < names.size(); i += form == Form.WEIGHTED ? 2 : 1) {
      for (String name : form == Form.LISTED ? itemsOf(names.get(i)) : List.of(names.get(i))) {
        if (!name.isEmpty()) {
          boolean inQuotes = form == Form.LISTED || (bracketed && name.startsWith("'"));
          addEdge(
              source,
              vertex(inQuotes ? QUOTES.trimFrom(name) : name, row.isQuoted(i)),
              form == Form.WEIGHTED ? Fields.at(names, i + 1) : "");
        }
      }
    }
  }

  private static List<String> itemsOf(String cell) {
    return AdjacencyRow.CELL_ITEMS.splitToList(AdjacencyRow.unbracketed(cell));
  }

  private void addEdge(int source, int target, String weight) {
    if (form == Form.WEIGHTED && !Fields.isNumber(weight)) {
      throw row.error(
          "in the first rows a weight follows each target, but none follows %s",
          quote(parsed.name(target)));
    }
    parsed.addEdge(source, target, parsed.weights.of(weight, row.line), Attributes.NONE, row.line);
  }

  private int source(String name, boolean quoted) {
    if (name.isEmpty()) {
      throw row.error("this row has no source");
    }
    return vertex(name, quoted);
  }

  private int vertex(String name, boolean quoted) {
    boolean syntax =
        name.startsWith("{")
            || name.equals("-")
            || name.equals("--")
            || name.contains("->")
            || Fields.isArrow(name);
    if (name.equals("\\") && !quoted) {
      throw row.error("this row goes on in the next line; join the lines that end in a backslash");
    } else if (syntax && !quoted) {
      throw row.error(
          "expected a vertex and its targets, found %s;"
              + " if that is a name, put it in double quotes",
          quote(name));
    }
    return parsed.vertex(name, row.line);
  }
}
