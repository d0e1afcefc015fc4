package dev.fash.internal.io.doubts;

import dev.fash.internal.io.source.Diagnostics;
import dev.fash.internal.io.source.Message;
import dev.fash.internal.io.source.Notice;
import dev.fash.internal.io.source.Remedy;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/**
 * The kinds of warning that a graph may not be the one that the user meant. Each has a name that
 * never changes, such as {@code wrong-columns}, by which a caller allows it.
 *
 * <p>A doubt is <i>settled</i> if the caller's options already answer its question, and it is then
 * not raised. For example, {@code --no-header} settles {@link #HEADER}. {@code
 * ReadSettings.settles} lists those options.
 */
public enum Doubt {
  /** No edge of a table ends where another begins. */
  WRONG_COLUMNS,
  /** No edge ends where another begins, in a format without columns. */
  NO_PATHS,
  /** A row may be a header or data. */
  HEADER,
  /** A row above the data was skipped. */
  TITLE,
  /** A part of a row was dropped. */
  DROPPED_TEXT,
  /** A comment may be a row. */
  COMMENT,
  /** A printed table has more or fewer rows than its footer says. */
  ROW_COUNT,
  /** The input has no data. */
  EMPTY,
  /** The rows look like a matrix, a diagram or some other format. */
  OTHER_FORMAT,
  /** A name may be something else: a list, an edge, a null, or only the start of a name. */
  ODD_NAME,
  /** Two names may be one vertex. */
  SIMILAR_NAMES,
  /** Numbers on the edges may be their weights. */
  UNUSED_WEIGHT,
  /** A cell, a label or a mark may mean something else than it was read as. */
  LAYOUT,
  /** One id may be two vertices. */
  TWO_LABELS,
  /** The ends of links may be ids or places in a list. */
  NODE_INDICES,
  /** An edge is drawn otherwise than it is written. */
  ARROWHEADS,
  /** Classes that may be the user's own were not read. */
  LEFT_OUT,
  /**
   * All vertices are in one group, even if there is only one vertex. Only the command raises this
   * doubt and the next.
   */
  ONE_GROUP,
  /** The graph has little or nothing in common with its baseline. */
  OTHER_BASELINE;

  /** The name that users know, such as {@code wrong-columns}. */
  public final String shortName = name().toLowerCase(Locale.ROOT).replace('_', '-');

  public static Optional<Doubt> named(String name) {
    return Arrays.stream(values())
        .filter(kind -> kind.shortName.equalsIgnoreCase(name))
        .findFirst();
  }

  public static List<String> names() {
    return Arrays.stream(values()).map(kind -> kind.shortName).toList();
  }

  /** The words that end each doubt, with the option spelt as the caller has it. */
  public String howToAllow(Function<Remedy, String> spelling) {
    return Notice.howToAllow(shortName, spelling);
  }

  /** Tells of a doubt of this kind. Whether the caller has settled it is asked at the very end. */
  public void raise(Diagnostics input, int line, String suspicion, String example, Message advice) {
    Message statement = new Message(suspicion, List.of());
    input.add(new Notice(shortName, input.sourceName(), line, statement, example, 0, advice));
  }

  /** Whether input was skipped, which users should hear of even if they have settled the doubt. */
  public boolean isToldWhenSettled() {
    return this == TITLE || this == COMMENT || this == LEFT_OUT;
  }
}
