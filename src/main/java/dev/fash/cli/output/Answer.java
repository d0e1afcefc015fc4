package dev.fash.cli.output;

import static dev.fash.internal.text.Phrases.count;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import dev.fash.FeedbackArcSet;
import dev.fash.FeedbackArcSets;
import dev.fash.FeedbackVertexSet;
import dev.fash.cli.arguments.Flag;
import dev.fash.cli.arguments.Format;
import dev.fash.cli.arguments.Request;
import dev.fash.cli.subject.Subject;
import dev.fash.internal.io.source.FileName;
import dev.fash.internal.io.table.RowStyle;
import dev.fash.internal.report.text.MoveHint;
import dev.fash.internal.text.Phrases;
import dev.fash.internal.text.TextContent;
import dev.fash.io.CutAction;
import dev.fash.io.GraphFiles;
import dev.fash.io.GraphFormat;
import dev.fash.io.WriteOptions;
import dev.fash.report.CycleReport;
import dev.fash.report.VertexReport;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.MaskSubgraph;

/**
 * Writes a result in the format that was asked for.
 *
 * @param ignored the edges that are treated as absent
 * @param failures why the run fails beyond its cycles, if it does
 */
public record Answer(
    Request request,
    Streams streams,
    Subject subject,
    Set<DefaultWeightedEdge> ignored,
    List<String> failures) {
  private static final String ALL_AS_TEXT = "To see everything, add --all.";
  private static final String ALL_AS_HTML = "To see them whole, add --all.";
  private static final String ALL_AS_MARKDOWN = "To see more, add `--all`.";

  /** The report is made only for the formats that need it. */
  public void write(
      FeedbackArcSet<String, DefaultWeightedEdge> cut,
      List<DefaultWeightedEdge> tolerated,
      Supplier<CycleReport<String, DefaultWeightedEdge>> report)
      throws IOException {
    // There is no default, so that the build fails on a format that is not handled.
    switch (request.format) {
      case TEXT -> deliver(out -> writeText(report.get(), out));
      case JSON -> deliver(out -> new JsonAnswer(this, out).write(report.get()));
      case HTML -> deliver(out -> report.get().writeHtml(out, title(), ALL_AS_HTML, warnings()));
      case MARKDOWN ->
          deliver(out -> report.get().writeMarkdown(out, title(), ALL_AS_MARKDOWN, warnings()));
      case EDGES -> writeEdges(cut);
      case ORDER -> writeOrder(cut.getVertexOrder());
      case LEVELS -> writeLevels(levels(cut, tolerated));
      case DOT, GRAPHML, TABLE -> writeGraph(WriteOptions.defaults().withCut(cut, request.action));
    }
  }

  /** The same for vertices. */
  public void write(FeedbackVertexSet<String> set, Supplier<VertexReport<String>> report)
      throws IOException {
    switch (request.format) {
      case TEXT -> deliver(out -> report.get().write(out, ALL_AS_TEXT));
      case JSON -> deliver(out -> new JsonAnswer(this, out).write(set, report.get()));
      case HTML -> deliver(out -> report.get().writeHtml(out, title(), ALL_AS_HTML, warnings()));
      case MARKDOWN ->
          deliver(out -> report.get().writeMarkdown(out, title(), ALL_AS_MARKDOWN, warnings()));
      case EDGES -> throw new AssertionError("refused with the arguments");
      case ORDER -> writeOrder(set.getVertexOrder());
      case LEVELS -> writeLevels(levels(set));
      case DOT, GRAPHML, TABLE ->
          writeGraph(WriteOptions.defaults().withVertices(set, request.action));
    }
  }

  private void writeText(CycleReport<String, DefaultWeightedEdge> report, Writer out)
      throws IOException {
    report.write(out, ALL_AS_TEXT + " To list just the cut, add -f edges.");
    if (subject.isGrouped() && request.moves == 0 && request.baseline == null) {
      out.write(MoveHint.of(subject.given, report.getCut(), "add --moves 10"));
    }
  }

  /** A page is read without the messages of the run, so it repeats those that matter. */
  private List<String> warnings() {
    return Stream.concat(failures.stream(), subject.doubts().stream()).toList();
  }

  private void writeGraph(WriteOptions applied) throws IOException {
    WriteOptions options =
        request.format == Format.TABLE
            ? applied.withTable(true)
            : applied
                .withFormat(GraphFormat.valueOf(request.format.name()))
                .withValidIds(request.has(Flag.VALID_IDS));
    Path file = request.output;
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
  }

  /** Like the order, they take no notice of ignored and tolerated edges. */
  List<List<String>> levels(Set<DefaultWeightedEdge> cut, List<DefaultWeightedEdge> tolerated) {
    return FeedbackArcSets.levels(
        subject.graph,
        ignored.isEmpty() && tolerated.isEmpty()
            ? cut
            : ImmutableList.copyOf(Iterables.concat(cut, ignored, tolerated)));
  }

  /** Those of the vertices that stay. */
  List<List<String>> levels(FeedbackVertexSet<String> set) {
    return FeedbackArcSets.levels(
        new MaskSubgraph<>(subject.graph, set::contains, ignored::contains), List.of());
  }

  /** The names without their folders, so that the page is the same wherever it is built. */
  private String title() {
    List<String> names =
        request.inputs.stream()
            .map(
                input ->
                    input
                        .map(
                            path -> String.valueOf(path.toAbsolutePath().normalize().getFileName()))
                        .orElse("standard input"))
            .distinct()
            .toList();
    return String.join(", ", Phrases.firstOf(names, 3, name -> name));
  }

  private void writeEdges(Set<DefaultWeightedEdge> cut) throws IOException {
    streams.clearProgress();

    if (request.output != null) {
      GraphFiles.writeEdges(subject.graph, cut, request.output, this::nameOf);
    } else if (request.has(Flag.LABELS)) {
      streams.print(out -> GraphFiles.writeEdges(subject.graph, cut, out, subject::nameOf));
    } else {
      streams.print(out -> GraphFiles.writeEdges(subject.graph, cut, out));
    }
  }

  private void writeOrder(List<String> order) throws IOException {
    writeLevels(Lists.transform(order, List::of));
  }

  private void writeLevels(List<List<String>> levels) throws IOException {
    RowStyle style =
        request.output == null
            ? RowStyle.PLAIN
            : RowStyle.of(FileName.of(request.output.toString()));
    deliver(
        out -> {
          for (List<String> level : levels) {
            out.write(style.line(Lists.transform(level, this::nameOf)) + "\n");
          }
        });
  }

  private void deliver(TextContent content) throws IOException {
    streams.deliver(request.output, content);
  }

  private String nameOf(String vertex) {
    return request.has(Flag.LABELS) ? subject.nameOf(vertex) : vertex;
  }

  /** Where a graph that was written is not what its reader would take it for. */
  public List<String> caveats(Set<DefaultWeightedEdge> cut, int tolerated) {
    List<String> caveats = new ArrayList<>();
    if (request.action != CutAction.MARK && ignored.size() + tolerated > 0) {
      String kind =
          tolerated == 0 ? "ignored" : ignored.isEmpty() ? "tolerated" : "ignored or tolerated";
      caveats.add(
          count(ignored.size() + tolerated, kind + " edge is", kind + " edges are")
              + " written unchanged, so the output may still have cycles");
    }
    if (request.action == CutAction.REVERSE) {
      Graph<String, DefaultWeightedEdge> graph = subject.graph;
      long loops =
          cut.stream().filter(e -> graph.getEdgeSource(e).equals(graph.getEdgeTarget(e))).count();
      if (loops > 0) {
        caveats.add(
            count(loops, "self-loop is", "self-loops are")
                + " left out, since reversing cannot mend a loop");
      }
    }
    return caveats;
  }
}
