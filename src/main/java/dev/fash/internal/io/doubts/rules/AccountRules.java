package dev.fash.internal.io.doubts.rules;

import com.google.common.collect.Lists;
import dev.fash.internal.io.doubts.Account.Entry;
import dev.fash.internal.io.doubts.Doubt;
import dev.fash.internal.io.doubts.Reason;
import dev.fash.internal.io.doubts.Reason.Level;
import dev.fash.internal.io.model.Notation;
import dev.fash.internal.io.model.ParsedGraph;
import dev.fash.internal.io.rows.Line;
import dev.fash.internal.io.source.Message;
import dev.fash.internal.io.source.Notice;
import dev.fash.internal.io.table.TableLayout;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Judges what a parser has skipped or assumed. One rule serves all formats: if a skipped line, a
 * blank cell or an unmatched label could close a cycle, that is a doubt. Any other entry is
 * reported at the level that its {@link Reason} gives.
 *
 * <p>For example, the comment {@code #db,web} is a doubt if {@code web} leads to a vertex named
 * {@code #db}. The row {@code # db,web}, which someone has commented out, is no doubt, since no
 * edge leads to the name {@code # db}.
 */
final class AccountRules {
  private AccountRules() {}

  static void checkEntries(Evidence evidence) {
    ParsedGraph input = evidence.input();
    boolean blanksRepeat =
        input.layout instanceof TableLayout table && mayBlanksRepeat(table, evidence);
    for (Entry entry : input.account.entries()) {
      Reason reason = entry.reason();
      Level level =
          reason.kind == Doubt.COMMENT ? levelOfComment(entry, evidence.roles()) : reason.level;
      if ((reason != Reason.BLANK_CELL || blanksRepeat)
          && !entry.names().isEmpty()
          && evidence.roles().secondReadings().closeCycle(entry.names())) {
        level = Level.DOUBT;
      }
      int repeats = entry.names().isEmpty() ? input.account.count(reason) - 1 : 0;
      if (level != Level.SILENT) {
        // The advice about a title is only for the case that it is none.
        boolean advises = level == Level.DOUBT || reason.kind != Doubt.TITLE;
        input.diagnostics.add(
            new Notice(
                level == Level.DOUBT ? reason.kind.shortName : null,
                input.diagnostics.sourceName(),
                entry.line(),
                new Message(reason.statement, List.of()),
                entry.example(),
                repeats,
                advises ? entry.advice() : Message.NONE));
      }
    }
  }

  /**
   * Whether a blank cell in the left column may stand for the name above it, as in a report with
   * merged cells. It does not if two neighbouring rows have the same name there, since such a table
   * evidently writes its repeats out.
   *
   * <p>In a table of parents, a blank cell marks a root. So if every blank cell is beside a
   * possible root, more evidence is needed: there must be several blank cells, and the left column
   * must repeat no name at all.
   */
  private static boolean mayBlanksRepeat(TableLayout table, Evidence evidence) {
    ParsedGraph input = evidence.input();
    List<List<String>> blanks =
        input.account.entries().stream()
            .filter(entry -> entry.reason() == Reason.BLANK_CELL)
            .map(Entry::names)
            .toList();
    if (blanks.isEmpty()) {
      return false;
    }
    boolean sourceIsLeft = table.columns().source() < table.columns().target();
    int[] left =
        IntStream.range(0, input.edgeCount())
            .map(sourceIsLeft ? input::tail : input::head)
            .toArray();
    List<String> beside = Lists.transform(blanks, edge -> edge.get(sourceIsLeft ? 1 : 0));
    // A root has only one row.
    boolean areRoots =
        Set.copyOf(beside).size() == beside.size()
            && beside.stream()
                .noneMatch(sourceIsLeft ? evidence.roles()::isTarget : evidence.roles()::isSource);
    return areRoots
        ? blanks.size() > 1 && Arrays.stream(left).distinct().count() == left.length
        : IntStream.range(1, left.length).noneMatch(i -> left[i] == left[i - 1]);
  }

  /**
   * Judges whether a line that was skipped as a comment is really a row whose first name begins
   * with a mark, such as "#12". It is a doubt if that name, with its mark, is a vertex. It is also
   * a doubt if no blank follows the '#' and the line looks like an edge, or has a second such name.
   * Weaker signs give a notice. A row that someone has commented out gives neither, since it names
   * a vertex after the mark, and nor does prose, which names no vertex.
   */
  private static Level levelOfComment(Entry entry, Roles roles) {
    List<String> names = entry.names();
    List<String> marked =
        names.stream()
            .filter(name -> Line.MARK.indexIn(name) == 0 && !Line.unmarked(name).isEmpty())
            .toList();
    if (marked.isEmpty()) {
      return Level.SILENT;
    }
    String first = marked.get(0);
    // As in "#12". People put a blank after the mark of a comment.
    boolean glued = first.equals("#" + Line.unmarked(first));
    boolean fits = entry.reason() == Reason.ROW_LIKE_COMMENT;
    boolean likeAnEdge =
        fits && !roles.isVertex(Line.unmarked(first)) && names.stream().anyMatch(roles::isVertex);
    if (roles.isVertex(first)
        || (glued
            && (likeAnEdge || marked.stream().skip(1).anyMatch(name -> name.startsWith("#"))))) {
      return Level.DOUBT;
    }
    return (glued && fits) || (likeAnEdge && !first.startsWith("#")) ? Level.NOTICE : Level.SILENT;
  }

  /** No parser should lose a line. If one does, a check must not pass in silence on the rest. */
  static void checkLostLines(Evidence evidence) {
    ParsedGraph input = evidence.input();
    int line = input.layout.notation().isRows() ? input.account.firstLostLine() : 0;
    if (line > 0) {
      evidence.doubt(
          Doubt.DROPPED_TEXT,
          line,
          "this line gave no vertex, and was not skipped for any reason",
          "",
          "this is a fault in fash");
    }
  }

  /**
   * Doubts an input without any rows, since the program that wrote it may have failed. A header or
   * a title shows that the program has run, so a file that has only those raises no doubt.
   */
  static void checkEmptiness(Evidence evidence) {
    ParsedGraph input = evidence.input();
    Notation notation = input.layout.notation();
    boolean blank =
        input.vertexCount() == 0
            && (notation == Notation.MATRIX
                || input.account.entries().stream()
                    .allMatch(entry -> entry.reason().kind == Doubt.COMMENT));
    if (blank && notation.isRows() && !input.settings.settles(Doubt.EMPTY)) {
      evidence.doubt(
          Doubt.EMPTY,
          0,
          "the file has no rows",
          "",
          "check that the program which wrote it has not failed");
    } else if (input.edgeCount() == 0 && notation == Notation.TABLE) {
      input.diagnostics.notice(0, "the list has no edges");
    }
  }
}
