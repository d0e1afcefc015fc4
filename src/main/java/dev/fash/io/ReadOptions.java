package dev.fash.io;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import dev.fash.internal.collect.Copyable;
import dev.fash.internal.io.doubts.Doubt;
import dev.fash.internal.io.model.ReadSettings;
import dev.fash.internal.io.model.Selection;
import dev.fash.internal.io.source.FileName;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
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
  private static final ReadOptions DEFAULTS = new ReadOptions(new Choices());

  private final Choices choices;

  private static final class Choices extends Copyable<Choices> {
    @Nullable InputFormat format;
    @Nullable String weightAttribute;
    @Nullable String sourceName;
    @Nullable Boolean header;
    @Nullable Boolean asDrawn;
    @Nullable Selection only;
    List<String> columns = List.of();
    Set<Doubt> allowed = Set.of();
    boolean strict;
    boolean unweighted;
    boolean assumeDirected;
    boolean tests;
    boolean rows;
  }

  private ReadOptions(Choices choices) {
    this.choices = choices;
  }

  private ReadOptions with(Consumer<Choices> change) {
    return new ReadOptions(choices.with(change));
  }

  /** The settings for one input. Only its name can tell whether naming its format was needless. */
  ReadSettings toSettings(String sourceName) {
    InputFormat format = choices.format;
    return new ReadSettings(
        format != null,
        format != null && !format.needsNaming(FileName.of(sourceName)),
        choices.header,
        choices.columns,
        choices.columns.size() > 2 ? null : choices.weightAttribute,
        choices.unweighted,
        choices.assumeDirected,
        choices.asDrawn,
        choices.tests,
        choices.rows,
        choices.only,
        choices.allowed);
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
   * Sets the format. Prefer {@link #withInputFormat}, which takes every format that is read.
   *
   * @param format the format of the input
   * @return options that differ from these in the format
   */
  public ReadOptions withFormat(GraphFormat format) {
    return withInputFormat(InputFormat.valueOf(format.name()));
  }

  /**
   * Sets the format, whatever the name and content suggest. That also settles the doubts about
   * which format it is. See {@link #withAllowed} for the others.
   *
   * @param format the format of the input
   * @return options that differ from these in the format
   * @since 0.2.0
   */
  public ReadOptions withInputFormat(InputFormat format) {
    return with(copy -> copy.format = requireNonNull(format));
  }

  /**
   * Chooses the columns of a table that hold the ends of each edge. The others become attributes.
   * Each is a name from the header, in any letter case, or a number from 1.
   *
   * @param source the column where edges begin
   * @param target the column where they end
   * @return options that differ from these in the columns
   * @throws IllegalArgumentException if a column is blank, is the number 0, or is given twice
   * @since 0.2.0
   */
  public ReadOptions withColumns(String source, String target) {
    return withColumns(List.of(source, target));
  }

  /**
   * As {@link #withColumns(String, String)}, with a column of weights. That wins over {@link
   * #withWeightAttribute}.
   *
   * @param source the column where edges begin
   * @param target the column where they end
   * @param weight the column of their weights
   * @return options that differ from these in the columns
   * @throws IllegalArgumentException if a column is blank, is the number 0, or is given twice
   * @since 0.2.0
   */
  public ReadOptions withColumns(String source, String target, String weight) {
    return withColumns(List.of(source, target, weight));
  }

  private ReadOptions withColumns(List<String> given) {
    List<String> columns = given.stream().map(String::strip).toList();
    checkArgument(
        columns.stream().noneMatch(column -> column.matches("0*"))
            && Set.copyOf(columns).size() == columns.size(),
        "columns must be different names, or numbers from 1, but are %s",
        columns);
    return with(copy -> copy.columns = columns);
  }

  /**
   * Says whether the first row of a table, adjacency list or matrix is a header. Left unsaid, it is
   * one only if it is plainly so, and a row that may be one raises a doubt.
   *
   * @param header true if it is a header or a line of counts, and false if it is data
   * @return options that differ from these in the header
   * @since 0.2.0
   */
  public ReadOptions withHeader(boolean header) {
    return with(copy -> copy.header = header);
  }

  /**
   * Says whether edges run as their arrowheads do: {@code dir=back} and {@code dir=both} in DOT,
   * and the arrows of yEd. Left unsaid, they run as written, and arrowheads that disagree raise a
   * doubt.
   *
   * @param asDrawn true to turn or double such edges, and false to read all as written
   * @return options that differ from these in how edges run
   * @since 0.2.0
   */
  public ReadOptions withAsDrawn(boolean asDrawn) {
    return with(copy -> copy.asDrawn = asDrawn);
  }

  /**
   * Sets whether a {@linkplain GraphFile#getDoubts() doubt} is an error. A check that guards a
   * build should be strict.
   *
   * @param strict true to refuse an input whose graph may not be the one meant
   * @return options that differ from these in strictness
   * @since 0.2.0
   */
  public ReadOptions withStrict(boolean strict) {
    return with(copy -> copy.strict = strict);
  }

  /**
   * Accepts one more kind of doubt, so that it is neither raised nor an error. Each doubt ends with
   * the name of its kind.
   *
   * @param doubt that name, such as {@code similar-names}
   * @return the changed options
   * @throws IllegalArgumentException if no kind has that name
   * @since 0.3.0
   */
  public ReadOptions withAllowed(String doubt) {
    Set<Doubt> allowed =
        EnumSet.of(
            Doubt.named(doubt)
                .orElseThrow(
                    () ->
                        new IllegalArgumentException(
                            "no doubt is named '"
                                + doubt
                                + "'; there are "
                                + String.join(", ", Doubt.names()))));
    allowed.addAll(choices.allowed);
    return with(copy -> copy.allowed = allowed);
  }

  /**
   * Names the edge attribute or column that holds the weights. A file whose edges all lack it is
   * refused.
   *
   * @param name its name, in any letter case
   * @return options that differ from these in the weight attribute
   */
  public ReadOptions withWeightAttribute(String name) {
    return with(copy -> copy.weightAttribute = requireNonNull(name));
  }

  /**
   * Sets whether to ignore the file's weights. They then stay ordinary attributes.
   *
   * @param unweighted true to give every edge the weight 1
   * @return options that differ from these in whether weights are read
   */
  public ReadOptions withUnweighted(boolean unweighted) {
    return with(copy -> copy.unweighted = unweighted);
  }

  /**
   * Sets whether to accept undirected edges.
   *
   * @param assumeDirected true to read each as pointing from its first vertex to its second
   * @return options that differ from these in whether undirected edges are read
   */
  public ReadOptions withAssumeDirected(boolean assumeDirected) {
    return with(copy -> copy.assumeDirected = assumeDirected);
  }

  /**
   * Sets whether the test classes of a Maven or Gradle project are read with its main classes. A
   * folder of tests that is named itself is always read.
   *
   * @param tests true to read them too
   * @return options that differ from these in whether tests are read
   * @since 0.3.0
   */
  public ReadOptions withTests(boolean tests) {
    return with(copy -> copy.tests = tests);
  }

  /**
   * Keeps only some vertices, and the edges between them. A vertex stays if its id or its label
   * passes, or for a class the name of its package or its {@code module}. A jar inside an archive
   * is read if it has such a class. An input in which nothing passes is refused.
   *
   * @param names true for a name to keep
   * @return options that differ from these in the vertices that are kept
   * @since 0.3.0
   */
  public ReadOptions withOnly(Predicate<String> names) {
    return with(copy -> copy.only = new Selection(requireNonNull(names), null));
  }

  /**
   * As {@link #withOnly(Predicate)}, but a vertex stays if its id, its label or its group passes.
   *
   * @param names true for a name to keep
   * @param groupOf gives the group for a vertex's display name, as {@code Groups.byFolder()} does
   * @return options that differ from these in the vertices that are kept
   * @since 0.3.0
   */
  public ReadOptions withOnly(Predicate<String> names, Function<String, String> groupOf) {
    Selection only = new Selection(requireNonNull(names), requireNonNull(groupOf));
    return with(copy -> copy.only = only);
  }

  /**
   * Names the input in errors and notices. The default is the path, or {@code <input>} for a
   * stream.
   *
   * @param name the name; its extension, if known, tells the format
   * @return options that differ from these in the name of the input
   */
  public ReadOptions withSourceName(String name) {
    return with(copy -> copy.sourceName = requireNonNull(name));
  }

  /**
   * Sets whether a table keeps its rows as they were written, so that {@link
   * WriteOptions#withTable} can give them back. That takes several times the memory.
   *
   * @param rows true to keep them
   * @return options that differ from these in that
   * @since 0.3.0
   */
  public ReadOptions withRows(boolean rows) {
    return with(copy -> copy.rows = rows);
  }

  /**
   * {@return the format, unless it is detected}
   *
   * @since 0.3.0
   */
  public Optional<InputFormat> getInputFormat() {
    return Optional.ofNullable(choices.format);
  }

  /**
   * {@return the columns of source, target and any weight, or none}
   *
   * @since 0.3.0
   */
  public List<String> getColumns() {
    return choices.columns;
  }

  /**
   * {@return whether the first row is a header, if that was said}
   *
   * @since 0.3.0
   */
  public Optional<Boolean> getHeader() {
    return Optional.ofNullable(choices.header);
  }

  /**
   * {@return whether edges run as they are drawn, if that was said}
   *
   * @since 0.3.0
   */
  public Optional<Boolean> getAsDrawn() {
    return Optional.ofNullable(choices.asDrawn);
  }

  /**
   * {@return whether a doubt is an error}
   *
   * @since 0.3.0
   */
  public boolean isStrict() {
    return choices.strict;
  }

  /**
   * {@return the names of the doubts that are accepted}
   *
   * @since 0.3.0
   */
  public List<String> getAllowed() {
    return choices.allowed.stream().map(kind -> kind.shortName).toList();
  }

  /**
   * {@return the attribute of the weights, if one was named}
   *
   * @since 0.3.0
   */
  public Optional<String> getWeightAttribute() {
    return Optional.ofNullable(choices.weightAttribute);
  }

  /**
   * {@return whether every edge weighs 1}
   *
   * @since 0.3.0
   */
  public boolean isUnweighted() {
    return choices.unweighted;
  }

  /**
   * {@return whether an undirected edge is read as a directed one}
   *
   * @since 0.3.0
   */
  public boolean isAssumeDirected() {
    return choices.assumeDirected;
  }

  /**
   * {@return whether a project's test classes are read}
   *
   * @since 0.3.0
   */
  public boolean hasTests() {
    return choices.tests;
  }

  /**
   * {@return whether a table keeps its rows}
   *
   * @since 0.3.0
   */
  public boolean hasRows() {
    return choices.rows;
  }

  /**
   * {@return the test of the names to keep, if there is one}
   *
   * @since 0.3.0
   */
  public Optional<Predicate<String>> getOnly() {
    return Optional.ofNullable(choices.only).map(Selection::names);
  }

  /**
   * {@return what messages call the input, if it was named}
   *
   * @since 0.3.0
   */
  public Optional<String> getSourceName() {
    return Optional.ofNullable(choices.sourceName);
  }
}
