package dev.fash.internal.io.arrows;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import dev.fash.internal.collect.IntList;
import dev.fash.internal.io.model.ListSigns;
import dev.fash.internal.io.model.ParsedGraph;
import dev.fash.internal.io.rows.DecimalMarks;
import dev.fash.internal.io.rows.Fields;
import dev.fash.internal.io.rows.PythonDict;
import dev.fash.internal.io.rows.RowSource;
import dev.fash.internal.io.rows.RowSplitter;
import dev.fash.internal.io.rows.Separators;
import dev.fash.internal.io.source.Diagnostics;
import dev.fash.internal.io.source.Limits;
import dev.fash.internal.io.source.Remedy;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jgrapht.nio.Attribute;

/**
 * Reads rows such as {@code a -> b -> c}, {@code Order Desk->Stock Room} and {@code a -> b 2.5}.
 *
 * <p>What follows the last arrow is ambiguous: "Room 2" is a name, or a name and a weight. The
 * names before arrows are not, so all rows are read first, and those names decide.
 */
public final class ArrowReader {
  private static final Splitter WORDS = Splitter.on(ArrowRow.BLANK).omitEmptyStrings();
  private static final Splitter ITEMS = Splitter.on(", ").trimResults();

  /** What diagram languages put on an edge, and arrows of kinds that are not read. */
  private static final Pattern NO_NAME =
      Pattern.compile("^[>|]|(^|\\s)(<-|<=|--\\s|\u2190)|[<\u2190]$|-\\.$|\\s:|:\\s|\\s\\[|;|,$");

  private final ParsedGraph parsed;
  private final DecimalMarks marks;
  private final List<ArrowRow> rows = new ArrayList<>();

  /** The names that stand before an arrow. */
  private final Set<String> sources = new HashSet<>();

  private boolean spacedNames;
  private boolean numbersAreWeights;
  private boolean commasMakeLists;

  private ArrowReader(ParsedGraph parsed) {
    this.parsed = parsed;
    marks = new DecimalMarks(RowSplitter.BLANKS, parsed);
  }

  /** Whether most of the first rows, after any titles, have an arrow. */
  public static boolean suits(RowSource source) {
    List<String> rows = source.sample.subList(titlesOf(source), source.sample.size());
    long arrows = rows.stream().filter(ArrowRow::hasArrow).count();
    if (2 * arrows <= rows.size() || rows.stream().anyMatch(ArrowRow::hasSpacedArrow)) {
      return 2 * arrows > rows.size();
    }
    // In "p->next,q" the arrow is part of a name. "Order Desk->Stock" has two words too, though.
    return Separators.ALL.stream()
        .filter(separator -> separator != RowSplitter.BLANKS || arrows < rows.size())
        .noneMatch(
            separator ->
                rows.stream().allMatch(row -> Fields.isEdge(RowSplitter.sample(row, separator))));
  }

  /** The rows above the first arrow. One of two words is an edge, as in a list without arrows. */
  private static int titlesOf(RowSource source) {
    int header = source.startsWithHeader() ? Math.min(1, source.sample.size()) : 0;
    return header
        + (int)
            source.sample.stream()
                .skip(header)
                .limit(RowSource.MOST_TITLES)
                .takeWhile(
                    row ->
                        !ArrowRow.hasArrow(row)
                            && !row.contains("<-")
                            && !Fields.isEdge(RowSplitter.sample(row, RowSplitter.BLANKS))
                            && !row.contains(" -- "))
                .count();
  }

  public static void read(RowSource source, ParsedGraph parsed) throws IOException {
    for (int titles = titlesOf(source); titles > 0; titles--) {
      source.skipped.title(requireNonNull(source.nextRow()), source.number(), false);
    }
    ArrowReader reader = new ArrowReader(parsed);
    reader.readRows(source);
    reader.judgeLastNames();
    reader.rows.forEach(reader::add);
    source.skipped.checkComments(RowSplitter.BLANKS, fields -> Fields.isArrow(fields.get(1)));
    if (!parsed.settings.formatStated()) {
      ListSigns.doubtLackOfPaths(
          parsed, "check that each vertex has one name, and confirm it with " + Remedy.EDGES);
    }
    ListSigns.doubtNames(parsed, Remedy.EDGES);
  }

