package dev.fash.cli.arguments;

import static dev.fash.cli.arguments.Flag.ALTERNATIVES;
import static dev.fash.cli.arguments.Flag.BASELINE;
import static dev.fash.cli.arguments.Flag.EFFORT;
import static dev.fash.cli.arguments.Flag.FREEZE;
import static dev.fash.cli.arguments.Flag.KEEP;
import static dev.fash.cli.arguments.Flag.KEEP_VERTEX;
import static dev.fash.cli.arguments.Flag.KEEP_WHERE;
import static dev.fash.cli.arguments.Flag.LAYER;
import static dev.fash.cli.arguments.Flag.MAX_WEIGHT;
import static dev.fash.cli.arguments.Flag.MOVES;
import static dev.fash.cli.arguments.Flag.NO_UNNEEDED;
import static dev.fash.cli.arguments.Flag.ONLY;
import static dev.fash.cli.arguments.Flag.OUTPUT;
import static dev.fash.cli.arguments.Flag.PIN;
import static dev.fash.cli.arguments.Flag.PREFER_ORDER;
import static dev.fash.cli.arguments.Flag.RATCHET;
import static dev.fash.cli.arguments.Flag.SEED;
import static dev.fash.cli.arguments.Flag.TIME_LIMIT;
import static dev.fash.cli.arguments.Flag.TRY_MOVE;
import static dev.fash.cli.arguments.Flag.UNWEIGHTED;
import static dev.fash.cli.arguments.Flag.UPDATE_BASELINE;
import static dev.fash.cli.arguments.Flag.VERTEX_WEIGHTS;
import static dev.fash.cli.arguments.Flag.VERTICES;
import static dev.fash.cli.arguments.Flag.WEIGHT_ATTRIBUTE;
import static dev.fash.cli.arguments.Flag.WIDEN;

import dev.fash.cli.failure.UsageException;
import dev.fash.cli.output.Format;
import dev.fash.io.CutAction;
import dev.fash.io.InputFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Refuses flags that do not go together, and outputs that would destroy something. */
public final class Conflicts {

  private final Request request;

  public Conflicts(Request request) {
    this.request = request;
  }

  void refuseAny() throws IOException {
    refuseWithVertices();
    refuseWithEdges();
    refuseWithBaseline();
    refuseWithFormat();
    refuseBadFiles();
  }

  private void refuseWithVertices() {
    boolean vertices = request.has(VERTICES);
    refuse(!vertices, "needs --vertices", KEEP_VERTEX, VERTEX_WEIGHTS);
    for (Flag flag : List.of(KEEP_VERTEX, ONLY, PIN)) {
      for (String glob : request.texts(flag)) {
        refuse(glob.isBlank(), "takes a GLOB, which is empty", flag);
      }
    }
    refuse(vertices, "is about edges; with --vertices, use --keep-vertex", KEEP, KEEP_WHERE);
    refuse(
        vertices,
        "is about edges, and does not work with --vertices",
        BASELINE,
        UPDATE_BASELINE,
        RATCHET,
        FREEZE,
        ALTERNATIVES,
        MOVES,
        TRY_MOVE,
        LAYER,
        PREFER_ORDER);
    refuse(
        request.grouping != null && request.grouping.isTree(),
        "needs one group for each vertex, and a tree has one at each depth",
        VERTICES,
        MOVES,
        TRY_MOVE,
        LAYER);

    refuse(
        request.action == CutAction.REVERSE,
        "does not work with --apply reverse; use mark or remove",
        VERTICES);
  }

  private void refuseWithEdges() {
    refuse(
        request.algorithm == Algorithm.FASH,
        "does not work with -a fash; use search or exact",
        VERTICES,
        KEEP,
        KEEP_WHERE,
        TIME_LIMIT,
        EFFORT,
        SEED,
        ALTERNATIVES,
        MOVES,
        TRY_MOVE,
        LAYER,
        PREFER_ORDER);
    refuse(request.moves == 0, "needs --moves N", PIN, WIDEN);
    refuse(request.has(UNWEIGHTED), "contradicts --unweighted", WEIGHT_ATTRIBUTE, VERTEX_WEIGHTS);
    refuse(
        request.columnCount() > 2,
        "contradicts the weight in --columns",
        WEIGHT_ATTRIBUTE,
        UNWEIGHTED);
  }

  private void refuseWithBaseline() {
    refuse(
        request.baseline != null,
        "is about the whole graph, so run it without --baseline",
        MOVES,
        TRY_MOVE);
    refuse(request.baseline == null, "needs --baseline FILE", NO_UNNEEDED);
    refuse(
        request.update,
        "is part of a check, and an update of the baseline checks nothing",
        NO_UNNEEDED,
        MAX_WEIGHT);
    Flag[] updates = {UPDATE_BASELINE, RATCHET, FREEZE};
    refuse(request.baseline == null, "needs --baseline FILE", updates);

    refuse(request.has(ALTERNATIVES), "writes no report, and so no --alternatives", updates);
    refuse(
        request.update && !request.has(FREEZE),
        "would make the baseline differ between runs; use --effort",
        TIME_LIMIT);
  }

  private void refuseBadFiles() throws IOException {
    refuse(Path.of("-").equals(request.baseline), "needs a file, not standard input", BASELINE);
    refuse(isSame(request.output, request.baseline), "would overwrite the baseline", OUTPUT);
    refuse(
        isSame(request.output, request.vertexWeights),
        "would overwrite the weights of the vertices",
        OUTPUT);
    refuse(
        isSame(request.output, request.preferredOrder) && request.format != Format.ORDER,
        "would overwrite the preferred order with something else; add -f order",
        OUTPUT);
    refuse(
        request.preferredOrder == null && request.inputs.contains(Optional.empty()),
        "cannot read standard input, since the graph does",
        PREFER_ORDER);
    if (replacesInput()) {
      refuse(
          request.format.rewrites == null || request.grouping != null || request.has(ONLY),
          "would overwrite the input with something that does not keep all of it",
          OUTPUT);
      refuse(request.inputs.size() > 1, "would overwrite one input with the union of all", OUTPUT);
    }

    requireFolder(request.output);
    requireFolder(request.update ? request.baseline : null);
  }

  /** The format of the input is known only once it is read. */
  public void refuseConversionInPlace(Set<InputFormat> read) throws IOException {
    boolean same = read.size() == 1 && read.iterator().next() == request.format.rewrites;
    refuse(
        replacesInput() && !same,
        "would overwrite the input with another format; name a new file",
        OUTPUT);
  }

  private boolean replacesInput() throws IOException {
    Path output = request.output;
    for (Optional<Path> input : request.inputs) {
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

  private void refuseWithFormat() {
    Flag unfit = request.unfitFlag(request.format);
    if (unfit != null) {
      Format[] fitting =
          Arrays.stream(Format.values()).filter(unfit::worksWith).toArray(Format[]::new);
      throw new UsageException(unfit + " needs -f " + Values.list(Values.namesOf(fitting)));
    }
  }

  private void refuse(boolean wrong, String why, Flag... flags) {
    for (Flag flag : flags) {
      if (wrong && request.has(flag)) {
        throw new UsageException(flag + " " + why);
      }
    }
  }
}
