package dev.fash.internal.io.arrows;

import static dev.fash.internal.io.source.Diagnostics.quote;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Splitter;
import dev.fash.internal.io.model.ListSigns;
import dev.fash.internal.io.model.ParsedGraph;
import dev.fash.internal.io.rows.DecimalMarks;
import dev.fash.internal.io.rows.Fields;
import dev.fash.internal.io.rows.PythonDict;
import dev.fash.internal.io.rows.RowSource;
import dev.fash.internal.io.rows.RowSplitter;
import dev.fash.internal.io.source.Doubt;
import dev.fash.internal.io.source.Message;
import dev.fash.internal.io.source.Remedy;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jgrapht.nio.Attribute;

/**
 * Reads rows such as {@code a -> b -> c}, {@code Order Desk->Stock Room} and {@code a -> b 2.5}. It
 * takes three steps: {@link ArrowText} cuts the rows, {@link ArrowStyle} judges from all of them
 * what their ends mean, and this class makes the edges.
 */
public final class ArrowReader {
  private static final Splitter WORDS = Splitter.on(ArrowRow.BLANK).omitEmptyStrings();
  private static final Message QUOTE_NAMES =
      Message.of("write each name in double quotes of its own, and one edge a row");
  private static final Message CHOOSE_COLUMNS =
      Message.of("if they are columns, with the arrow as the second, use %s", Remedy.COLUMNS);

  /** What diagram languages put on an edge, and arrows of kinds that are not read. */
  private static final Pattern NO_NAME =
      Pattern.compile("^[>|]|(^|\\s)(<-|<=|--\\s|\u2190)|[<\u2190]$|-\\.$|\\s:|:\\s|\\s\\[|;|,$");

  private final ParsedGraph parsed;
  private final ArrowStyle style;
  private final DecimalMarks marks;

  private ArrowReader(ParsedGraph parsed, ArrowStyle style) {
    this.parsed = parsed;
    this.style = style;
    marks = new DecimalMarks(RowSplitter.BLANKS, parsed);
  }

  public static void read(RowSource source, ParsedGraph parsed) throws IOException {
    List<ArrowRow> rows = ArrowText.rowsOf(source, parsed);
    ArrowReader reader = new ArrowReader(parsed, new ArrowStyle(rows));
    for (ArrowRow row : rows) {
      reader.add(row.names().size() > 1 ? row : reader.splitAtBlank(row));
    }
    source.skipped.checkComments(RowSplitter.BLANKS, fields -> Fields.isArrow(fields.get(1)));
    ListSigns.doubtLackOfPaths(
        parsed, Doubt.NO_PATHS, Message.of("check that each vertex has one name"));
    ListSigns.doubtNames(parsed);
  }

  /** Adds an edge for each arrow of a chain, and for the last arrow one to each of its targets. */
  private void add(ArrowRow row) {
    int line = row.line();
    if (row.sources().stream()
        .skip(1)
        .anyMatch(name -> name.hasBlanks() && name.text().contains(", "))) {
      throw parsed.diagnostics.error(
          line,
          "a comma stands between two arrows; write one chain a row, or put the name in double quotes");
    }
    int[] chain = row.sources().stream().mapToInt(name -> vertex(name, line)).toArray();
    String weight = style.weightAfter(row.last());
    if (chain.length > 1 && !(weight + row.attributes()).isEmpty()) {
      throw parsed.diagnostics.error(
          line,
          "a chain cannot have a weight; write one edge a row, or put a name that ends in a number in double quotes");
    }
    Map<String, Attribute> attributes =
        row.attributes().isEmpty()
            ? Map.of()
            : parsed.attributes.freeze(
                PythonDict.parse(row.attributes(), line, parsed.diagnostics));
    for (int i = 1; i < chain.length; i++) {
      parsed.addEdge(chain[i - 1], chain[i], parsed.weights.absent(line), Map.of(), line);
    }
    for (ArrowRow.Name target : targetsIn(row.last(), weight, line)) {
      parsed.addEdge(
          chain[chain.length - 1],
          vertex(target, line),
          attributes.isEmpty() ? weightOf(weight, line) : parsed.weights.of(attributes, line),
          attributes,
          line);
    }
  }

  private double weightOf(String text, int line) {
    if (!parsed.settings.unweighted()) {
      return parsed.weights.of(marks.toPoint(text, line), line, QUOTE_NAMES);
    } else if (!text.isEmpty() && !Fields.isNumber(text)) {
      doubtIgnored(text, line);
    }
    return 1;
  }

