package dev.fash.internal.io.adjacency;

import static dev.fash.internal.io.source.Diagnostics.quote;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import dev.fash.internal.io.model.Attributes;
import dev.fash.internal.io.model.ListSigns;
import dev.fash.internal.io.model.ParsedGraph;
import dev.fash.internal.io.rows.Fields;
import dev.fash.internal.io.rows.PrintedTable;
import dev.fash.internal.io.rows.RowSource;
import dev.fash.internal.io.rows.RowSplitter;
import dev.fash.internal.io.rows.SeparatedRows;
import dev.fash.internal.io.rows.Separators;
import dev.fash.internal.io.source.SourceText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads rows of a vertex and all its targets: "a b c", "a,b,c", "a: b, c" or "a -> b c". */
public final class AdjacencyReader {
  /**
   * A colon counts only before a blank, since names such as "std::io" and "//lib:core" hold one. Go
   * has only brackets.
   */
  private static final Pattern AFTER_SOURCE =
      Pattern.compile(
          ":(\\s|$)|-{1,2}>|=>|\u2192|(?<=\\S)(?=\\s++\\[)(?<=^[^\\s\\[]\\S{0,999})\\s++(?=\\[[^\\[\\]]*+]\\s*+$)");

  private static final Pattern BRACKETED = Pattern.compile("\\[(.*)][,;]?|\\{(.*)}[,;]?");
  private static final Splitter CELL_ITEMS =
      Splitter.on(CharMatcher.anyOf(",;|")).trimResults().omitEmptyStrings();

  private static final CharMatcher QUOTES = CharMatcher.anyOf("'\"");

  private final ParsedGraph parsed;

  /** Whether a colon or an arrow follows each source. */
  private final boolean marked;

  private final char separator;

  /** Whether the text is a table of two columns, with the targets listed in the second. */
  private final boolean listsInCells;

  private AdjacencyReader(RowSource source, List<String> sample, ParsedGraph parsed) {
    this.parsed = parsed;
    marked =
        2 * sample.stream().filter(row -> markIn(row) != null).count()
            >= Math.max(1, sample.size());
    Character declared = source.declaredSeparator();
    separator =
        declared != null
            ? declared
            : Collections.max(
                Separators.ALL, Comparator.comparingLong(candidate -> score(sample, candidate)));
    List<List<String>> rows = sample.stream().map(row -> namesIn(row, separator)).toList();
    Set<String> sources = rows.stream().map(row -> Fields.at(row, 0)).collect(Collectors.toSet());
    listsInCells =
        !marked
            && separator != RowSplitter.BLANKS
            && rows.stream().allMatch(row -> row.size() <= 2)
            && sources.stream().allMatch(name -> CELL_ITEMS.splitToList(name).size() <= 1);
  }

  public static void read(SourceText text, ParsedGraph parsed) throws IOException {
    parsed.typed = true;
    RowSource source = RowSource.open(text, parsed);
    parsed.hasHeader = !source.sample.isEmpty();
    // One plain line under a row may only set it off, so that row is not taken for a header.
    if (!source.isFirstRowUnderlined() && PrintedTable.isAtStartOf(source)) {
      readPrinted(PrintedTable.open(source, parsed), parsed);
    } else {
      int header = source.startsWithHeader() && source.nextRow() != null ? 1 : 0;
      List<String> sample = source.sample.subList(header, source.sample.size());
      if (TargetLines.areCounted(sample)) {
        TargetLines.readCounted(source, parsed);
      } else if (TargetLines.areIndented(sample)) {
        TargetLines.readIndented(source, parsed);
      } else {
        new AdjacencyReader(source, sample, parsed).readRows(source, sample);
      }
    }
    ListSigns.doubtNames(parsed);
  }

  /** A database prints the targets as an array in the second column. */
  private static void readPrinted(PrintedTable table, ParsedGraph parsed) throws IOException {
    while (table.next()) {
      if (Fields.at(table.fields, 0).isEmpty()) {
        throw parsed.diagnostics.error(table.line, "this row has no source");
      }
      int source = parsed.vertex(table.fields.get(0), table.line);
      for (String cell : table.fields.subList(1, table.fields.size())) {
        for (String name :
            cell.equals("NULL") ? List.<String>of() : CELL_ITEMS.splitToList(unbracketed(cell))) {
          parsed.addEdge(
              source,
              parsed.vertex(QUOTES.trimFrom(name), table.line),
              parsed.weights.absent(table.line),
              Attributes.NONE,
              table.line);
        }
      }
    }
  }

