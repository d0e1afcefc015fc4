package dev.fash.io;

import com.google.common.base.Enums;
import dev.fash.internal.io.dot.DotWriter;
import dev.fash.internal.io.graphml.GraphMlWriter;
import dev.fash.internal.io.model.OutputGraph;
import dev.fash.internal.io.model.Table;
import dev.fash.internal.io.source.FileName;
import dev.fash.internal.io.table.EdgeList;
import dev.fash.internal.io.table.EdgeListWriter;
import dev.fash.internal.io.table.RowStyle;
import dev.fash.internal.io.table.TableWriter;
import dev.fash.internal.text.AtomicFiles;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import org.jgrapht.Graph;

/** Hands a graph to the writer of a format, and sees that all of its text arrives. */
final class GraphWriters {
  private GraphWriters() {}

  /** Text that depends on the name of its file. A writer counts as a file without a name. */
  interface Content {
    void writeTo(Writer out, FileName name) throws IOException;
  }

  static Content of(EdgeList edges) {
    return (out, name) -> new EdgeListWriter(out).write(edges, RowStyle.of(name));
  }

  static Content of(GraphFile file, WriteOptions.Choices options) {
    return options.table
        ? of(OutputTables.of(file, options))
        : of(OutputGraphs.of(file, options), options);
  }

  static Content of(Graph<?, ?> graph, WriteOptions.Choices options) {
    OutputGraph output = OutputGraphs.of(graph, options);
    return options.table ? of(OutputTables.of(output)) : of(output, options);
  }

  private static Content of(Table table) {
    return (out, name) -> TableWriter.write(table, RowStyle.of(name), out);
  }

  static Content of(OutputGraph graph, WriteOptions.Choices options) {
    return (out, name) -> {
      switch (options.format != null ? options.format : formatOf(name)) {
        case DOT -> new DotWriter(graph, out).write();
        case GRAPHML -> new GraphMlWriter(graph, options.validIds, out).write();
        case EDGES -> of(EdgeList.of(graph)).writeTo(out, name);
      }
    };
  }

  private static GraphFormat formatOf(FileName name) {
    InputFormat named = InputFormat.ofExtension(name);
    return Enums.getIfPresent(GraphFormat.class, String.valueOf(named)).or(GraphFormat.DOT);
  }

  static void replace(Content content, Path file) throws IOException {
    FileName name = FileName.of(file.toString());
    AtomicFiles.write(file, name.gzip(), out -> content.writeTo(out, name));
  }

  static void write(Content content, Writer out) throws IOException {
    Writer buffered = new BufferedWriter(out);
    content.writeTo(buffered, FileName.of(""));
    buffered.flush();
    // A PrintWriter swallows failures until it is asked.
    if (out instanceof PrintWriter printer && printer.checkError()) {
      throw new IOException("the output could not be written");
    }
  }
}
