package dev.fash.io;

import dev.fash.internal.io.dot.DotWriter;
import dev.fash.internal.io.graphml.GraphMlWriter;
import dev.fash.internal.io.model.OutputGraph;
import dev.fash.internal.io.table.EdgeListWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;

/** Hands a graph to the writer of a format, and sees that all of its text arrives. */
final class GraphWriters {
  private GraphWriters() {}

  static void write(OutputGraph graph, GraphFormat format, Writer out) throws IOException {
    write(graph, format, '\t', out);
  }

  static void write(OutputGraph graph, GraphFormat format, char separator, Writer out)
      throws IOException {
    Writer buffered = new BufferedWriter(out);
    switch (format) {
      case DOT -> new DotWriter(graph, buffered).write();
      case GRAPHML -> new GraphMlWriter(graph, buffered).write();
      case EDGES -> EdgeListWriter.write(graph, separator, buffered);
    }
    buffered.flush();
    // A PrintWriter swallows failures until it is asked.
    if (out instanceof PrintWriter printer && printer.checkError()) {
      throw new IOException("the output could not be written");
    }
  }
}