  private void readRows(RowSource source, List<String> sample) throws IOException {
    boolean underlined = source.isFirstRowUnderlined();
    boolean splitAtBlanks = !marked && separator == RowSplitter.BLANKS;
    // Among rows with a mark, one without it is a single name or a title.
    List<List<String>> rows =
        sample.stream()
            .map(
                row ->
                    marked && markIn(row) == null
                        ? List.of(RowSource.trim(row))
                        : namesIn(row, separator))
            .toList();
    if (parsed.settings.headerUnsaid()
        && AdjacencySigns.startsWithTitle(rows, splitAtBlanks, underlined)
        && !sample.get(0).startsWith("\"")) {
      source.skipped.title(
          requireNonNull(source.nextRow()), source.number(), underlined || !splitAtBlanks);
    }
    SeparatedRows fields =
        new SeparatedRows(source, separator, RowSplitter.Kind.NAMES, parsed.diagnostics);
    for (String row = source.nextRow(); row != null; row = source.nextRow()) {
      add(row, source.number(), fields);
    }
    source.skipped.checkComments(separator, names -> false);
    if (!marked) {
      AdjacencySigns.doubtGluedColons(sample, parsed);
    }
  }

  /** Where the source of a row ends and its targets begin, if a mark says so. */
  private static @Nullable MatchResult markIn(String row) {
    int from =
        RowSource.trim(row).startsWith("\"")
            ? Math.max(0, row.indexOf('"', row.indexOf('"') + 1))
            : 0;
    Matcher mark =
        AFTER_SOURCE
            .matcher(row)
            .region(from, row.contains(" # ") ? Math.max(from, row.indexOf(" # ")) : row.length());
    return mark.find() ? mark.toMatchResult() : null;
  }

  /**
   * The right separator makes targets of the most sources. Failing that, it is the first that
   * splits any row, and blanks if none does.
   */
  private long score(List<String> sample, char candidate) {
    List<List<String>> rows = sample.stream().map(row -> namesIn(row, candidate)).toList();
    Set<String> sources = rows.stream().map(row -> Fields.at(row, 0)).collect(Collectors.toSet());
    long known =
        rows.stream()
            .flatMap(row -> row.stream().skip(1))
            .flatMap(CELL_ITEMS::splitToStream)
            .filter(sources::contains)
            .count();
    boolean splits = rows.stream().anyMatch(row -> row.size() > (marked ? 2 : 1));
    return splits
        ? 2 + 2 * known
        : marked
            ? 2 * known + (candidate == RowSplitter.BLANKS ? 1 : 0)
            : candidate == RowSplitter.BLANKS ? 1 : 0;
  }

  private List<String> namesIn(String row, char candidate) {
    MatchResult mark = marked ? markIn(row) : null;
    List<String> names = new ArrayList<>();
    if (mark != null) {
      names.add(sourceIn(row, mark));
    }
    names.addAll(
        RowSplitter.sample(
            mark == null ? row : targetsIn(row, mark), candidate, RowSplitter.Kind.NAMES));
    return Fields.trimmed(names);
  }

  private static String sourceIn(String row, MatchResult mark) {
    String name = RowSource.trim(row.substring(0, mark.start()));
    boolean quoted = name.length() > 1 && name.startsWith("\"") && name.endsWith("\"");
    return quoted ? name.substring(1, name.length() - 1).replace("\"\"", "\"") : name;
  }

  private static String targetsIn(String row, MatchResult mark) {
    return unbracketed(RowSource.trim(row.substring(mark.end())));
  }

  private void add(String row, int line, SeparatedRows split) throws IOException {
    MatchResult mark = marked ? markIn(row) : null;
    split.split(mark == null ? row : targetsIn(row, mark), line);
    List<String> names = split.fields;
    String first = mark == null ? Fields.at(names, 0) : sourceIn(row, mark);
    if (mark == null && Fields.trimmed(names).isEmpty()) {
      return;
    } else if (first.isEmpty()) {
      throw parsed.diagnostics.error(line, "this row has no source");
    }
    boolean bracketed =
        mark != null && BRACKETED.matcher(RowSource.trim(row.substring(mark.end()))).matches();
    int source = vertex(first, line, mark == null && split.isQuoted(0));
    for (int i = mark == null ? 1 : 0; i < names.size(); i++) {
      for (String name :
          listsInCells
              ? CELL_ITEMS.splitToList(unbracketed(names.get(i)))
              : List.of(names.get(i))) {
        if (!name.isEmpty()) {
          parsed.addEdge(
              source,
              vertex(
                  listsInCells || (bracketed && name.startsWith("'"))
                      ? QUOTES.trimFrom(name)
                      : name,
                  line,
                  split.isQuoted(i)),
              parsed.weights.of("", line),
              Map.of(),
              line);
        }
      }
    }
  }

  /** Python, YAML, DOT and PostgreSQL put brackets around a list. */
  private static String unbracketed(String cell) {
    Matcher list = BRACKETED.matcher(cell);
    return list.matches() ? requireNonNullElse(list.group(1), list.group(2)) : cell;
  }

  private int vertex(String name, int line, boolean quoted) {
    boolean syntax =
        name.startsWith("{")
            || name.equals("\\")
            || name.equals("-")
            || name.equals("--")
            || name.contains("->")
            || Fields.isArrow(name);
    if (syntax && !quoted) {
      throw parsed.diagnostics.error(
          line,
          "expected a vertex and its targets, found %s;"
              + " if that is a name, put it in double quotes",
          quote(name));
    }
    return parsed.vertex(name, line);
  }
}
