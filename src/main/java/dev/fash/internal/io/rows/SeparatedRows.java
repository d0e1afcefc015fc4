package dev.fash.internal.io.rows;

import dev.fash.internal.io.source.Diagnostics;
import dev.fash.internal.io.source.Message;
import java.io.IOException;

/** The rows of a table whose fields have a separator between them, as in CSV. */
public final class SeparatedRows extends RowCursor {
  private final RowSource source;
  private final RowSplitter splitter;
  private final RowSplitter.Lines more;
  private final Diagnostics diagnostics;

  public SeparatedRows(
      RowSource source, char separator, RowSplitter.Kind kind, Diagnostics diagnostics) {
    super(separator, false);
    this.source = source;
    this.diagnostics = diagnostics;
    splitter = new RowSplitter(separator, kind);
    more = source::nextLine;
  }

  @Override
  public boolean next() throws IOException {
    String row = source.nextRow();
    if (row == null) {
      return false;
    }
    split(row, source.number());
    return true;
  }

  /** Takes a row that the caller has fetched, or a part of one. */
  public void split(String row, int number) throws IOException {
    text = row;
    line = number;
    fields = splitter.split(row, more);
    Message fault = splitter.fault();
    if (fault != null) {
      throw diagnostics.error(line, fault);
    } else if (splitter.cutComment()) {
      diagnostics.notice(
          line,
          "the text after ' # ' was skipped as a comment; if it is part of a name, quote the name");
    }
  }

  @Override
  public boolean isQuoted(int column) {
    return splitter.isQuoted(column);
  }
}
