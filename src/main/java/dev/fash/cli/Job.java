package dev.fash.cli;

import static dev.fash.internal.text.Phrases.count;

import com.google.common.base.Suppliers;
import dev.fash.FeedbackArcSet;
import dev.fash.FeedbackArcSetOptions;
import dev.fash.FeedbackArcSets;
import dev.fash.FeedbackVertexSet;
import dev.fash.KeptCycleException;
import dev.fash.cli.arguments.Algorithm;
import dev.fash.cli.arguments.Conflicts;
import dev.fash.cli.arguments.Flag;
import dev.fash.cli.arguments.Request;
import dev.fash.cli.failure.CommandException;
import dev.fash.cli.failure.UsageException;
import dev.fash.cli.output.Answer;
import dev.fash.cli.output.Streams;
import dev.fash.cli.subject.EdgeSelector;
import dev.fash.cli.subject.OnlyPatterns;
import dev.fash.cli.subject.Subject;
import dev.fash.internal.adapter.InvalidWeightException;
import dev.fash.internal.io.source.Notice;
import dev.fash.internal.io.source.NoticeList;
import dev.fash.internal.io.source.Remedy;
import dev.fash.internal.report.baseline.BaselineEntry;
import dev.fash.internal.report.baseline.BaselineFile;
import dev.fash.internal.text.Phrases;
import dev.fash.io.GraphFile;
import dev.fash.io.GraphUnion;
import dev.fash.report.Baseline;
import dev.fash.report.CycleOptions;
import dev.fash.report.CycleReport;
import dev.fash.report.VertexReport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;

/** One run of the command: reads the graph, and then cuts it, checks it or writes its baseline. */
final class Job {
  private final Request request;
  private final Streams streams;
  private final Subject subject;
  private final Graph<String, DefaultWeightedEdge> graph;
  private final FeedbackArcSetOptions<DefaultWeightedEdge> search;
  private final Set<DefaultWeightedEdge> ignored;

  private final Answer answer;

  Job(Request request, Streams streams) throws IOException {
    this.request = request;
    this.streams = streams;
    subject = read(request, streams);
    graph = subject.graph;
    FeedbackArcSetOptions<DefaultWeightedEdge> tuned =
        request.search.withProgressListener(streams::showProgress);
    // Any test of edges, even one that none passes, makes a large graph build all its edge objects.
    Set<DefaultWeightedEdge> kept = matches(request.keep);
    search = kept.isEmpty() ? tuned : tuned.withKeptEdges(kept::contains);
    ignored = matches(request.ignore);
    ignored.removeIf(edge -> !subject.isWhollySelected(edge, request.ignore));
    answer = new Answer(request, streams, subject, ignored.size());
  }

  private CycleOptions<String, DefaultWeightedEdge> options() {
    CycleOptions<String, DefaultWeightedEdge> options =
        CycleOptions.<String, DefaultWeightedEdge>defaults()
            .withVertexNames(subject::nameOf)
            .withSearchOptions(search)
            .withAlgorithm(request.algorithm::on)
            .withAlternatives(request.has(Flag.ALTERNATIVES))
            .withFullReport(request.has(Flag.ALL));
    return ignored.isEmpty() ? options : options.withIgnoredEdges(ignored::contains);
  }

  private static Subject read(Request request, Streams streams) throws IOException {
    OnlyPatterns only = new OnlyPatterns(request.texts(Flag.ONLY));
    GraphUnion union = new GraphUnion(only.addTo(request.reading, request.grouping));
    for (Optional<Path> input : request.inputs) {
      if (input.isPresent()) {
        union.add(input.get());
      } else {
        union.add(streams.in, "<stdin>");
      }
    }
    GraphFile file = union.toGraphFile();
    new Conflicts(request).refuseConversionInPlace(file.getInputFormats());
    Subject subject = new Subject(file, request.grouping);
    Optional<String> doubt = subject.doubt();
    // A jar of one package is no mistake, so this is an error only for a grouping that was named.
    if (doubt.isPresent() && request.has(Flag.STRICT) && request.grouping != null) {
      throw new UsageException(doubt.get());
    }
    for (Notice notice : NoticeList.valuesOf(file.getNotices())) {
      streams.tell((notice.isDoubt() ? "warning: " : "") + notice.toText(Remedy::asFlag));
    }
    doubt.ifPresent(streams::warn);
    for (String pattern : only.unmatched()) {
      streams.warnUnmatched("--only '" + pattern + "'", "vertex");
    }
    return subject;
  }

  int run() throws IOException {
    if (request.algorithm == Algorithm.FASH && subject.given.hasWeights()) {
      streams.warn("-a fash counts edges and ignores the weights; -a search minimises them");
    }
    try {
      if (request.update && request.baseline != null) {
        update(request.baseline);
        return Main.DONE;
      }
      return request.has(Flag.VERTICES) ? removeVertices() : request.check ? check() : cut();
    } catch (KeptCycleException e) {
      boolean frozen =
          request.baseline != null && BaselineFile.readOrStart(request.baseline).isFrozen();
      throw new CommandException(
          Phrases.keptCycle(
                  request.has(Flag.VERTICES) ? "vertices" : "edges",
                  e.getCycleVertices(),
                  id -> subject.nameOf((String) id))
              + (frozen ? "; the cycle is new, and frozen edges count as kept" : ""),
          e);
    }
  }

  private Graph<String, DefaultWeightedEdge> withoutIgnored() {
    return ignored.isEmpty() ? graph : FeedbackArcSets.without(graph, ignored);
  }

  private int removeVertices() throws IOException {
    FeedbackVertexSet<String> set =
        new VertexJob(request, streams, subject).solve(withoutIgnored(), search);
    answer.write(set, () -> VertexReport.of(graph, set, options()));
    answer.caveats(Set.of(), 0).forEach(streams::warn);
    return request.check && !set.isEmpty() ? Main.CYCLE_FOUND : Main.DONE;
  }

  private int cut() throws IOException {
    FeedbackArcSet<String, DefaultWeightedEdge> cut =
        request.algorithm.on(withoutIgnored(), search).getFeedbackArcSet();
    answer.write(cut, () -> CycleReport.of(graph, cut, options()));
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
      report = check(subject.given.unweighted());
    }
    answer.write(report.getCut(), Suppliers.ofInstance(report));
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
          ? CycleReport.check(checked, options())
          : Baseline.check(checked, baseline, options());
    } catch (NoSuchFileException e) {
      throw new IOException(
          "there is no baseline "
              + baseline
              + "; to create it, add --update-baseline, or better --freeze, which sees every new cycle",
          e);
    }
  }

  private void update(Path baseline) throws IOException {
    boolean existed = Files.exists(baseline);
    boolean upgraded =
        existed && request.has(Flag.FREEZE) && !BaselineFile.readOrStart(baseline).isFrozen();
    List<String> changes =
        request.has(Flag.FREEZE)
            ? Baseline.freeze(graph, baseline, options())
            : Baseline.update(graph, baseline, options());
    streams.deliver(
        request.output, out -> Answer.writeChanges(baseline, existed, upgraded, changes, out));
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
    Set<DefaultWeightedEdge> all = new LinkedHashSet<>();
    for (EdgeSelector pattern : patterns) {
      List<DefaultWeightedEdge> edges =
          pattern.edgesOf(subject).stream().filter(graph::containsEdge).toList();
      if (edges.isEmpty()) {
        streams.warnUnmatched(pattern.text(), subject.isGrouped() ? "edge between groups" : "edge");
      }
      all.addAll(edges);
    }
    return all;
  }
}
