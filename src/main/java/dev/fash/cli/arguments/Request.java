package dev.fash.cli.arguments;

import dev.fash.FeedbackArcSetOptions;
import dev.fash.cli.output.Format;
import dev.fash.cli.output.Output;
import dev.fash.cli.subject.EdgeSelector;
import dev.fash.cli.subject.Grouping;
import dev.fash.cli.subject.LayerPatterns;
import dev.fash.cli.subject.TriedMove;
import dev.fash.internal.io.doubts.Doubt;
import dev.fash.internal.report.content.CutLimit;
import dev.fash.io.CutAction;
import dev.fash.io.InputFormat;
import dev.fash.io.ReadOptions;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jspecify.annotations.Nullable;

/** What the user asked for. All of it is checked before any work starts. */
public final class Request {
  /** An empty one is standard input. */
  public final List<Optional<Path>> inputs = new ArrayList<>();

  /** Null for standard output. */
  public final @Nullable Path output;

  public final @Nullable Path baseline;
  public final @Nullable Path vertexWeights;

  /** Null without the flag, and for standard input. */
  public final @Nullable Path preferredOrder;

  public final LayerPatterns layers;
  public final Algorithm algorithm;
  public final Format format;
  public final CutAction action;
  public final List<EdgeSelector> keep;
  public final List<EdgeSelector> ignore;

  /** Whether a cycle fails the run, unless a baseline tolerates it. */
  public final boolean check;

  public final @Nullable CutLimit limit;

  /** Whether the baseline is written, by any of its flags. */
  public final boolean update;

  /** How many members may move, or 0. */
  public final int moves;

  public final List<TriedMove> triedMoves;

  public final @Nullable Grouping grouping;
  public final Set<Doubt> allowed;
  public final ReadOptions reading;

  /** The options of the search, for edges and for vertices. */
  public final FeedbackArcSetOptions<DefaultWeightedEdge> search;

  private final Values values;

  public Request(Values values) throws IOException {
    this.values = values;
    algorithm = values.choice(Flag.ALGORITHM, Algorithm.values()).orElse(Algorithm.SEARCH);
    String outputName = values.text(Flag.OUTPUT).orElse("-");
    // Opened anew, /dev/stdout would not share its place in a file with the shell.
    output = outputName.equals("/dev/stdout") ? null : file("--output", outputName);
    baseline = values.path(Flag.BASELINE);

    vertexWeights = values.path(Flag.VERTEX_WEIGHTS);
    preferredOrder = file("--prefer-order", values.text(Flag.PREFER_ORDER).orElse("-"));
    layers = new LayerPatterns(values.texts(Flag.LAYER));
    format = values.choice(Flag.FORMAT, Format.values()).orElseGet(this::impliedFormat);
    action = values.choice(Flag.APPLY, CutAction.values()).orElse(CutAction.MARK);
    keep = values.selectors(Flag.KEEP, Flag.KEEP_WHERE);
    ignore = values.selectors(Flag.IGNORE, Flag.IGNORE_WHERE);
    check = has(Flag.CHECK) || baseline != null;
    limit = has(Flag.MAX_WEIGHT) ? new CutLimit("weight", values.weight(Flag.MAX_WEIGHT)) : null;
    update = has(Flag.UPDATE_BASELINE) || values.hasEither(Flag.RATCHET, Flag.FREEZE);
    grouping = has(Flag.GROUP_BY) ? Grouping.parse(values.first(Flag.GROUP_BY)) : null;
    moves = has(Flag.MOVES) ? values.positive(Flag.MOVES) : 0;
    triedMoves = values.texts(Flag.TRY_MOVE).stream().map(TriedMove::parse).toList();
    allowed = values.doubts(Flag.ALLOW);
    if (has(Flag.VERTICES)) {
      // The weights of edges play no part then.
      allowed.add(Doubt.UNUSED_WEIGHT);
    }
    reading = reading(values, allowed).withRows(format.can(Format.Ability.ROWS));
    search = search(values);
    for (String name : values.inputs()) {
      inputs.add(Optional.ofNullable(file("FILE", name)));
    }
    new Conflicts(this).refuseAny();
  }

  /** Whether any members are to be moved, by our steps or by the user's. */
  public boolean plansMoves() {
    return moves > 0 || !triedMoves.isEmpty();
  }

  /**
   * Of the formats that suit the output's name, the first that works with all flags, if any does.
   */
  private Format impliedFormat() {
    List<Format> suiting = output == null ? List.of(Format.TEXT) : Format.suiting(output);
    return suiting.stream()
        .filter(each -> unfitFlag(each) == null)
        .findFirst()
        .orElse(suiting.get(0));
  }

