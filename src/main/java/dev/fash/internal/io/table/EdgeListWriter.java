package dev.fash.internal.io.table;

import dev.fash.internal.collect.IntList;
import dev.fash.internal.graph.ArcWeights;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.io.rows.Line;
import dev.fash.internal.text.Numbers;
import java.io.IOException;
import java.io.Writer;
import java.util.BitSet;
import java.util.List;

/**
 * Writes edges one a line, so that the reader gets back exactly the same names and weights. A name
 * is quoted if the reader could mistake it. If quotes are not enough, because a name needs escapes
 * or a row would pass for a header, the file starts with the comment {@link Line#ESCAPED}. The
 * reader then undoes the escapes, and takes the first row for an edge.
 */
public final class EdgeListWriter {
  /** Characters for each call of the writer, which takes a lock. */
  private static final int BATCH = 8192;

  private final Writer out;
  private final char[] batch = new char[BATCH];
  private int filled;

  public EdgeListWriter(Writer out) {
    this.out = out;
  }

  public void write(EdgeList list, RowStyle style) throws IOException {
    List<String> names = list.names();
    Digraph rows = list.rows();
    ArcWeights weights = list.weights();
    int[] named = rows.endsOfArcs();
    String[] fields = new String[names.size()];
    IntList odd = new IntList();
    for (int v : named) {
      fields[v] = names.get(v);
      if (!RowStyle.isSurelyBare(fields[v]) || EdgeListHeader.mayHave(fields[v])) {
        odd.add(v);
      }
    }
    boolean escaped = !odd.isEmpty() && needsMarker(names, rows, style, odd.toArray());
    if (escaped) {
      out.write(Line.ESCAPED + "\n");
    }
    for (int i = 0; i < odd.size(); i++) {
      fields[odd.get(i)] = style.field(fields[odd.get(i)], escaped);
    }
    for (int row = 0; row < rows.arcCount; row++) {
      put(fields[rows.tails[row]], style.separator);
      put(fields[rows.heads[row]], weights == null ? '\n' : style.separator);
      if (weights != null) {
        put(Numbers.exact(weights.get(row)), '\n');
      }
    }
    flush();
  }

  /** Whether a name needs escapes, or a row would be taken for a header. */
  private static boolean needsMarker(List<String> names, Digraph rows, RowStyle style, int[] odd) {
    BitSet headerWords = new BitSet();
    for (int v : odd) {
      if (style.needsEscapes(names.get(v))) {
        return true;
      }
      headerWords.set(v, EdgeListHeader.mayHave(names.get(v)));
    }
    for (int row = 0; row < rows.arcCount; row++) {
      if (headerWords.get(rows.tails[row])) {
        List<String> ends = List.of(names.get(rows.tails[row]), names.get(rows.heads[row]));
        if (EdgeListHeader.of(ends) != null || EdgeListHeader.isIncomplete(ends)) {
          return true;
        }
      }
    }
    return false;
  }

  private void put(String field, char after) throws IOException {
    if (field.length() >= BATCH - filled) {
      flush();
      out.write(field);
    } else {
      field.getChars(0, field.length(), batch, filled);
      filled += field.length();
    }
    batch[filled++] = after;
  }

  private void flush() throws IOException {
    out.write(batch, 0, filled);
    filled = 0;
  }
}