  private void readRows(RowSource source) throws IOException {
    List<String> texts = new ArrayList<>();
    IntList lines = new IntList();
    for (String text = source.nextRow(); text != null; text = source.nextRow()) {
      lines.add(source.number());
      texts.add(withRestOfQuote(text, source));
      parsed.checkEdgeCount(texts.size(), source.number());
    }
    // A first name ends at its arrow whatever it holds, so it shows whether names have blanks.
    // Only a row with a '#' needs to know that before it is cut.
    spacedNames =
        texts.stream().anyMatch(text -> text.indexOf('#') >= 0)
            && texts.stream()
                .map(text -> ArrowRow.of(text, 0, true, parsed.diagnostics))
                .anyMatch(row -> row.names().size() > 1 && row.names().get(0).hasBlanks());
    for (int i = 0; i < texts.size(); i++) {
      ArrowRow row = ArrowRow.of(texts.set(i, ""), lines.get(i), spacedNames, parsed.diagnostics);
      rows.add(row);
      row.names().subList(0, row.names().size() - 1).forEach(name -> sources.add(name.text()));
    }
    spacedNames |=
        rows.stream()
            .anyMatch(
                row ->
                    row.names().subList(0, row.names().size() - 1).stream()
                        .anyMatch(ArrowRow.Name::hasBlanks));
  }

  private String withRestOfQuote(String start, RowSource source) throws IOException {
    if (!ArrowRow.hasOpenQuote(start)) {
      return start;
    }
    int line = source.number();
    StringBuilder text = new StringBuilder(start);
    for (int quotes = 1; quotes % 2 != 0; ) {
      String next = source.nextLine();
      if (next == null || text.length() > Limits.TOKEN_LENGTH) {
        throw parsed.diagnostics.error(line, "this quote is never closed");
      }
      text.append('\n').append(next);
      quotes += CharMatcher.is('"').countIn(next);
    }
    return text.toString();
  }

  /** Takes the reading under which more edges end where another begins. */
  private void judgeLastNames() {
    int evidence = 0;
    for (ArrowRow row : rows) {
      String text = row.last().isQuoted() ? "" : row.last().text();
      String number = numberAtEnd(text);
      if (!number.isEmpty()) {
        evidence += sources.contains(text) ? -1 : sources.contains(without(text, number)) ? 1 : 0;
      }
      commasMakeLists |=
          text.contains(", ") && ITEMS.splitToStream(text).anyMatch(sources::contains);
    }
    boolean allNumbered = rows.stream().noneMatch(row -> numberAtEnd(row.last().text()).isEmpty());
    boolean namesHaveNoNumbers = sources.stream().allMatch(name -> numberAtEnd(name).isEmpty());
    numbersAreWeights = !spacedNames || evidence > 0 || (allNumbered && namesHaveNoNumbers);
    commasMakeLists &= sources.stream().noneMatch(name -> name.contains(", "));
  }

  private static String numberAtEnd(String text) {
    int blank = ArrowRow.BLANK.lastIndexIn(text);
    return blank > 0 && text.charAt(blank - 1) != ',' && Fields.isNumber(text.substring(blank + 1))
        ? text.substring(blank + 1)
        : "";
  }

  private static String without(String text, String end) {
    return RowSource.trim(text.substring(0, text.length() - end.length()));
  }