  /** A flag that was given and does not work with a format, or null. */
  @Nullable Flag unfitFlag(Format candidate) {
    return Arrays.stream(Flag.values())
        .filter(flag -> has(flag) && !flag.worksWith(candidate))
        .findFirst()
        .orElse(null);
  }

  /** The command that writes the baseline for the same graph, as it is typed into a POSIX shell. */
  public String commandWith(Flag update) {
    String jar = System.getProperty("java.class.path", "");
    boolean isOneJar = jar.endsWith(".jar") && !jar.contains(File.pathSeparator);
    List<String> words =
        new ArrayList<>(List.of("java", "-jar", isOneJar ? jar : "fash.jar", update.toString()));
    for (Flag flag : Flag.values()) {
      if (has(flag) && !flag.isOnlyForChecks()) {
        if (flag.label.isEmpty()) {
          words.add(flag.toString());
        } else {
          texts(flag)
              .forEach(
                  text ->
                      words.addAll(
                          text.startsWith("-")
                              ? List.of(flag + "=" + text)
                              : List.of(flag.toString(), text)));
        }
      }
    }
    values.inputs().forEach(name -> words.add(name.matches("-.+") ? "./" + name : name));
    return words.stream()
        .map(
            word -> word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" "));
  }

  public Output toOutput() {
    return new Output(
        output,
        has(Flag.ALL),
        has(Flag.LABELS),
        has(Flag.VALID_IDS),
        action,
        Values.namesOf(algorithm).get(0),
        inputs,
        Stream.concat(
                inputs.stream().flatMap(Optional::stream),
                Stream.of(baseline, vertexWeights, preferredOrder))
            .filter(Objects::nonNull)
            .toList());
  }

  public boolean has(Flag flag) {
    return values.has(flag);
  }

  /** Whether the run can pass or fail. */
  public boolean isGate() {
    return check || limit != null;
  }

  /** The values of a flag as they were written. */
  public List<String> texts(Flag flag) {
    return values.texts(flag);
  }

  int columnCount() {
    return values.columns(Flag.COLUMNS).size();
  }

  private static FeedbackArcSetOptions<DefaultWeightedEdge> search(Values values) {
    FeedbackArcSetOptions<DefaultWeightedEdge> options = FeedbackArcSetOptions.defaults();
    if (values.has(Flag.TIME_LIMIT)) {
      options = options.withTimeLimit(values.time(Flag.TIME_LIMIT));
    }
    if (values.has(Flag.EFFORT)) {
      options = options.withEffort(values.atLeast(0, Flag.EFFORT));
    }
    if (values.has(Flag.SEED)) {
      options = options.withSeed(values.number(Flag.SEED));
    }
    return values.has(Flag.THREADS) ? options.withThreads(values.positive(Flag.THREADS)) : options;
  }

  private static ReadOptions reading(Values values, Set<Doubt> allowed) {
    ReadOptions options =
        ReadOptions.defaults()
            .withUnweighted(values.has(Flag.UNWEIGHTED))
            .withAssumeDirected(values.has(Flag.ASSUME_DIRECTED))
            .withTests(values.has(Flag.TESTS))
            .withStrict(values.has(Flag.STRICT));
    for (Doubt kind : allowed) {
      options = options.withAllowed(kind.shortName);
    }
    if (values.hasEither(Flag.HEADER, Flag.NO_HEADER)) {
      options = options.withHeader(values.has(Flag.HEADER));
    }
    if (values.hasEither(Flag.AS_DRAWN, Flag.AS_WRITTEN)) {
      options = options.withAsDrawn(values.has(Flag.AS_DRAWN));
    }
    List<String> columns = values.columns(Flag.COLUMNS);
    if (columns.size() == 2) {
      options = options.withColumns(columns.get(0), columns.get(1));
    } else if (columns.size() == 3) {
      options = options.withColumns(columns.get(0), columns.get(1), columns.get(2));
    }
    if (!values.has(Flag.VERTICES) && values.has(Flag.WEIGHT_ATTRIBUTE)) {
      options = options.withWeightAttribute(values.first(Flag.WEIGHT_ATTRIBUTE));
    }
    Optional<InputFormat> format = values.choice(Flag.INPUT_FORMAT, InputFormat.values());
    return format.isPresent() ? options.withInputFormat(format.get()) : options;
  }

  private static @Nullable Path file(String what, String name) {
    return name.equals("-") ? null : Values.path(what, name);
  }
}
