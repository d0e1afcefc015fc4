package dev.fash.io;

/**
 * The file formats that are written as well as read. {@link InputFormat} has all that are read.
 *
 * <pre>{@code
 * ReadOptions options = ReadOptions.defaults().withFormat(GraphFormat.EDGES);
 * }</pre>
 */
public enum GraphFormat {
  /** The language of Graphviz: {@code .dot} and {@code .gv}. */
  DOT,
  /** GraphML: {@code .graphml}. */
  GRAPHML,
  /** One edge a row: {@code .csv}, {@code .tsv}, {@code .edges} and {@code .edgelist}. */
  EDGES
}
