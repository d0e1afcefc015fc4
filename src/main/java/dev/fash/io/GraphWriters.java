package dev.fash.io;

import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Enums;
import dev.fash.internal.io.dot.DotWriter;
import dev.fash.internal.io.graphml.GraphMlWriter;
import dev.fash.internal.io.model.OutputGraph;
import dev.fash.internal.io.source.FileName;
import dev.fash.internal.io.table.EdgeList;
import dev.fash.internal.io.table.EdgeListWriter;
import dev.fash.internal.io.table.RowStyle;
import dev.fash.internal.text.AtomicFiles;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;

/** Hands a graph to the writer of a format, and sees that all of its text arrives. */
final class GraphWriters {
  private GraphWriters() {}

  static void write(OutputGraph graph, WriteOptions options, Writer out) throws IOException {
    write(graph, options, RowStyle.PLAIN, out);
  }

  static void replace(OutputGraph graph, WriteOptions options, Path file) throws IOException {
    FileName name = FileName.of(file.toString());
    WriteOptions settled = options.format == null ? options.withFormat(formatOf(name)) : options;
    AtomicFiles.write(file, name.gzip(), out -> write(graph, settled, RowStyle.of(name), out));
  }

  static void write(EdgeList edges, Writer out) throws IOException {
    EdgeListWriter.write(edges, RowStyle.PLAIN, out);
    finish(out);
  }

  static void replace(EdgeList edges, Path file) throws IOException {
    FileName name = FileName.of(file.toString());
    AtomicFiles.write(
        file, name.gzip(), out -> EdgeListWriter.write(edges, RowStyle.of(name), out));
  }

  static void write(OutputGraph graph, WriteOptions options, RowStyle rows, Writer out)
      throws IOException {
    Writer buffered = new BufferedWriter(out);
    switch (requireNonNullElse(options.format, GraphFormat.DOT)) {
      case DOT -> new DotWriter(graph, buffered).write();
      case GRAPHML -> new GraphMlWriter(graph, options.validIds, buffered).write();
      case EDGES -> EdgeListWriter.write(EdgeList.of(graph), rows, buffered);
    }
    buffered.flush();
    finish(out);
  }

  private static GraphFormat formatOf(FileName name) {
    InputFormat named = InputFormat.ofExtension(name);
    return Enums.getIfPresent(GraphFormat.class, named == null ? "" : named.name())
        .or(GraphFormat.DOT);
  }

  private static void finish(Writer out) throws IOException {
    out.flush();
    // A PrintWriter swallows failures until it is asked.
    if (out instanceof PrintWriter printer && printer.checkError()) {
      throw new IOException("the output could not be written");
    }
  }
}