  private void add(ArrowRow written) {
    ArrowRow row = written.names().size() > 1 ? written : withoutArrow(written);
    int line = row.line();
    List<ArrowRow.Name> before = row.names().subList(0, row.names().size() - 1);
    if (before.stream().skip(1).anyMatch(name -> name.hasBlanks() && name.text().contains(", "))) {
      throw parsed.diagnostics.error(
          line,
          "a comma stands between two arrows; write one chain a row, or put the name in double quotes");
    }
    int[] chain = before.stream().mapToInt(name -> vertex(name, line)).toArray();
    ArrowRow.Name last = row.last();
    String weight =
        last.rest() != null
            ? last.rest()
            : numbersAreWeights && !sources.contains(last.text()) ? numberAtEnd(last.text()) : "";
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
      parsed.addEdge(chain[i - 1], chain[i], parsed.weights.of("", line), Map.of(), line);
    }
    for (ArrowRow.Name target :
        last.isQuoted()
            ? List.of(new ArrowRow.Name(last.text(), ""))
            : targetsIn(without(last.text(), weight), line)) {
      parsed.addEdge(
          chain[chain.length - 1],
          vertex(target, line),
          attributes.isEmpty() ? weightOf(weight, line) : parsed.weights.of(attributes, line),
          attributes,
          line);
    }
  }

  private double weightOf(String text, int line) {
    if (parsed.settings.unweighted() && !text.isEmpty() && !Fields.isNumber(text)) {
      doubtIgnored(text, line);
    }
    return parsed.weights.of(
        parsed.settings.unweighted() ? text : marks.toPoint(text, line),
        line,
        "write each name in double quotes of its own, and one edge a row");
  }

  /** A row of "a b" or "a -- b" among the arrows. */
  private ArrowRow withoutArrow(ArrowRow row) {
    ArrowRow.Name first = row.last();
    String rest = first.rest();
    if (rest == null) {
      int blank =
          first.text().contains(" -- ")
              ? first.text().indexOf(" -- ")
              : spacedNames ? -1 : ArrowRow.BLANK.indexIn(first.text());
      rest = blank < 0 ? "" : RowSource.trim(first.text().substring(blank));
      first = new ArrowRow.Name(without(first.text(), rest), null);
    }
    if (rest.startsWith("-- ")) {
      parsed.undirected("edge", row.line());
      rest = rest.substring("-- ".length());
    }
    ArrowRow.Name second = ArrowRow.nameOf(rest);
    if (rest.isEmpty()
        || (!spacedNames
            && new ArrowRow.Name(without(second.text(), numberAtEnd(second.text())), second.rest())
                .hasBlanks())) {
      throw parsed.diagnostics.error(
          row.line(), "expected source -> target, found " + Diagnostics.quote(row.last().text()));
    }
    return new ArrowRow(
        List.of(new ArrowRow.Name(first.text(), first.isQuoted() ? "" : null), second),
        row.attributes(),
        row.line());
  }

  private List<ArrowRow.Name> targetsIn(String text, int line) {
    if (commasMakeLists && text.contains(", ")) {
      parsed.diagnostics.notice(
          line,
          "names with commas between them were read as several targets",
          Diagnostics.quote(text));
      return ITEMS.splitToStream(text).map(ArrowRow::nameOf).toList();
    }
    List<String> words =
        spacedNames || ArrowRow.BLANK.matchesNoneOf(text) ? List.of() : WORDS.splitToList(text);
    if (words.size() > 1 && parsed.settings.unweighted()) {
      doubtIgnored(text, line);
      return List.of(new ArrowRow.Name(words.get(0), null));
    } else if (words.size() > 1
        && !parsed.settings.formatStated()
        && !NO_NAME.matcher(text).find()
        && words.stream().anyMatch(sources::contains)) {
      // No source has a blank, so as one name this target would end every path through it.
      throw parsed.diagnostics.error(
          line,
          "the target "
              + Diagnostics.quote(text)
              + " has another vertex among its words; if it is one name, put it in double quotes; if the words are targets, use "
              + Remedy.ADJACENCY
              + "; if they are columns, with the arrow as the second, use "
              + Remedy.COLUMNS);
    }
    return List.of(new ArrowRow.Name(text, null));
  }

  private void doubtIgnored(String text, int line) {
    parsed.diagnostics.doubt(
        line,
        "the words after a target's first were ignored",
        Diagnostics.quote(text),
        "if they are part of its name, put that in double quotes; if they are columns, with the arrow as the second, use "
            + Remedy.COLUMNS);
  }

  private int vertex(ArrowRow.Name name, int line) {
    String text = name.text();
    if (text.isEmpty() || !requireNonNullElse(name.rest(), "").isEmpty()) {
      throw parsed.diagnostics.error(
          line,
          "expected one name on each side of an arrow, found "
              + Diagnostics.quote(text + requireNonNullElse(name.rest(), "")));
    } else if (!name.isQuoted() && parsed.find(text) < 0 && isSyntax(name)) {
      throw parsed.diagnostics.error(
          line,
          Diagnostics.quote(text)
              + " looks like the syntax of a diagram, and not like a name; if these are statements of DOT, put digraph { } around them; if it is a name, put it in double quotes");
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
