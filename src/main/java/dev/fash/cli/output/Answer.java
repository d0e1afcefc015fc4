package dev.fash.cli.output;

import com.google.common.collect.Lists;
import dev.fash.cli.subject.Subject;
import dev.fash.internal.io.source.FileName;
import dev.fash.internal.io.table.RowStyle;
import dev.fash.internal.report.content.Framing;
import dev.fash.internal.report.model.Findings;
import dev.fash.internal.report.text.TextReport;
import dev.fash.internal.text.Phrases;
import dev.fash.internal.text.TextContent;
import dev.fash.io.CutAction;
import dev.fash.io.GraphFiles;
import dev.fash.io.WriteOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jspecify.annotations.Nullable;

/**
 * A result on its way out, with the writers that the rows of {@link Format} share.
 *
 * @param passed whether the run passes, or null if it is no check
 */
public record Answer(
    Result result, Subject subject, Output output, Streams streams, @Nullable Boolean passed) {
  /** Lays out one form of a report. */
  @FunctionalInterface
  interface Renderer {
    void write(Findings<?, ?> findings, Framing framing, Appendable out) throws IOException;
  }

  void deliver(TextContent content) throws IOException {
    streams.deliver(output.file(), content);
  }

  /** Its paths stay as they were given, so that a terminal or an editor can open them. */
  void writeText() throws IOException {
    String more = result.vertices() == null ? " To list just the cut, add -f edges." : "";
    // On a terminal, the remarks have just been shown above the report.
    boolean isSeen = output.file() == null && streams.shareATerminal();
    List<Framing.Remark> remarks = isSeen ? List.of() : streams.remarks();
    String howToSeeAll = "To see everything, add --all." + more;
    var framing =
        new Framing("", output.full(), howToSeeAll, Framing.Voice.COMMAND, remarks, same -> same);
    deliver(out -> TextReport.write(result.findings(), framing, out));
  }

  /** The writer of a report that is read elsewhere, without the messages of the run. */
  static Format.Writer toShare(Renderer renderer) {
    return answer -> {
      Framing framing = answer.output.framingToShare(answer.streams.remarks());
      answer.deliver(out -> renderer.write(answer.result.findings(), framing, out));
    };
  }

  void writeTable() throws IOException {
    writeGraph(WriteOptions.defaults().withTable(true));
  }

  void writeGraph(WriteOptions format) throws IOException {
    Set<String> vertices = result.vertices();
    WriteOptions plain = format.withValidIds(output.validIds());
    WriteOptions options =
        vertices == null
            ? plain.withCut(result.cut(), output.action())
            : plain.withVertices(vertices, output.action());
    Path file = output.file();
    streams.clearProgress();
    if (file == null) {
      streams.print(
          subject.isGrouped()
              ? out -> GraphFiles.write(subject.graph, out, options)
              : out -> GraphFiles.write(subject.file, out, options));
    } else if (subject.isGrouped()) {
      GraphFiles.write(subject.graph, file, options);
    } else {
      GraphFiles.write(subject.file, file, options);
    }
    warnOfWhatWasNotApplied();
  }

  /** Tells where a graph that was written is not what its reader would take it for. */
  private void warnOfWhatWasNotApplied() {
    int aside = result.setAside().size();
    if (output.action() != CutAction.MARK && aside > 0) {
      int ignored = result.findings().ignoredEdges().size();
      String kind =
          ignored == aside ? "ignored" : ignored == 0 ? "tolerated" : "ignored or tolerated";
      streams.warn(
          Phrases.count(aside, kind + " edge is", kind + " edges are")
              + " written unchanged, so the output may still have cycles");
    }
    if (output.action() == CutAction.REVERSE) {
      Graph<String, DefaultWeightedEdge> graph = subject.graph;
      long loops =
          result.cut().stream()
              .filter(e -> graph.getEdgeSource(e).equals(graph.getEdgeTarget(e)))
              .count();
      if (loops > 0) {
        streams.warn(
            Phrases.count(loops, "self-loop is", "self-loops are")
                + " left out, since reversing cannot mend a loop");
      }
    }
  }

  void writeEdges() throws IOException {
    Path file = output.file();
    streams.clearProgress();
    if (file != null) {
      GraphFiles.writeEdges(subject.graph, result.cut(), file, this::nameOf);
    } else if (output.labels()) {
      streams.print(out -> GraphFiles.writeEdges(subject.graph, result.cut(), out, this::nameOf));
    } else {
      streams.print(out -> GraphFiles.writeEdges(subject.graph, result.cut(), out));
    }
  }

  void writeOrder() throws IOException {
    writeRows(Lists.transform(result.set().getVertexOrder(), List::of));
  }

  void writeLevels() throws IOException {
    writeRows(result.levels(subject));
  }

  private void writeRows(List<List<String>> rows) throws IOException {
    Path file = output.file();
    RowStyle style = file == null ? RowStyle.PLAIN : RowStyle.of(FileName.of(file.toString()));
    deliver(
        out -> {
          for (List<String> row : rows) {
            out.write(style.line(Lists.transform(row, this::nameOf)) + "\n");
          }
        });
  }

  private String nameOf(String vertex) {
    return output.labels() ? subject.nameOf(vertex) : vertex;
  }
}
