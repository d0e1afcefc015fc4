package dev.fash.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Collection;
import java.util.function.Function;
import org.jgrapht.Graph;

/**
 * Reads the {@linkplain InputFormat formats} that tools write graphs in, and writes DOT, GraphML
 * and edge lists. {@link GraphUnion} reads several files as one. Compression, encoding and format
 * are detected, and a file is either read whole or refused with its name, the line and the cause.
 *
 * <pre>{@code
 * GraphFile file = GraphFiles.read(Path.of("deps.dot"));
 * Set<DefaultWeightedEdge> cut = FeedbackArcSets.find(file.getGraph());
 * GraphFiles.write(file, Path.of("dag.dot"), WriteOptions.defaults().withCut(cut, CutAction.REMOVE));
 * }</pre>
 *
 * <p>Writing to a path replaces the file atomically, which needs a writable folder. Links are
 * followed, and the file keeps its permissions and its POSIX access control list. A file without
 * such a list gets the folder's default list only if {@code java.io.tmpdir} is on another file
 * system. Devices and pipes are written directly. Neither a failed write nor SIGTERM leaves a
 * temporary file behind.
 */
public final class GraphFiles {
  private GraphFiles() {}

  /**
   * Reads a file with the default options.
   *
   * @param file the file, which may be compressed with gzip; or a project, a jar or classes
   * @return the graph and all that the file says about it
   * @throws IOException if the file cannot be read
   * @throws GraphFileException if its content is refused, or does not fit in memory
   */
  public static GraphFile read(Path file) throws IOException {
    return read(file, ReadOptions.defaults());
  }

  /**
   * Reads a file.
   *
   * @param file the file, which may be compressed with gzip; or a project, a jar or classes
   * @param options how to read it
   * @return the graph and all that the file says about it
   * @throws IOException if the file cannot be read
   * @throws GraphFileException if its content is refused, or does not fit in memory
   */
  public static GraphFile read(Path file, ReadOptions options) throws IOException {
    return new GraphUnion(options)
        .add(file, options.getSourceName().orElse(file.toString()))
        .toGraphFile();
  }

  /**
   * Reads a stream to its end with the default options, and leaves it open.
   *
   * @param in the bytes, which may be compressed with gzip
   * @return the graph and all that the input says about it
   * @throws IOException if the stream fails
   * @throws GraphFileException if its content is refused, or does not fit in memory
   */
  public static GraphFile read(InputStream in) throws IOException {
    return read(in, ReadOptions.defaults());
  }

  /**
   * Reads a stream to its end, and leaves it open.
   *
   * @param in the bytes, which may be compressed with gzip
   * @param options how to read them
   * @return the graph and all that the input says about it
   * @throws IOException if the stream fails
   * @throws GraphFileException if its content is refused, or does not fit in memory
   */
  public static GraphFile read(InputStream in, ReadOptions options) throws IOException {
    return new GraphUnion(options)
        .add(
            diagnostics -> Input.open(in, options.getInputFormat().orElse(null), diagnostics),
            options.getSourceName().orElse(null))
        .toGraphFile();
  }

  /**
   * Reads text to its end with the default options, and leaves the reader open.
   *
   * @param in the text
   * @return the graph and all that the input says about it
   * @throws IOException if the reader fails
   * @throws GraphFileException if its content is refused, or does not fit in memory
   * @since 0.2.0
   */
  public static GraphFile read(Reader in) throws IOException {
    return read(in, ReadOptions.defaults());
  }

  /**
   * Reads text to its end, and leaves the reader open. An encoding that the text declares is
   * ignored.
   *
   * @param in the text
   * @param options how to read it
   * @return the graph and all that the input says about it
   * @throws IOException if the reader fails
   * @throws GraphFileException if its content is refused, or does not fit in memory
   * @since 0.2.0
   */
  public static GraphFile read(Reader in, ReadOptions options) throws IOException {
    return new GraphUnion(options)
        .add(
            diagnostics -> Input.open(in, options.getInputFormat().orElse(null), diagnostics),
            options.getSourceName().orElse(null))
        .toGraphFile();
  }

  /**
   * Writes a graph that was read from a file, with its attributes, and flushes the writer.
   *
   * @param graph what was read
   * @param out where the text goes; it should encode UTF-8
   * @param options the format and the cut
   * @throws IOException if the writer fails
   * @throws IllegalArgumentException if the cut has a foreign edge or is to be marked in an edge
   *     list
   */
  public static void write(GraphFile graph, Writer out, WriteOptions options) throws IOException {
    GraphWriters.write(GraphWriters.of(graph, options.choices), out);
  }

