package dev.fash.internal.io.doubts;

import dev.fash.internal.io.source.Message;
import dev.fash.internal.io.source.Remedy;

/**
 * Why a parser skipped a piece of its input, or which of two readings it took. Each reason has the
 * words that tell the user, and a {@link Level} that says whether they are normally a doubt, a
 * notice or not shown. Whatever the level, {@code AccountRules} makes an entry a doubt if the
 * skipped piece could close a cycle.
 */
@SuppressWarnings("ImmutableEnumChecker") // These messages hold only text and constants.
public enum Reason {
  HEADER(Level.SILENT, "a header was skipped"),
  REPEATED_HEADER(Level.NOTICE, "a repeated header was skipped"),
  NO_ENDS(Level.NOTICE, "a row with neither source nor target was skipped"),
  TOTALS(Level.NOTICE, "the totals were left out"),
  /** A row above the data that does not have the form of the data. */
  CERTAIN_TITLE(
      Level.NOTICE,
      Doubt.TITLE,
      "a row was skipped as a title",
      Message.of(
          "if it is one, say whether a header follows, with %s or %s",
          Remedy.HEADER, Remedy.NO_HEADER)),
  /** A row above the data that may have been meant as data. */
  POSSIBLE_TITLE(
      Level.DOUBT,
      Doubt.TITLE,
      "a row was skipped as a title",
      Message.of(
          "if it is one, say whether a header follows, with %s or %s",
          Remedy.HEADER, Remedy.NO_HEADER)),
  COMMENT(
      Level.SILENT,
      Doubt.COMMENT,
      "a row was skipped as a comment, but may be data",
      Message.of("if it is, put its first name in double quotes")),
  /** A comment that has as many fields as a row. */
  ROW_LIKE_COMMENT(
      Level.SILENT,
      Doubt.COMMENT,
      "a row was skipped as a comment, but may be data",
      Message.of("if it is, put its first name in double quotes")),
  /** The parser gives the advice, which depends on the shape of the table. */
  EXTRA_FIELDS(
      Level.DOUBT, Doubt.DROPPED_TEXT, "the fields after the second were ignored", Message.NONE),
  EXTRA_WORDS(
      Level.DOUBT,
      Doubt.DROPPED_TEXT,
      "the words after a target's first were ignored",
      Message.of(
          "if they are part of its name, put that in double quotes; if they are columns, with the"
              + " arrow as the second, use %s",
          Remedy.COLUMNS)),
  ARROW_IN_COMMENT(
      Level.DOUBT,
      Doubt.DROPPED_TEXT,
      "the text after '#' was skipped as a comment, but holds an arrow",
      Message.of("put a space after the '#' of a comment, or a name in double quotes")),
  /** Reports and merged cells write a name once, and leave the cells below it blank. */
  BLANK_CELL(
      Level.SILENT,
      Doubt.LAYOUT,
      "a blank cell was read as no edge, but may stand for the name above it, which would close a"
          + " cycle",
      Message.of("if so, fill in every row; the root in a table of parents is harmless")),
  /** A tracker exports a second link in a second column, such as "Dep2" beside "Dep1". */
  TWIN_COLUMN(
      Level.NOTICE,
      Doubt.DROPPED_TEXT,
      "a column that is named like the source or target was not read as edges",
      Message.of("if it holds more of them, write one edge a row")),
  UNMATCHED_LABEL(
      Level.SILENT,
      Doubt.SIMILAR_NAMES,
      "a row and a column of the matrix have different labels, but as one they would close a cycle",
      Message.of("if they are one, spell them alike")),
  TICKED_DIAGONAL(
      Level.DOUBT,
      Doubt.LAYOUT,
      "the diagonal may only be crossed out, but was read as self-loops",
      Message.of("if so, leave it empty")),
  MAYBE_TOTALS(
      Level.DOUBT,
      Doubt.LAYOUT,
      "the last row and column may be totals, but were read as a vertex",
      Message.of("if so, delete them")),
  TWO_HEADS(
      Level.DOUBT,
      Doubt.ARROWHEADS,
      "an edge is drawn with two arrowheads, but was read one way",
      Message.of(
          "to follow the arrowheads, use %s, and otherwise %s",
          Remedy.AS_DRAWN, Remedy.AS_WRITTEN)),
  DRAWN_BACK(
      Level.DOUBT,
      Doubt.ARROWHEADS,
      "an edge is drawn backwards, unlike others, but was read as written",
      Message.of(
          "to follow the arrowheads, use %s, and otherwise %s",
          Remedy.AS_DRAWN, Remedy.AS_WRITTEN)),
  TWO_LABELS(
      Level.DOUBT,
      Doubt.TWO_LABELS,
      "graphs were united by id, but give one id two labels",
      Message.of("if they are two vertices, read each graph on its own")),
  EMPTY_LIST(
      Level.DOUBT,
      Doubt.EMPTY,
      "the list is empty",
      Message.of("check that the program which wrote it has not failed")),
  EMPTY_MAP(
      Level.DOUBT,
      Doubt.EMPTY,
      "the map is empty",
      Message.of("check that the program which wrote it has not failed")),
  LISTS_AS_EDGES(
      Level.DOUBT,
      Doubt.LAYOUT,
      "each list was read as one edge, but they look like a matrix or like vertices with their"
          + " targets",
      Message.of(
          "if so, convert them with jq -r '.[] | @csv', and use %s or %s",
          Remedy.MATRIX, Remedy.ADJACENCY)),
  EMPTY_END(
      Level.DOUBT,
      Doubt.ODD_NAME,
      "an empty end of an edge was read as a vertex",
      Message.of("if it stands for no value, leave that edge out")),
  LIST_AS_END(
      Level.DOUBT,
      Doubt.LAYOUT,
      "a list at the end of an edge was read as one name, but seems to hold the neighbours of a vertex",
      Message.of("if so, convert the file to a map from each name to its targets")),
  NODE_INDICES(
      Level.DOUBT,
      Doubt.NODE_INDICES,
      "the links' numbers were read as places in the list of nodes, although some are ids",
      Message.of("if they are ids, declare every node")),
  /** Any table by columns, such as {"source": [...], "target": [...]}, is such a map too. */
  TARGETS_ARE_NO_KEYS(Level.SILENT, "no target in the map is one of its keys");

  /** How loudly something is told. */
  public enum Level {
    SILENT,
    NOTICE,
    DOUBT
  }

  public final Level level;
  public final Doubt kind;
  public final String statement;
  final Message advice;

  Reason(Level level, String statement) {
    this(level, Doubt.DROPPED_TEXT, statement, Message.NONE);
  }

  Reason(Level level, Doubt kind, String statement, Message advice) {
    this.level = level;
    this.kind = kind;
    this.statement = statement;
    this.advice = advice;
  }
}
