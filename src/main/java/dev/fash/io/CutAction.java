package dev.fash.io;

/**
 * What writing a graph does with the edges of a cut. For vertices, see {@link
 * WriteOptions#withVertices}.
 *
 * <pre>{@code
 * WriteOptions options = WriteOptions.defaults().withCut(cut, CutAction.REVERSE);
 * }</pre>
 */
public enum CutAction {
  /**
   * Gives each edge the attribute {@code feedback=true}. In DOT it also becomes red and dashed, and
   * no longer constrains the layers.
   */
  MARK,
  /** Leaves the edges out. */
  REMOVE,
  /**
   * Turns each edge round and gives it the attribute {@code reversed=true}. A self-loop is left
   * out, since turning it mends nothing.
   */
  REVERSE
}