  /** Finds the two names in a row of "a b" or "a -- b" that stands among the arrows. */
  private ArrowRow splitAtBlank(ArrowRow row) {
    ArrowRow.Name first = row.last();
    String rest = first.rest();
    if (rest == null) {
      String text = first.text();
      int blank =
          text.contains(" -- ")
              ? text.indexOf(" -- ")
              : style.spacedNames ? -1 : ArrowRow.BLANK.indexIn(text);
      rest = blank < 0 ? "" : RowSource.trim(text.substring(blank));
      first = ArrowRow.Name.bare(ArrowStyle.without(text, rest));
    }
    if (rest.startsWith("-- ")) {
      parsed.undirected("edge", row.line());
      rest = rest.substring("-- ".length());
    }
    ArrowRow.Name second = ArrowRow.nameOf(rest);
    String target = ArrowStyle.without(second.text(), ArrowStyle.numberAtEnd(second.text()));
    boolean tooManyWords =
        !style.spacedNames && !second.isQuoted() && ArrowRow.BLANK.matchesAnyOf(target);
    if (rest.isEmpty() || tooManyWords) {
      throw parsed.diagnostics.error(
          row.line(), "expected source -> target, found %s", quote(row.last().text()));
    }
    return new ArrowRow(List.of(first.withoutRest(), second), row.attributes(), row.line());
  }

  private List<ArrowRow.Name> targetsIn(ArrowRow.Name last, String weight, int line) {
    if (last.isQuoted()) {
      return List.of(last.withoutRest());
    }
    String text = ArrowStyle.without(last.text(), weight);
    if (style.commasMakeLists && text.contains(", ")) {
      parsed.diagnostics.notice(
          line, "names with commas between them were read as several targets", quote(text));
      return ArrowStyle.ITEMS.splitToStream(text).map(ArrowRow::nameOf).toList();
    } else if (style.spacedNames || ArrowRow.BLANK.matchesNoneOf(text)) {
      return List.of(ArrowRow.Name.bare(text));
    }
    // No source has a blank, so as one name this target would end every path through it.
    List<String> words = WORDS.splitToList(text);
    if (parsed.settings.unweighted()) {
      doubtIgnored(text, line);
      return List.of(ArrowRow.Name.bare(words.get(0)));
    } else if (!parsed.diagnostics.isSettled(Doubt.ODD_NAME)
        && !NO_NAME.matcher(text).find()
        && words.stream().anyMatch(style.sources::contains)) {
      throw parsed.diagnostics.error(
          line,
          "the target %s has another vertex among its words; if it is one name, put it in double"
              + " quotes; if the words are targets, use %s; %s",
          quote(text),
          Remedy.ADJACENCY,
          CHOOSE_COLUMNS);
    }
    return List.of(ArrowRow.Name.bare(text));
  }

  private void doubtIgnored(String text, int line) {
    parsed.diagnostics.doubt(
        Doubt.DROPPED_TEXT,
        line,
        "the words after a target's first were ignored",
        quote(text),
        "if they are part of its name, put that in double quotes; %s",
        CHOOSE_COLUMNS);
  }

  private int vertex(ArrowRow.Name name, int line) {
    String text = name.text();
    if (text.isEmpty() || !requireNonNullElse(name.rest(), "").isEmpty()) {
      throw parsed.diagnostics.error(
          line,
          "expected one name on each side of an arrow, found %s",
          quote(text + requireNonNullElse(name.rest(), "")));
    } else if (!name.isQuoted() && parsed.find(text) < 0 && isSyntax(name)) {
      throw parsed.diagnostics.error(
          line,
          "%s looks like the syntax of a diagram, and not like a name;"
              + " if these are statements of DOT, put digraph { } around them;"
              + " if it is a name, put it in double quotes",
          quote(text));
    }
    int vertex = parsed.vertex(text, line);
    if (name.isQuoted()) {
      parsed.quoted.set(vertex);
    }
    return vertex;
  }

  /** A single word can hold almost anything, as in "std::vector" and "a[0]". */
  private static boolean isSyntax(ArrowRow.Name name) {
    String text = name.text();
    if (!name.hasBlanks()) {
      return text.endsWith(";")
          || text.endsWith(",")
          || ((text.endsWith("<") || text.startsWith(">")) && text.length() > 1);
    }
    return NO_NAME.matcher(text).find();
  }
}
