package dev.fash.cli;

import com.google.common.collect.Sets;
import dev.fash.FeedbackArcSet;
import dev.fash.FeedbackArcSetOptions;
import dev.fash.FeedbackArcSets;
import dev.fash.KeptCycleException;
import dev.fash.cli.arguments.Algorithm;
import dev.fash.cli.arguments.Conflicts;
import dev.fash.cli.arguments.Flag;
import dev.fash.cli.arguments.Request;
import dev.fash.cli.failure.CommandException;
import dev.fash.cli.failure.RemedyFlags;
import dev.fash.cli.failure.UsageException;
import dev.fash.cli.output.Answer;
import dev.fash.cli.output.Result;
import dev.fash.cli.output.Streams;
import dev.fash.cli.subject.EdgeSelector;
import dev.fash.cli.subject.OnlyPatterns;
import dev.fash.cli.subject.OrderFile;
import dev.fash.cli.subject.Subject;
import dev.fash.cli.subject.TriedMove;
import dev.fash.internal.adapter.InvalidWeightException;
import dev.fash.internal.adapter.Snapshot;
import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.io.source.Notice;
import dev.fash.internal.io.source.NoticeList;
import dev.fash.internal.report.content.CutLimit;
import dev.fash.internal.report.content.KeptConflict;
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
import java.util.stream.Stream;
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
        request
            .search
            .withProgressListener(streams::showProgress)
            .withLayers(subject.layers)
            .withPreferredOrder(
                request.has(Flag.PREFER_ORDER)
                    ? OrderFile.read(request.preferredOrder, streams.in, subject, streams::warn)
                    : List.of());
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

  private CycleOptions<String, DefaultWeightedEdge> options() {
    CycleOptions<String, DefaultWeightedEdge> options =
        CycleOptions.<String, DefaultWeightedEdge>defaults()
            .withVertexNames(subject::nameOf)
            .withSearchOptions(search)
            .withAlgorithm(request.algorithm::on)
            .withAlternatives(request.has(Flag.ALTERNATIVES));
    if (request.moves > 0) {
      options =
          options
              .withMoves(request.moves)
              .withPinnedMembers(pinned::contains)
              .withWiden(request.has(Flag.WIDEN));
    }
    for (TriedMove move : request.triedMoves) {
      options = options.withTryMove(move.membersIn(subject)::contains, move.group());
    }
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
    Subject subject =
        new Subject(
            file,
            request.grouping,
            request.allowed,
            BaselineJob.olderEntriesOfGroups(request),
            read -> request.layers.in(read, streams::warnUnmatched));
    if (request.plansMoves() && !subject.isGrouped()) {
      throw new UsageException(
          (request.moves > 0 ? Flag.MOVES : Flag.TRY_MOVE)
              + " needs groups; add --group-by, such as --group-by folder");
    }
    Optional<String> doubt = subject.doubt();
    // A jar of one package is no mistake, so this is an error only for a grouping that was named.
    if (doubt.isPresent() && request.has(Flag.STRICT) && request.grouping != null) {
      throw new UsageException(doubt.get());
    }
    for (Notice notice : NoticeList.valuesOf(file.getNotices())) {
      if (notice.isDoubt()) {
        streams.warn(notice.toText(RemedyFlags::of));
      } else {
        streams.note(notice.toText(RemedyFlags::of));
      }
    }
    doubt.ifPresent(streams::warn);
    for (String pattern : only.unmatched()) {
      streams.warnUnmatched("--only '" + pattern + "'", "vertex");
    }
    if (request.has(Flag.ONLY)) {
      streams.remark(
          "Note", "--only leaves out all but " + String.join(", ", request.texts(Flag.ONLY)));
    }
    if (request.has(Flag.UNWEIGHTED)) {
      streams.remark("Note", "--unweighted: any weights of the input are not used");
    }
    return subject;
  }

  int run() throws IOException {
    if (request.algorithm == Algorithm.FASH && subject.given.hasWeights()) {
      // A report says so among its conditions.
      streams.tell(
          "warning: -a fash counts edges and ignores the weights; -a search minimises them");
    }
    try {
      if (request.update && baseline != null) {
        baseline.update(graph, options());
        return Main.DONE;
      }
      return answer(
          request.has(Flag.VERTICES) ? removeVertices() : request.isGate() ? check() : cut());
    } catch (KeptCycleException e) {
      // Under these checks, a cycle that cannot be cut is an answer and not a mistake in the flags.
      boolean isNew = baseline != null && !request.update && baseline.isFrozen();
      if (request.limit == null && !isNew) {
        throw new CommandException(describe(e), e);
      }
      streams.tell(
          describe(e) + (isNew ? "; the cycle is new, and frozen edges count as kept" : ""));
      return Main.CHECK_FAILED;
    }
  }

  private String describe(KeptCycleException cycle) {
    return KeptConflict.describe(
        cycle,
        request.has(Flag.VERTICES) ? "vertices" : "edges",
        search.getLayers(),
        subject::nameOf);
  }

  private Graph<String, DefaultWeightedEdge> withoutIgnored() {
    Set<DefaultWeightedEdge> absent = absent();
    return absent.isEmpty() ? graph : FeedbackArcSets.without(graph, absent);
  }

  private Result removeVertices() throws IOException {
    var set = new VertexJob(request, streams, subject).solve(withoutIgnored(), search);
    return new Result(
        Set.of(), set, absent(), () -> VertexReport.of(graph, set, options()).getTangles());
  }

  private Result cut() {
    if (subject.isGrouped() && request.algorithm != Algorithm.FASH) {
      // A report knows the members, and so which of several equally light cuts to prefer.
      var report = CycleReport.check(graph, options());
      return new Result(report.getCut(), null, absent(), report::getTangles);
    }
    var cut = request.algorithm.on(withoutIgnored(), search).getFeedbackArcSet();
    return new Result(
        cut, null, absent(), () -> CycleReport.of(graph, cut, options()).getTangles());
  }

  private Result check() throws IOException {
    CycleReport<String, DefaultWeightedEdge> report = checkWithAnyWeights();
    var setAside = Stream.concat(absent().stream(), report.getToleratedEdges().stream()).toList();
    return new Result(report.getCut(), null, setAside, report::getTangles);
  }

  /** Writes a result, and gives the exit status. */
  private int answer(Result result) throws IOException {
    List<String> failures = new ArrayList<>();
    excess(result).ifPresent(failures::add);
    if (baseline != null) {
      baseline.failure(result.findings()).ifPresent(failures::add);
    }
    failures.forEach(failure -> streams.remark("Failed", failure));
    boolean passed = failures.isEmpty() && (!request.check || result.set().isEmpty());
    request.format.write(
        new Answer(result, subject, request.toOutput(), streams, request.isGate() ? passed : null));
    failures.forEach(streams::tell);
    if (baseline != null) {
      baseline.advise(result.findings());
    }
    return passed ? Main.DONE : Main.CHECK_FAILED;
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

  /** Why the run fails under {@code --max-weight}, if it does. */
  private Optional<String> excess(Result result) {
    CutLimit limit = request.limit;
    String howToDecide = "--effort and -a exact";
    if (limit == null) {
      return Optional.empty();
    } else if (baseline == null) {
      return limit
          .excess(result.set().getWeight(), result.set().getLowerBound(), howToDecide)
          .map(why -> "--max-weight: " + why);
    }
    // The limit is on the whole graph, and a result under a baseline has only the new cycles.
    FeedbackArcSet<String, DefaultWeightedEdge> whole =
        CycleReport.check(graph, options().withAlternatives(false)).getCut();
    return limit
        .excess(whole.getWeight(), whole.getLowerBound(), howToDecide)
        .map(why -> "--max-weight: " + why + " To see that cut, leave out --baseline.");
  }

  private Set<DefaultWeightedEdge> matches(List<EdgeSelector> patterns) {
    Set<DefaultWeightedEdge> all = new LinkedHashSet<>();
    for (EdgeSelector pattern : patterns) {
      List<DefaultWeightedEdge> edges = pattern.edgesOf(subject);
      if (edges.stream().noneMatch(request.plansMoves() ? edge -> true : graph::containsEdge)) {
        streams.warnUnmatched(pattern.text(), subject.isGrouped() ? "edge between groups" : "edge");
      }
      all.addAll(edges);
    }
    return all;
  }
}
