package dev.fash.io;

import static java.util.Objects.requireNonNull;

import dev.fash.internal.io.model.ReadSettings;
import org.jspecify.annotations.Nullable;

/**
 * How to read a graph file. Instances are immutable.
 *
 * <pre>{@code
 * ReadOptions options = ReadOptions.defaults().withWeightAttribute("cost");
 * GraphFile file = GraphFiles.read(Path.of("calls.csv"), options);
 * }</pre>
 */
public final class ReadOptions {
  private static final ReadOptions DEFAULTS = new ReadOptions(null, null, false, false, null);

  final @Nullable GraphFormat format;
  final @Nullable String weightAttribute;
  final boolean unweighted;
  final boolean assumeDirected;
  final @Nullable String sourceName;

  private ReadOptions(
      @Nullable GraphFormat format,
      @Nullable String weightAttribute,
      boolean unweighted,
      boolean assumeDirected,
      @Nullable String sourceName) {
    this.format = format;
    this.weightAttribute = weightAttribute;
    this.unweighted = unweighted;
    this.assumeDirected = assumeDirected;
    this.sourceName = sourceName;
  }

  ReadSettings toSettings() {
    return new ReadSettings(weightAttribute, unweighted, assumeDirected);
  }

  /**
   * Returns the defaults: the format is detected, weights come from the attribute {@code weight},
   * and undirected edges are refused.
   *
   * @return the default options
   */
  public static ReadOptions defaults() {
    return DEFAULTS;
  }

  /**
   * Sets the format, whatever the name and content suggest.
   *
   * @param format the format of the input
   * @return options that differ from these in the format
   */
  public ReadOptions withFormat(GraphFormat format) {
    return new ReadOptions(
        requireNonNull(format), weightAttribute, unweighted, assumeDirected, sourceName);
  }

  /**
   * Names the edge attribute or column that holds the weights. A file whose edges all lack it is
   * refused.
   *
   * @param name its name, in any letter case
   * @return options that differ from these in the weight attribute
   */
  public ReadOptions withWeightAttribute(String name) {
    return new ReadOptions(format, requireNonNull(name), unweighted, assumeDirected, sourceName);
  }

  /**
   * Sets whether to ignore the file's weights. They then stay ordinary attributes.
   *
   * @param unweighted true to give every edge the weight 1
   * @return options that differ from these in whether weights are read
   */
  public ReadOptions withUnweighted(boolean unweighted) {
    return new ReadOptions(format, weightAttribute, unweighted, assumeDirected, sourceName);
  }

  /**
   * Sets whether to accept undirected edges.
   *
   * @param assumeDirected true to read each as pointing from its first vertex to its second
   * @return options that differ from these in whether undirected edges are read
   */
  public ReadOptions withAssumeDirected(boolean assumeDirected) {
    return new ReadOptions(format, weightAttribute, unweighted, assumeDirected, sourceName);
  }

  /**
   * Names the input in errors and notices. The default is the path, or {@code <input>} for a
   * stream.
   *
   * @param name the name; its extension, if known, tells the format
   * @return options that differ from these in the name of the input
   */
  public ReadOptions withSourceName(String name) {
    return new ReadOptions(
        format, weightAttribute, unweighted, assumeDirected, requireNonNull(name));
  }
}