  /**
   * Writes a graph that was read from a file, with its attributes, replacing the file atomically.
   *
   * @param graph what was read
   * @param file the file to create or replace; a name that ends in {@code .gz} is compressed
   * @param options the format and the cut
   * @throws IOException if the file cannot be written; it then stays as it was
   * @throws IllegalArgumentException if the cut has a foreign edge or is to be marked in an edge
   *     list
   */
  public static void write(GraphFile graph, Path file, WriteOptions options) throws IOException {
    GraphWriters.replace(GraphWriters.of(graph, options.choices), file);
  }

  /**
   * Writes any directed graph, naming vertices by {@code toString()}, and flushes the writer.
   *
   * @param graph the graph
   * @param out where the text goes; it should encode UTF-8
   * @param options the format and the cut
   * @throws IOException if the writer fails
   * @throws IllegalArgumentException if the graph is not directed, if two vertices have one name,
   *     or if the cut has a foreign edge or is to be marked in an edge list
   */
  public static void write(Graph<?, ?> graph, Writer out, WriteOptions options) throws IOException {
    GraphWriters.write(GraphWriters.of(graph, options.choices), out);
  }

  /**
   * Writes any directed graph, naming vertices by {@code toString()} and replacing the file
   * atomically.
   *
   * @param graph the graph
   * @param file the file to create or replace; a name that ends in {@code .gz} is compressed
   * @param options the format and the cut
   * @throws IOException if the file cannot be written; it then stays as it was
   * @throws IllegalArgumentException if the graph is not directed, if two vertices have one name,
   *     or if the cut has a foreign edge or is to be marked in an edge list
   */
  public static void write(Graph<?, ?> graph, Path file, WriteOptions options) throws IOException {
    GraphWriters.replace(GraphWriters.of(graph, options.choices), file);
  }

  /**
   * Lists some edges, one a line, so that reading the list gives exactly the same names and
   * weights. Weights are left out if all in the graph are 1. The writer is flushed.
   *
   * @param <E> the edge type
   * @param graph a directed graph, whose vertices are named by {@code toString()}
   * @param edges edges of that graph, usually a feedback arc set
   * @param out where the text goes; it should encode UTF-8
   * @throws IOException if the writer fails
   * @throws IllegalArgumentException if the graph is not directed, if two vertices have one name,
   *     or if an edge is not in the graph
   */
  public static <E> void writeEdges(Graph<?, E> graph, Collection<E> edges, Writer out)
      throws IOException {
    GraphWriters.write(GraphWriters.of(OutputGraphs.ofEdges(graph, edges, null)), out);
  }

  /**
   * As {@link #writeEdges(Graph, Collection, Writer)}, with other names, such as {@link
   * GraphFile#getDisplayName}.
   *
   * @param <V> the vertex type
   * @param <E> the edge type
   * @param graph a directed graph
   * @param edges edges of that graph, usually a feedback arc set
   * @param out where the text goes; it should encode UTF-8
   * @param names gives the name of a vertex
   * @throws IOException if the writer fails
   * @throws IllegalArgumentException if the graph is not directed, if two vertices have one name,
   *     or if an edge is not in the graph
   * @since 0.2.0
   */
  public static <V, E> void writeEdges(
      Graph<V, E> graph, Collection<E> edges, Writer out, Function<? super V, String> names)
      throws IOException {
    GraphWriters.write(GraphWriters.of(OutputGraphs.ofEdges(graph, edges, names)), out);
  }

  /**
   * As {@link #writeEdges(Graph, Collection, Writer, Function)}, replacing a file atomically. In a
   * {@code .csv} or {@code .tsv} file, no name is a formula to a spreadsheet.
   *
   * @param <V> the vertex type
   * @param <E> the edge type
   * @param graph a directed graph
   * @param edges edges of that graph, usually a feedback arc set
   * @param file the file to create or replace; a name that ends in {@code .gz} is compressed
   * @param names gives the name of a vertex
   * @throws IOException if the file cannot be written; it then stays as it was
   * @throws IllegalArgumentException if the graph is not directed, if two vertices have one name,
   *     or if an edge is not in the graph
   * @since 0.2.0
   */
  public static <V, E> void writeEdges(
      Graph<V, E> graph, Collection<E> edges, Path file, Function<? super V, String> names)
      throws IOException {
    GraphWriters.replace(GraphWriters.of(OutputGraphs.ofEdges(graph, edges, names)), file);
  }
}
