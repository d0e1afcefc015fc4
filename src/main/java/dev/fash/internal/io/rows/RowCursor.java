package dev.fash.internal.io.rows;

import java.io.IOException;
import java.util.List;

/** Walks over the rows of a table, each split into fields. */
public abstract class RowCursor {
  /** What stands between the fields. A space stands for any run of blanks. */
  public final char separator;

  /** Whether a program has printed the table for people, so that it has no quotes or comments. */
  public final boolean isPrinted;

  /** The fields of the row, in a list that the next row may reuse. */
  public List<String> fields = List.of();

  /** The row as it was written. */
  public String text = "";

  public int line;

  RowCursor(char separator, boolean isPrinted) {
    this.separator = separator;
    this.isPrinted = isPrinted;
  }

  /** Moves to the next row, and tells whether there is one. */
  public abstract boolean next() throws IOException;

  /** Whether a field was in double quotes, and so is a name whatever it looks like. */
  public abstract boolean isQuoted(int column);
}
