package dev.fash.internal.io.rows;

import static dev.fash.internal.io.source.Diagnostics.quote;

import dev.fash.internal.io.source.Limits;
import dev.fash.internal.io.source.Message;
import dev.fash.internal.io.source.Remedy;
import dev.fash.internal.io.source.SourceText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Splits a row of an edge list into fields. Blanks around a field do not count, double quotes work
 * as in CSV, and a space as the separator stands for any run of blanks.
 *
 * <p>Sniffers call {@code sample} to try a separator on one line, and get no fields if the line is
 * malformed. The parser keeps one instance, calls {@link #split} for each row, and turns a {@link
 * #fault} into an error.
 */
public final class RowSplitter {
  public static final char BLANKS = ' ';

  /** Supplies the following lines, for a quoted field that spans several. */
  @FunctionalInterface
  interface Lines {
    @Nullable String next() throws IOException;
  }

  /** What a row holds, which decides where comments and attributes can begin. */
  public enum Kind {
    /** Source, target and weight, perhaps with networkx's attributes or a comment. */
    EDGE,
    /** Columns that a header or the caller has named. */
    COLUMNS,
    /** Any number of names, some of which may begin with '#'. */
    NAMES
  }

  private final char separator;
  private final Kind kind;
  private final BitSet quoted = new BitSet();
  private final List<String> fields = new ArrayList<>();
  private String line = "";
  private int at;
  private @Nullable Message fault;
  private boolean cutComment;

  RowSplitter(char separator, Kind kind) {
    this.separator = separator;
    this.kind = kind;
  }

  /** The fields of one line, or none if it is malformed. An open quote ends with the line. */
  public static List<String> sample(String line, char separator, Kind kind) {
    RowSplitter splitter = new RowSplitter(separator, kind);
    try {
      List<String> fields = splitter.split(line, () -> "\"");
      return splitter.fault == null ? fields : List.of();
    } catch (IOException e) {
      throw new AssertionError("no line is read", e);
    }
  }

  /** The fields of one line that is taken for an edge, without any empty fields at its end. */
  public static List<String> sample(String line, char separator) {
    return Fields.trimmed(sample(line, separator, Kind.EDGE));
  }

  public static boolean isBlank(char c) {
    return c == ' '
        || c == '\t'
        || (c >= 0xA0 && (Character.isSpaceChar(c) || c == SourceText.BYTE_ORDER_MARK));
  }

  /** The fields, in a list that the next call reuses. See {@link #fault} before using them. */
  List<String> split(String first, Lines more) throws IOException {
    line = first;
    at = 0;
    fault = null;
    cutComment = false;
    fields.clear();
    quoted.clear();
    while (fault == null) {
      skipBlanks();
      if (separator == BLANKS && (at == line.length() || startsComment())) {
        break;
      }
      fields.add(at < line.length() && line.charAt(at) == '"' ? quoted(more) : plain());
      if (at++ >= line.length()) {
        break;
      }
    }
    return fields;
  }

  private boolean startsComment() {
    return line.charAt(at) == '#'
        && (kind == Kind.NAMES
            ? at + 1 == line.length() || isBlank(line.charAt(at + 1))
            : fields.size() >= 2);
  }

  public boolean isQuoted(int column) {
    return quoted.get(column);
  }

  /** What is wrong with the last row, if anything. */
  @Nullable Message fault() {
    return fault;
  }

  /** Whether the last row ended in a comment that could also have been part of its last field. */
  boolean cutComment() {
    return cutComment;
  }

  private String plain() {
    int start = at;
    if (kind == Kind.EDGE && fields.size() == 2 && line.startsWith("{", at)) {
      at = line.length();
      return line.substring(start).strip();
    }
    while (at < line.length() && !isSeparator(line.charAt(at)) && !cutComment) {
      cutComment =
          kind != Kind.COLUMNS
              && !fields.isEmpty()
              && line.charAt(at) == ' '
              && line.startsWith(" # ", at);
      at++;
    }
    int end = at;
    at = cutComment ? line.length() : at;
    while (end > start && isBlank(line.charAt(end - 1))) {
      end--;
    }
    if (separator == BLANKS
        && (fields.isEmpty() ? ",;:" : ",;").indexOf(line.charAt(end - 1)) >= 0
        && (kind != Kind.COLUMNS || fields.size() < 2)) {
      Message adjacency =
          fields.isEmpty() && line.charAt(end - 1) == ':'
              ? Message.of(
                  ", and if each row is a vertex and its targets, use %s", Remedy.ADJACENCY)
              : Message.NONE;
      fault =
          Message.of(
              "the field %s ends in a separator, but this file is separated by spaces;"
                  + " if that is meant, quote it%s",
              quote(line.substring(start, end)), adjacency);
    }
    return line.substring(start, end);
  }

  private String quoted(Lines more) throws IOException {
    StringBuilder field = new StringBuilder();
    quoted.set(fields.size());
    at++;
    while (true) {
      int close = line.indexOf('"', at);
      field.append(line, at, close < 0 ? line.length() : close);
      if (close < 0) {
        String next = field.length() > Limits.TOKEN_LENGTH ? null : more.next();
        if (next == null) {
          fault =
              field.length() > Limits.TOKEN_LENGTH
                  ? Limits.exceeded(Limits.TOKEN_LENGTH, "characters in a quoted field")
                  : Message.of("this quote is never closed");
          return "";
        }
        field.append('\n');
        line = next;
        at = 0;
      } else if (line.startsWith("\"\"", close)) {
        field.append('"');
        at = close + 2;
      } else {
        at = close + 1;
        endQuoted();
        return field.toString();
      }
    }
  }

  private void endQuoted() {
    if (separator != BLANKS) {
      skipBlanks();
      at = line.startsWith("# ", at) ? line.length() : at;
    }
    if (at < line.length() && !isSeparator(line.charAt(at))) {
      fault =
          Message.of(
              "expected a separator after the closing quote, found %s;"
                  + " write a quote inside a name twice",
              quote(line.substring(at)));
    }
  }

  private void skipBlanks() {
    while (at < line.length()
        && isBlank(line.charAt(at))
        && (separator == BLANKS || line.charAt(at) != separator)) {
      at++;
    }
  }

  private boolean isSeparator(char c) {
    return c == separator || (separator == BLANKS && isBlank(c));
  }
}
