package dev.fash.io;

/**
 * The formats that are read. Those that are also written are in {@link GraphFormat}. Later releases
 * may add constants.
 *
 * <pre>{@code
 * ReadOptions options = ReadOptions.defaults().withInputFormat(InputFormat.ADJACENCY);
 * }</pre>
 */
public enum InputFormat {
  /** The language of Graphviz: {@code .dot} and {@code .gv}. */
  DOT,
  /** GraphML: {@code .graphml}. */
  GRAPHML,
  /** A table with one edge a row, or text with arrows, such as {@code a -> b -> c}. */
  EDGES,
  /** A vertex and all its targets in each row: {@code .adjlist}. */
  ADJACENCY,
  /** The input of {@code tsort}: names in pairs, where {@code a a} only declares a vertex. */
  PAIRS,
  /** An adjacency matrix, with or without labels. An edge runs from its row to its column. */
  MATRIX,
  /**
   * A map from each name to its targets, or nodes with links or edges. It needs the optional
   * dependency {@code com.fasterxml.jackson.core:jackson-core}.
   */
  JSON,
  /** The Graph Modelling Language. */
  GML,
  /**
   * Compiled classes: a jar, a folder or a class file, named by its path. The vertices are the
   * top-level classes of all such inputs. Each reference is an edge with the attributes {@code
   * location}, {@code member} and {@code use}. It needs the optional dependency {@code
   * com.tngtech.archunit:archunit}.
   */
  CLASSES
}
