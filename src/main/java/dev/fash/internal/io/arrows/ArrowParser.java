package dev.fash.internal.io.arrows;

import static dev.fash.internal.io.source.Diagnostics.quote;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Splitter;
import dev.fash.internal.io.doubts.Doubt;
import dev.fash.internal.io.doubts.Reason;
import dev.fash.internal.io.model.Notation;
import dev.fash.internal.io.model.ParsedGraph;
import dev.fash.internal.io.rows.DecimalMarks;
import dev.fash.internal.io.rows.Fields;
import dev.fash.internal.io.rows.Line;
import dev.fash.internal.io.rows.PythonDict;
import dev.fash.internal.io.rows.RowSplitter;
import dev.fash.internal.io.rows.Sample;
import dev.fash.internal.io.source.Message;
import dev.fash.internal.io.source.Remedy;
import dev.fash.internal.io.source.SourceText;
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
public final class ArrowParser {
  private static final Splitter WORDS = Splitter.on(ArrowRow.BLANK).omitEmptyStrings();
  private static final Message QUOTE_NAMES =
      Message.of("write each name in double quotes of its own, and one edge a row");

  /** What diagram languages put on an edge, and arrows of kinds that are not read. */
  private static final Pattern NO_NAME =
      Pattern.compile("^[>|]|(^|\\s)(<-|<=|--\\s|\u2190)|[<\u2190]$|-\\.$|\\s:|:\\s|\\s\\[|;|,$");

  private final ParsedGraph parsed;
  private final ArrowStyle style;
  private final DecimalMarks marks;

  private ArrowParser(ParsedGraph parsed, ArrowStyle style) {
    this.parsed = parsed;
    this.style = style;
    marks = new DecimalMarks(RowSplitter.BLANKS, parsed.diagnostics);
  }

  public static ParsedGraph read(Sample sample, SourceText text) throws IOException {
    ParsedGraph parsed = new ParsedGraph(Notation.ARROWS, sample.settings, sample.diagnostics);
    List<ArrowRow> rows = ArrowText.cut(ArrowText.sniff(sample).open(text, parsed), parsed);
    ArrowParser parser = new ArrowParser(parsed, new ArrowStyle(rows));
    for (ArrowRow row : rows) {
      parser.add(row.names().size() > 1 ? row : parser.splitAtBlank(row));
    }
    return parsed;
  }

  /** Adds an edge for each arrow of a chain, and for the last arrow one to each of its targets. */
  private void add(ArrowRow row) {
    int line = row.line();
    if (row.sources().stream()
        .skip(1)
        .anyMatch(name -> name.hasBlanks() && name.text().contains(", "))) {
      throw parsed.diagnostics.error(
          line,
          "a comma stands between two arrows; write one chain a row, or put the name in double"
              + " quotes");
    }
    int[] chain = row.sources().stream().mapToInt(name -> vertex(name, line)).toArray();
    String weight = style.weightAfter(row.last());
    if (chain.length > 1 && !(weight + row.attributes()).isEmpty()) {
      throw parsed.diagnostics.error(
          line,
          "a chain cannot have a weight; write one edge a row, or put a name that ends in a number"
              + " in double quotes");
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
      parsed.account.note(Reason.EXTRA_WORDS, line, quote(text));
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
      rest = blank < 0 ? "" : Line.trim(text.substring(blank));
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
      parsed.account.note(Reason.EXTRA_WORDS, line, quote(text));
      return List.of(ArrowRow.Name.bare(words.get(0)));
    } else if (!parsed.settings.settles(Doubt.ODD_NAME)
        && !NO_NAME.matcher(text).find()
        && words.stream().anyMatch(style.sources::contains)) {
      throw parsed.diagnostics.error(
          line,
          "the target %s has another vertex among its words; if it is one name, put it in double"
              + " quotes; if the words are targets, use %s; if they are columns, with the arrow as"
              + " the second, use %s",
          quote(text),
          Remedy.ADJACENCY,
          Remedy.COLUMNS);
    }
    return List.of(ArrowRow.Name.bare(text));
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
      parsed.account.quoted.set(vertex);
    }
    return vertex;
  }

  /**
   * Whether an unquoted name looks like the syntax of a diagram. The test is lenient for a single
   * word, which can hold almost anything, as "std::vector" and "a[0]" do.
   */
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
