package dev.fash.internal.io.adjacency;

import static dev.fash.internal.io.source.Diagnostics.quote;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import dev.fash.internal.io.model.ListSigns;
import dev.fash.internal.io.model.ParsedGraph;
import dev.fash.internal.io.rows.Fields;
import dev.fash.internal.io.rows.RowSource;
import dev.fash.internal.io.rows.RowSplitter;
import dev.fash.internal.io.rows.SeparatedRows;
import dev.fash.internal.io.rows.Separators;
import dev.fash.internal.io.source.Doubt;
import dev.fash.internal.io.source.Remedy;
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
   * A colon counts only before a blank, since names such as "std::io" and "//lib:core" hold one.
   */
  private static final Pattern AFTER_SOURCE = Pattern.compile(":(\\s|$)|-{1,2}>|=>|\u2192");

  private static final Pattern BRACKETED = Pattern.compile("\\[(.*)][,;]?|\\{(.*)}[,;]?");
  private static final Splitter CELL_ITEMS =
      Splitter.on(CharMatcher.anyOf(",;|")).trimResults().omitEmptyStrings();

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
    int header = source.startsWithHeader() && source.nextRow() != null ? 1 : 0;
    AdjacencyReader reader =
        new AdjacencyReader(source, source.sample.subList(header, source.sample.size()), parsed);
    SeparatedRows fields =
        new SeparatedRows(source, reader.separator, RowSplitter.Kind.NAMES, parsed.diagnostics);
    for (String row = source.nextRow(); row != null; row = source.nextRow()) {
      reader.add(row, source.number(), fields);
    }
    source.skipped.checkComments(reader.separator, names -> false);
    if (parsed.vertexCount() == 0) {
      parsed.diagnostics.doubt(
          Doubt.EMPTY,
          0,
          "the file has no rows",
          "",
          "if it is a list of no edges, use %s",
          Remedy.ADJACENCY);
    }
    ListSigns.doubtNames(parsed, Remedy.ADJACENCY);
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
                  listsInCells ? CharMatcher.anyOf("'\"").trimFrom(name) : name,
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
