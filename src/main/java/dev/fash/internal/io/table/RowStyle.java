package dev.fash.internal.io.table;

import com.google.common.base.CharMatcher;
import dev.fash.internal.io.rows.Fields;
import dev.fash.internal.io.source.Escapes;
import dev.fash.internal.io.source.FileName;
import dev.fash.internal.io.source.PlainNames;
import dev.fash.internal.text.TerminalText;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How rows are written: which separator they have, and how a name becomes a field that the reader
 * gets back exactly.
 *
 * <p>A {@code .csv} or {@code .tsv} file is likely to be opened in a spreadsheet. So in those
 * styles, a {@code =}, {@code +}, {@code -} or {@code @} that could start a formula is written as
 * an escape. A negative number stays as it is. The reader undoes the escapes in a list of edges,
 * but not in a table that was written back with its own columns.
 */
public enum RowStyle {
  /** With tabs, for programs. */
  PLAIN('\t', false),
  CSV(',', true),
  TSV('\t', true);

  /** Names that no guess about separators, comments or formats can mistake. */
  private static final Pattern BARE =
      Pattern.compile("(?!(?i:strict|graph|digraph)\\b|//$)[\\p{L}\\p{M}\\p{N}_$@./:+~-]++");

  /**
   * What starts a formula, quoted or not. A spreadsheet that splits at another separator than ours
   * starts a cell inside a name. A negative number is no formula.
   */
  private static final Pattern FORMULA =
      Pattern.compile(
          "(?!^-\\d++(?:\\.\\d++)?$)((?:^|[;,\\t\\n])[\\h\"]*+)([-=+@\uFF1D\uFF0B\uFF0D\uFF20])");

  final char separator;
  private final boolean forSpreadsheets;

  RowStyle(char separator, boolean forSpreadsheets) {
    this.separator = separator;
    this.forSpreadsheets = forSpreadsheets;
  }

  public static RowStyle of(FileName name) {
    return switch (name.extension()) {
      case ".csv" -> CSV;
      case ".tsv" -> TSV;
      default -> PLAIN;
    };
  }

  boolean needsEscapes(String name) {
    return !PlainNames.has(name)
        && (name.isEmpty()
            || name.codePoints().anyMatch(TerminalText::isUnsafe)
            || (forSpreadsheets && FORMULA.matcher(name).find()));
  }

  /** Joins names to a row that need not be read back, such as one level of vertices. */
  public String line(List<String> names) {
    StringJoiner line = new StringJoiner(String.valueOf(separator));
    names.forEach(
        name ->
            line.add(
                forSpreadsheets ? field(name, needsEscapes(name)) : TerminalText.escape(name)));
    return line.toString();
  }

  /**
   * A cell of someone's table, which stays as it is unless it could steer a terminal or be a
   * formula.
   */
  String cell(String text, boolean quoted, char between) {
    boolean isNumber =
        !text.isEmpty()
            && Character.isDigit(text.charAt(text.length() - 1))
            && Fields.isNumber(text);
    String safe =
        text.codePoints().anyMatch(Escapes::isUnsafeInDocument)
            ? Escapes.encode(text, Escapes::isUnsafeInDocument)
            : text;
    safe = forSpreadsheets && !isNumber ? withoutFormulas(safe) : safe;
    boolean bare =
        !quoted
            && safe.equals(safe.strip())
            && !safe.startsWith("#")
            && CharMatcher.anyOf("\"\n\t" + between).matchesNoneOf(safe);
    return bare ? safe : '"' + safe.replace("\"", "\"\"") + '"';
  }

  /** A quick test that most names pass. */
  static boolean isSurelyBare(String name) {
    // Only a name that begins as a keyword of DOT does can be plain and not bare.
    return PlainNames.has(name) && "sgdSGD".indexOf(name.charAt(0)) < 0;
  }

  String field(String name, boolean escaped) {
    if (isSurelyBare(name)) {
      return name;
    }
    String text = escaped ? withEscapes(name) : name;
    return BARE.matcher(text).matches() ? text : '"' + text.replace("\"", "\"\"") + '"';
  }

  private String withEscapes(String name) {
    String text = Escapes.encode(name, TerminalText::isUnsafe);
    return forSpreadsheets ? withoutFormulas(text) : text;
  }

  private static String withoutFormulas(String text) {
    return FORMULA
        .matcher(text)
        .replaceAll(
            start -> "$1" + Matcher.quoteReplacement(Escapes.encode(start.group(2), c -> true)));
  }
}
