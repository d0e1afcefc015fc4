package dev.fash.cli;

import com.google.common.base.Suppliers;
import com.google.common.collect.Sets;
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
import dev.fash.internal.adapter.Snapshot;
import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.io.source.Notice;
import dev.fash.internal.io.source.NoticeList;
import dev.fash.internal.io.source.Remedy;
import dev.fash.internal.text.Phrases;
import dev.fash.io.GraphFile;
import dev.fash.io.GraphUnion;
import dev.fash.report.CycleOptions;
import dev.fash.report.CycleReport;
import dev.fash.report.VertexReport;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jspecify.annotations.Nullable;

/** One run of the command: reads the graph, and then cuts it, checks it or writes its baseline. */
final class Job {
  private final Request request;
  private final Streams streams;
  private final Subject subject;
  private final Graph<String, DefaultWeightedEdge> graph;
  private final FeedbackArcSetOptions<DefaultWeightedEdge> search;

  /** With the references inside a group, which a move can bring between two. */
  private final Set<DefaultWeightedEdge> ignored;

  private final Set<String> pinned;
  private final @Nullable BaselineJob baseline;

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
    if (request.has(Flag.IGNORE_LOOPS)) {
      Snapshot<String, DefaultWeightedEdge> arrays = subject.given.snapshot(Checkpoint.NEVER);
      ignored.addAll(arrays.edgesAt(arrays.digraph.loops()));
    }
    pinned =
        subject.membersMatching(
            Flag.PIN.toString(), request.texts(Flag.PIN), streams::warnUnmatched);
    baseline =
        request.baseline == null ? null : new BaselineJob(request, streams, request.baseline);
  }

  /** The ignored edges that the graph has. */
  private Set<DefaultWeightedEdge> absent() {
    return ignored.isEmpty() ? ignored : Sets.intersection(ignored, graph.edgeSet());
  }

  private Answer answer(List<String> failures) {
    return new Answer(request, streams, subject, absent(), failures);
  }

  private CycleOptions<String, DefaultWeightedEdge> options() {
    CycleOptions<String, DefaultWeightedEdge> options =
        CycleOptions.<String, DefaultWeightedEdge>defaults()
            .withVertexNames(subject::nameOf)
            .withSearchOptions(search)
            .withAlgorithm(request.algorithm::on)
            .withAlternatives(request.has(Flag.ALTERNATIVES))
            .withFullReport(request.has(Flag.ALL));
    options =
        request.moves == 0
            ? options
            : options.withMoves(request.moves).withPinnedMembers(pinned::contains);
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
    Subject subject = new Subject(file, request.grouping, request.allowed);
    if (request.moves > 0 && !subject.isGrouped()) {
      throw new UsageException("--moves needs groups; add --group-by, such as --group-by folder");
    }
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
      if (request.update && baseline != null) {
        baseline.update(graph, options());
        return Main.DONE;
      }
      return request.has(Flag.VERTICES) ? removeVertices() : request.isGate() ? check() : cut();
    } catch (KeptCycleException e) {
      if (request.limit == null) {
        throw new CommandException(describe(e), e);
      }
      streams.tell(describe(e));
      return Main.CHECK_FAILED;
    }
  }

  private String describe(KeptCycleException cycle) {
    return Phrases.keptCycle(
        request.has(Flag.VERTICES) ? "vertices" : "edges",
        cycle.getCycleVertices(),
        id -> subject.nameOf((String) id));
  }

  private Graph<String, DefaultWeightedEdge> withoutIgnored() {
    Set<DefaultWeightedEdge> absent = absent();
    return absent.isEmpty() ? graph : FeedbackArcSets.without(graph, absent);
  }

  private int removeVertices() throws IOException {
    FeedbackVertexSet<String> set =
        new VertexJob(request, streams, subject).solve(withoutIgnored(), search);
    Answer answer = answer(excess(set.getWeight(), set.getLowerBound()).stream().toList());
    answer.write(set, () -> VertexReport.of(graph, set, options()));
    answer.caveats(Set.of(), 0).forEach(streams::warn);
    return status(answer, !set.isEmpty());
  }

  private int cut() throws IOException {
    FeedbackArcSet<String, DefaultWeightedEdge> cut =
        request.algorithm.on(withoutIgnored(), search).getFeedbackArcSet();
    Answer answer = answer(List.of());
    answer.write(cut, List.of(), () -> CycleReport.of(graph, cut, options()));
    answer.caveats(cut, 0).forEach(streams::warn);
    return Main.DONE;
  }

  private int check() throws IOException {
    CycleReport<String, DefaultWeightedEdge> report;
    try {
      report = checkWithAnyWeights();
    } catch (KeptCycleException e) {
      if (baseline == null || !baseline.isFrozen()) {
        throw e;
      }
      streams.tell(describe(e) + "; the cycle is new, and frozen edges count as kept");
      return Main.CHECK_FAILED;
    }
    Answer answer = answer(failures(report));
    answer.write(report.getCut(), report.getToleratedEdges(), Suppliers.ofInstance(report));
    answer.caveats(report.getCut(), report.getToleratedEdges().size()).forEach(streams::warn);
    int status = status(answer, !report.getTangles().isEmpty());
    if (baseline != null) {
      baseline.advise(report);
    }
    return status;
  }

  /** Whether there is a cycle does not depend on the weights, but a limit on them does. */
  private CycleReport<String, DefaultWeightedEdge> checkWithAnyWeights() throws IOException {
    try {
      return check(options());
    } catch (InvalidWeightException e) {
      if (request.limit != null) {
        throw e;
      }
      streams.warn(e.getMessage() + "; so the cut counts every edge as 1");
      return check(options().withEdgeWeights(edge -> 1));
    }
  }

  private CycleReport<String, DefaultWeightedEdge> check(
      CycleOptions<String, DefaultWeightedEdge> options) throws IOException {
    return baseline == null ? CycleReport.check(graph, options) : baseline.check(graph, options);
  }

  private List<String> failures(CycleReport<String, DefaultWeightedEdge> report) {
    List<String> failures = new ArrayList<>();
    if (request.limit != null) {
      // The limit is on the whole graph, and a report under a baseline has only the new cycles.
      FeedbackArcSet<String, DefaultWeightedEdge> whole =
          (baseline == null ? report : CycleReport.check(graph, options().withAlternatives(false)))
              .getCut();
      excess(whole.getWeight(), whole.getLowerBound())
          .map(why -> baseline == null ? why : why + " To see that cut, leave out --baseline.")
          .ifPresent(failures::add);
    }
    if (baseline != null) {
      baseline.failure(report).ifPresent(failures::add);
    }
    return failures;
  }

  private Optional<String> excess(double weight, double lowerBound) {
    return Optional.ofNullable(request.limit)
        .flatMap(limit -> limit.excess(weight, lowerBound, "--effort and -a exact"))
        .map(why -> "--max-weight: " + why);
  }

  private int status(Answer answer, boolean hasCycles) {
    answer.failures().forEach(streams::tell);
    return (request.check && hasCycles) || !answer.failures().isEmpty()
        ? Main.CHECK_FAILED
        : Main.DONE;
  }

  private Set<DefaultWeightedEdge> matches(List<EdgeSelector> patterns) {
    Set<DefaultWeightedEdge> all = new LinkedHashSet<>();
    for (EdgeSelector pattern : patterns) {
      List<DefaultWeightedEdge> edges = pattern.edgesOf(subject);
      if (edges.stream().noneMatch(request.moves > 0 ? edge -> true : graph::containsEdge)) {
        streams.warnUnmatched(pattern.text(), subject.isGrouped() ? "edge between groups" : "edge");
      }
      all.addAll(edges);
    }
    return all;
  }
}
