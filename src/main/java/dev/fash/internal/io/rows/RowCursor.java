package dev.fash.internal.io.rows;

import java.io.IOException;
import java.util.List;

/** Walks over the rows of a table, each split into fields. */
public interface RowCursor {
  /** Moves to the next row, and tells whether there is one. */
  boolean next() throws IOException;

  /** The fields of the row, in a list that the next row may reuse. */
  List<String> fields();

  /** The row as it was written. */
  String text();

  int line();

  /** What stands between the fields. A space is any run of blanks. */
  char separator();

  /** Whether a field was in double quotes, and so is a name whatever it looks like. */
  boolean isQuoted(int column);

  /** Whether a program has printed the table for people, so that it has no quotes or comments. */
  default boolean isPrinted() {
    return false;
  }
}
