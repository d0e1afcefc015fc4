package dev.fash.cli.arguments;

import dev.fash.FeedbackArcSetOptions;
import dev.fash.FeedbackVertexSetOptions;
import dev.fash.cli.failure.UsageException;
import dev.fash.cli.subject.EdgeSelector;
import dev.fash.cli.subject.Grouping;
import dev.fash.io.CutAction;
import dev.fash.io.InputFormat;
import dev.fash.io.ReadOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What the user asked for. All of it is checked before any work starts. Every run comes through
 * here, so there are ifs where lambdas would be shorter: a cold JVM takes half a millisecond to
 * link each.
 */
public final class Request {
  /** An empty one is standard input. */
  public final List<Optional<Path>> inputs;

  /** Null for standard output. */
  public final @Nullable Path output;

  public final @Nullable Path baseline;
  public final Algorithm algorithm;
  public final Format format;
  public final CutAction action;
  public final List<EdgeSelector> keep;
  public final List<EdgeSelector> ignore;
  public final boolean vertices;
  public final List<String> keptVertices;

  /** The attribute that was named for the weights of vertices. */
  public final Optional<String> vertexWeights;

  public final boolean unweighted;
  public final boolean labels;
  public final boolean validIds;
  public final boolean all;
  public final boolean check;
  public final boolean freeze;

  /** Whether the baseline is written, by either flag. */
  public final boolean update;

  public final boolean alternatives;
  public final boolean strict;
  public final @Nullable Grouping grouping;
  public final ReadOptions reading;

  private final Values values;

  public Request(Values values) throws IOException {
    this.values = values;
    algorithm = values.choice("--algorithm", Algorithm.values()).orElse(Algorithm.SEARCH);
    String outputName = values.text("--output").orElse("-");
    // Opened anew, /dev/stdout would not share its place in a file with the shell.
    output = outputName.equals("/dev/stdout") ? null : file("--output", outputName);
    baseline =
        values.has("--baseline") ? Values.path("--baseline", values.first("--baseline")) : null;
    format =
        values
            .choice("--format", Format.values())
            .orElseGet(() -> output == null ? Format.TEXT : Format.ofExtension(output));
    action = values.choice("--apply", CutAction.values()).orElse(CutAction.MARK);
    keep = values.selectors("--keep");
    ignore = values.selectors("--ignore");
    vertices = values.has("--vertices");
    keptVertices = values.texts("--keep-vertex");
    vertexWeights = vertices ? values.text("--weight-attribute") : Optional.empty();
    unweighted = values.has("--unweighted");
    labels = values.has("--labels");
    validIds = values.has("--valid-ids");
    all = values.has("--all");
    check = values.has("--check") || baseline != null;
    freeze = values.has("--freeze");
    update = values.has("--update-baseline") || freeze;
    alternatives = values.has("--alternatives");
    strict = values.has("--strict");
    grouping = values.has("--group-by") ? Grouping.parse(values.first("--group-by")) : null;
    reading = reading(values);
    tune(FeedbackArcSetOptions.defaults());
    inputs = new ArrayList<>();
    for (String name : values.inputs()) {
      inputs.add(Optional.ofNullable(file("FILE", name)));
    }
    refuseConflictsWithVertices();
    refuseConflicts();
    refuseBadFiles();
  }

  /** Adds the flags of the search to its options. */
  public <E> FeedbackArcSetOptions<E> tune(FeedbackArcSetOptions<E> defaults) {
    FeedbackArcSetOptions<E> options = defaults;
    if (values.has("--time-limit")) {
      options = options.withTimeLimit(values.time("--time-limit"));
    }
    if (values.has("--effort")) {
      options = options.withEffort(values.positive("--effort"));
    }
    if (values.has("--seed")) {
      options = options.withSeed(values.number("--seed"));
    }
    return values.has("--threads") ? options.withThreads(values.positive("--threads")) : options;
  }

  /** The same for vertices. */
  public <V> FeedbackVertexSetOptions<V> tune(FeedbackVertexSetOptions<V> defaults) {
    FeedbackArcSetOptions<?> given = tune(FeedbackArcSetOptions.defaults());
    FeedbackVertexSetOptions<V> options =
        defaults
            .withEffort(given.getEffort())
            .withSeed(given.getSeed())
            .withThreads(given.getThreads());
    return given.getTimeLimit().map(options::withTimeLimit).orElse(options);
  }

  private static ReadOptions reading(Values values) {
    ReadOptions options =
        ReadOptions.defaults()
            .withUnweighted(values.has("--unweighted"))
            .withAssumeDirected(values.has("--assume-directed"))
            .withStrict(values.has("--strict"));
    if (values.hasEither("--header", "--no-header")) {
      options = options.withHeader(values.has("--header"));
    }
    if (values.hasEither("--as-drawn", "--as-written")) {
      options = options.withAsDrawn(values.has("--as-drawn"));
    }
    List<String> columns = values.columns("--columns");
    if (columns.size() == 2) {
      options = options.withColumns(columns.get(0), columns.get(1));
    } else if (columns.size() == 3) {
      options = options.withColumns(columns.get(0), columns.get(1), columns.get(2));
    }
    if (!values.has("--vertices") && values.has("--weight-attribute")) {
      options = options.withWeightAttribute(values.first("--weight-attribute"));
    }
    Optional<InputFormat> format = values.choice("--input-format", InputFormat.values());
    return format.isPresent() ? options.withInputFormat(format.get()) : options;
  }

