package dev.fash.cli;

import static dev.fash.internal.text.Phrases.count;

import com.google.common.collect.ImmutableSet;
import dev.fash.FeedbackArcSet;
import dev.fash.FeedbackArcSetOptions;
import dev.fash.FeedbackArcSets;
import dev.fash.KeptCycleException;
import dev.fash.internal.graph.InvalidWeightException;
import dev.fash.internal.report.baseline.BaselineEntry;
import dev.fash.internal.report.baseline.BaselineFile;
import dev.fash.internal.text.Phrases;
import dev.fash.io.GraphFile;
import dev.fash.io.GraphUnion;
import dev.fash.report.Baseline;
import dev.fash.report.CycleOptions;
import dev.fash.report.CycleReport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.graph.AsUnweightedGraph;
import org.jgrapht.graph.DefaultWeightedEdge;

/** One run of the command: reads the graph, and then cuts it, checks it or updates its baseline. */
final class Job {
  private final Request request;
  private final Streams streams;
  private final GraphFile file;
  private final Graph<String, DefaultWeightedEdge> graph;
  private final FeedbackArcSetOptions<DefaultWeightedEdge> search;
  private final Set<DefaultWeightedEdge> ignored;
  private final CycleOptions<String, DefaultWeightedEdge> options;

  Job(Request request, Streams streams) throws IOException {
    this.request = request;
    this.streams = streams;
    file = read(request, streams);
    request.refuseConversionInPlace(file.getInputFormats());
    graph = file.getGraph();
    for (String notice : file.getNotices()) {
      streams.tell(
          (file.getDoubts().contains(notice) ? "warning: " : "") + Flags.inPlaceOfOptions(notice));
    }

    search =
        request
            .tune(FeedbackArcSetOptions.<DefaultWeightedEdge>defaults())
            .withKeptEdges(matches(request.keep)::contains)
            .withProgressListener(streams::showProgress);
    ignored = matches(request.ignore);
    options =
        CycleOptions.<String, DefaultWeightedEdge>defaults()
            .withIgnoredEdges(ignored::contains)
            .withVertexNames(file::getDisplayName)
            .withSearchOptions(search)
            .withAlgorithm(request.algorithm::on)
            .withFullReport(request.all);
  }

  private static GraphFile read(Request request, Streams streams) throws IOException {
    GraphUnion union = new GraphUnion(request.reading);
    for (Optional<Path> input : request.inputs) {
      if (input.isPresent()) {
        union.add(input.get());
      } else {
        union.add(streams.in, "<stdin>");
      }
    }
    return union.toGraphFile();
  }

  int run() throws IOException {
    if (request.algorithm == Algorithm.FASH
        && graph.edgeSet().stream().anyMatch(edge -> graph.getEdgeWeight(edge) != 1)) {
      streams.warn("-a fash counts edges and ignores the weights; -a search minimises them");
    }
    try {
      if (request.update && request.baseline != null) {
        update(request.baseline);
        return Main.DONE;
      }
      return request.check ? check() : cut();
    } catch (KeptCycleException e) {
      throw new CommandException(
          Phrases.keptCycle(e.getCycleVertices(), id -> file.getDisplayName((String) id)), e);
    }
  }

  private int cut() throws IOException {
    FeedbackArcSet<String, DefaultWeightedEdge> cut =
        request
            .algorithm
            .on(ignored.isEmpty() ? graph : FeedbackArcSets.without(graph, ignored), search)
            .getFeedbackArcSet();
    Answer answer = new Answer(request, streams, file, ignored.size());
    if (request.format == Format.TEXT || request.format == Format.JSON) {
      CycleReport<String, DefaultWeightedEdge> report = CycleReport.of(graph, cut, options);
      answer.write(report);
    } else {
      answer.write(cut);
    }
    answer.caveats(cut, 0).forEach(streams::warn);
    return Main.DONE;
  }

  private int check() throws IOException {
    CycleReport<String, DefaultWeightedEdge> report;
    try {
      report = check(graph);
    } catch (InvalidWeightException e) {
      // Whether there is a cycle does not depend on the weights.
      streams.warn(e.getMessage() + "; so the cut counts every edge as 1");
      report = check(new AsUnweightedGraph<>(graph));
    }
    Answer answer = new Answer(request, streams, file, ignored.size());
    answer.write(report);
    answer.caveats(report.getCut(), report.getToleratedEdges().size()).forEach(streams::warn);
    boolean passed = report.getTangles().isEmpty();
    if (!passed && request.baseline != null) {
      streams.tell("there are new cycles; to tolerate them instead, add --update-baseline");
    } else if (!report.getUnneededEntries().isEmpty()) {
      int unneeded = report.getUnneededEntries().size();
      streams.tell(
          "add --update-baseline to drop " + count(unneeded, "unneeded entry", "unneeded entries"));
    }
    return passed ? Main.DONE : Main.CYCLE_FOUND;
  }

  private CycleReport<String, DefaultWeightedEdge> check(Graph<String, DefaultWeightedEdge> checked)
      throws IOException {
    Path baseline = request.baseline;
    try {
      return baseline == null
          ? CycleReport.check(checked, options)
          : Baseline.check(checked, baseline, options);
    } catch (NoSuchFileException e) {
      throw new IOException(
          "there is no baseline " + baseline + "; to create it, add --update-baseline", e);
    }
  }

  private void update(Path baseline) throws IOException {
    boolean existed = Files.exists(baseline);
    List<String> changes = Baseline.update(graph, baseline, options);
    streams.deliver(request.output, out -> Answer.writeChanges(baseline, existed, changes, out));
    List<BaselineEntry> unstable =
        BaselineFile.read(baseline).entries().stream().filter(BaselineEntry::isUnstable).toList();
    if (!unstable.isEmpty()) {
      streams.warn(
          count(unstable.size(), "entry has", "entries have")
              + " a memory address in a name, so the baseline may fail on the next run of the tool that wrote the graph: "
              + unstable.get(0)
              + "; tolerate that edge with --ignore and a glob instead");
    }
  }

  private Set<DefaultWeightedEdge> matches(List<EdgeSelector> patterns) {
    ImmutableSet.Builder<DefaultWeightedEdge> all = ImmutableSet.builder();
    for (EdgeSelector pattern : patterns) {
      List<DefaultWeightedEdge> edges = pattern.edgesOf(file);
      if (edges.isEmpty()) {
        boolean garbled = pattern.text().indexOf('\uFFFD') >= 0;
        streams.warn(
            pattern.text() + " matches no edge" + (garbled ? "; it needs a UTF-8 locale" : ""));
      }
      all.addAll(edges);
    }
    return all.build();
  }
}
