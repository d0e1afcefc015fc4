package dev.fash.internal.io.rows;

import static dev.fash.internal.io.source.Diagnostics.quote;

import com.google.common.base.Ascii;
import dev.fash.internal.collect.IntList;
import dev.fash.internal.io.model.ParsedGraph;
import dev.fash.internal.io.model.Roles;
import dev.fash.internal.io.source.Doubt;
import dev.fash.internal.io.source.Remedy;
import dev.fash.internal.text.Phrases;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Keeps account of the lines that were not read as data, and doubts those that may have been. */
public final class SkippedRows {
  /** A comment is judged by its start. */
  private static final int LONGEST = 1000;

  private record Comment(String text, int line) {}

  /** The lines that have separators and nothing else. In a matrix they are rows too. */
  public final IntList emptyRows = new IntList();

  private final ParsedGraph parsed;
  private final List<Comment> comments = new ArrayList<>();
  private long statedRows;
  private int statedLine;

  SkippedRows(ParsedGraph parsed) {
    this.parsed = parsed;
  }

  void comment(String text, int line) {
    comments.add(new Comment(Ascii.truncate(text, LONGEST, ""), line));
  }

  /** Notes a table's own count of its rows. Those of several tables add up. */
  void rowCount(int count, int line) {
    statedRows += count;
    statedLine = line;
  }

  /** Notes a row above the data. Unless it is plainly a title, it may have been meant as data. */
  public void title(String text, int line, boolean plainly) {
    if (plainly || parsed.diagnostics.isSettled(Doubt.TITLE)) {
      parsed.diagnostics.notice(line, "a row was skipped as a title", quote(text));
    } else {
      parsed.diagnostics.doubt(
          Doubt.TITLE,
          line,
          "a row was skipped as a title",
          quote(text),
          "if it is one, say whether a header follows, with %s or %s",
          Remedy.HEADER,
          Remedy.NO_HEADER);
    }
  }

  /** Doubts a table that has fewer rows than it says, or more. */
  public void checkRowCount(long rows, boolean firstMayBeHeader) {
    boolean fits = statedRows == rows || (firstMayBeHeader && statedRows == rows - 1);
    if (statedLine > 0 && !fits) {
      parsed.diagnostics.doubt(
          Doubt.ROW_COUNT,
          statedLine,
          "the table says that it has "
              + Phrases.count(statedRows, "row", "rows")
              + ", but "
              + rows
              + " were read",
          "",
          "export it as CSV");
    }
  }

  /** Doubts the comments that may be rows whose first name begins with '#'. */
  public void checkComments(char separator, Predicate<List<String>> fitsTheRows) {
    if (!comments.isEmpty()) {
      parsed.checkLater(
          roles -> comments.forEach(comment -> check(comment, separator, fitsTheRows, roles)));
    }
  }

  private void check(
      Comment comment, char separator, Predicate<List<String>> fitsTheRows, Roles roles) {
    List<String> fields =
        Fields.trimmed(RowSplitter.sample(comment.text(), separator, RowSplitter.Kind.NAMES));
    if (fields.size() < 2) {
      return;
    }
    String first = fields.get(0);
    List<String> others = fields.subList(1, fields.size());
    boolean glued =
        first.length() > 1 && first.charAt(1) != '#' && !RowSplitter.isBlank(first.charAt(1));
    boolean rowLike = glued && fitsTheRows.test(fields);
    // A row that someone has commented out names a vertex after the mark, and prose names none.
    boolean suspect =
        roles.isVertex(first)
            || (glued && others.stream().anyMatch(other -> other.startsWith("#")))
            || (rowLike
                && !roles.isVertex(first.substring(1))
                && others.stream().anyMatch(roles::isVertex));
    if (suspect && !parsed.diagnostics.isSettled(Doubt.COMMENT)) {
      parsed.diagnostics.doubt(
          Doubt.COMMENT,
          comment.line(),
          "a row was skipped as a comment, but may be data",
          quote(comment.text()),
          "if it is, put its first name in double quotes");
    } else if (suspect || rowLike) {
      parsed.diagnostics.notice(
          comment.line(),
          "a row was skipped as a comment; if it is an edge, quote its first name",
          quote(comment.text()));
    }
  }
}