  private static @Nullable Path file(String what, String name) {
    return name.equals("-") ? null : Values.path(what, name);
  }

  private void refuseConflictsWithVertices() {
    refuse("--keep-vertex", !vertices, "needs --vertices");
    refuse(
        "--keep-vertex",
        !keptVertices.isEmpty() && keptVertices.stream().anyMatch(String::isBlank),
        "takes a GLOB, which is empty");
    for (String flag : List.of("--keep", "--keep-where")) {
      refuse(flag, vertices, "is about edges; with --vertices, use --keep-vertex");
    }
    for (String flag : List.of("--baseline", "--update-baseline", "--freeze", "--alternatives")) {
      refuse(flag, vertices, "is about edges, and does not work with --vertices");
    }
    refuse(
        "--vertices",
        algorithm == Algorithm.FASH,
        "does not work with -a fash; use search or exact");
    refuse(
        "--vertices",
        format == Format.EDGES,
        "gives no list of edges; use -f text, json, html, order, dot or graphml");
    refuse(
        "--vertices",
        action == CutAction.REVERSE,
        "does not work with --apply reverse; use mark or remove");
  }

  private void refuseConflicts() {
    for (String flag :
        List.of("--keep", "--keep-where", "--time-limit", "--effort", "--seed", "--alternatives")) {
      refuse(flag, algorithm == Algorithm.FASH, "does not work with -a fash; use search or exact");
    }
    refuse("--apply", !format.isGraph(), "needs -f dot or -f graphml");
    refuse("--valid-ids", format != Format.GRAPHML, "needs -f graphml");
    for (String flag : List.of("--all", "--alternatives")) {
      refuse(flag, !format.isReport(), "needs -f text or -f json, or -f html");
    }
    refuse("--weight-attribute", values.has("--unweighted"), "contradicts --unweighted");
    for (String flag : List.of("--weight-attribute", "--unweighted")) {
      refuse(flag, values.columns("--columns").size() > 2, "contradicts the weight in --columns");
    }
    refuse(
        "--labels",
        format.isGraph() || format == Format.JSON || format == Format.HTML,
        "needs -f order or -f edges; the other formats have both ids and labels");
    for (String flag : List.of("--update-baseline", "--freeze")) {
      refuse(flag, baseline == null, "needs --baseline FILE");
      refuse(flag, format != Format.TEXT, "lists its changes as text only");
      refuse(flag, alternatives, "writes no report, and so no --alternatives");
    }
    refuse(
        "--time-limit",
        update && !freeze,
        "would make the baseline differ between runs; use --effort");
  }

  private void refuseBadFiles() throws IOException {
    refuse("--baseline", Path.of("-").equals(baseline), "needs a file, not standard input");
    refuse("--output", isSame(output, baseline), "would overwrite the baseline");
    boolean replaced = replacesInput();
    refuse(
        "--output",
        replaced && (!format.isGraph() || grouping != null),
        "would overwrite the input with something that is not the graph");
    refuse(
        "--output",
        replaced && inputs.size() > 1,
        "would overwrite one input with the union of all");
    requireFolder(output);
    requireFolder(update ? baseline : null);
  }

  /** The format of the input is known only once it is read. */
  public void refuseConversionInPlace(Set<InputFormat> read) throws IOException {
    InputFormat written = format == Format.DOT ? InputFormat.DOT : InputFormat.GRAPHML;
    refuse(
        "--output",
        replacesInput() && !read.equals(Set.of(written)),
        "would overwrite the input with another format; name a new file");
  }

  private boolean replacesInput() throws IOException {
    for (Optional<Path> input : inputs) {
      if (output != null
          && Files.isRegularFile(output)
          && isSame(output, input.orElse(Path.of("/dev/stdin")))) {
        return true;
      }
    }
    return false;
  }

  /** Spares the user a long search whose result has nowhere to go. */
  private static void requireFolder(@Nullable Path file) throws IOException {
    Path folder = file == null ? null : file.getParent();
    if (folder != null && Files.notExists(folder)) {
      throw new IOException("cannot write " + file + ": there is no directory " + folder);
    }
  }

  private static boolean isSame(@Nullable Path one, @Nullable Path other) throws IOException {
    if (one == null || other == null) {
      return false;
    }
    return (Files.exists(one) && Files.exists(other))
        ? Files.isSameFile(one, other)
        : one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
  }

  private void refuse(String flag, boolean wrong, String why) {
    if (wrong && values.has(flag)) {
      throw new UsageException(flag + " " + why);
    }
  }
}
