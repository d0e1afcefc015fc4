package dev.fash.cli.arguments;

import dev.fash.cli.failure.UsageException;
import dev.fash.io.CutAction;
import dev.fash.io.InputFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Refuses flags that do not go together, and outputs that would destroy something. */
public final class Conflicts {
  private static final String NOT_FASH = "does not work with -a fash; use search or exact";

  private final Request request;

  public Conflicts(Request request) {
    this.request = request;
  }

  void refuseAny() throws IOException {
    refuseWithVertices();
    refuseWithEdges();
    refuseWithBaseline();
    refuseBadFiles();
  }

  private void refuseWithVertices() {
    boolean vertices = request.has(Flag.VERTICES);
    refuse(!vertices, "needs --vertices", Flag.KEEP_VERTEX, Flag.VERTEX_WEIGHTS);
    for (Flag flag : List.of(Flag.KEEP_VERTEX, Flag.ONLY, Flag.PIN)) {
      for (String glob : request.texts(flag)) {
        refuse(glob.isBlank(), "takes a GLOB, which is empty", flag);
      }
    }
    refuse(
        vertices, "is about edges; with --vertices, use --keep-vertex", Flag.KEEP, Flag.KEEP_WHERE);
    refuse(
        vertices,
        "is about edges, and does not work with --vertices",
        Flag.BASELINE,
        Flag.UPDATE_BASELINE,
        Flag.FREEZE,
        Flag.ALTERNATIVES,
        Flag.MOVES);
    refuse(request.algorithm == Algorithm.FASH, NOT_FASH, Flag.VERTICES);
    refuse(
        request.grouping != null && request.grouping.isTree(),
        "needs one group for each vertex, and a tree has one at each depth",
        Flag.VERTICES,
        Flag.MOVES);
    if (vertices && request.format == Format.EDGES) {
      List<String> others = Format.namesWhere(format -> format != Format.EDGES);
      throw new UsageException("--vertices gives no list of edges; use -f " + Values.list(others));
    }
    refuse(
        request.action == CutAction.REVERSE,
        "does not work with --apply reverse; use mark or remove",
        Flag.VERTICES);
  }

  private void refuseWithEdges() {
    Format format = request.format;
    refuse(
        request.algorithm == Algorithm.FASH,
        NOT_FASH,
        Flag.KEEP,
        Flag.KEEP_WHERE,
        Flag.TIME_LIMIT,
        Flag.EFFORT,
        Flag.SEED,
        Flag.ALTERNATIVES,
        Flag.MOVES);
    require(Format.Content.GRAPH, "", Flag.APPLY);
    refuse(format != Format.GRAPHML, "needs -f graphml", Flag.VALID_IDS);
    require(Format.Content.REPORT, "", Flag.ALL, Flag.ALTERNATIVES, Flag.MOVES);
    refuse(request.moves == 0, "needs --moves N", Flag.PIN);
    refuse(
        request.has(Flag.UNWEIGHTED),
        "contradicts --unweighted",
        Flag.WEIGHT_ATTRIBUTE,
        Flag.VERTEX_WEIGHTS);
    refuse(
        request.columnCount() > 2,
        "contradicts the weight in --columns",
        Flag.WEIGHT_ATTRIBUTE,
        Flag.UNWEIGHTED);
    if (format != Format.TEXT) {
      require(Format.Content.LIST, "; the other formats have both ids and labels", Flag.LABELS);
    }
  }

  private void refuseWithBaseline() {
    refuse(
        request.baseline != null,
        "is about the whole graph, so run it without --baseline",
        Flag.MOVES);
    refuse(request.baseline == null, "needs --baseline FILE", Flag.NO_UNNEEDED);
    refuse(
        request.update,
        "is part of a check, and an update of the baseline checks nothing",
        Flag.NO_UNNEEDED,
        Flag.MAX_WEIGHT);
    Flag[] updates = {Flag.UPDATE_BASELINE, Flag.FREEZE};
    refuse(request.baseline == null, "needs --baseline FILE", updates);
    refuse(request.format != Format.TEXT, "lists its changes as text only", updates);
    refuse(request.has(Flag.ALTERNATIVES), "writes no report, and so no --alternatives", updates);
    refuse(
        request.update && !request.has(Flag.FREEZE),
        "would make the baseline differ between runs; use --effort",
        Flag.TIME_LIMIT);
  }

  private void refuseBadFiles() throws IOException {
    refuse(
        Path.of("-").equals(request.baseline), "needs a file, not standard input", Flag.BASELINE);
    refuse(isSame(request.output, request.baseline), "would overwrite the baseline", Flag.OUTPUT);
    refuse(
        isSame(request.output, request.vertexWeights),
        "would overwrite the weights of the vertices",
        Flag.OUTPUT);
    if (replacesInput()) {
      refuse(
          request.format.content != Format.Content.GRAPH
              || request.grouping != null
              || request.has(Flag.ONLY),
          "would overwrite the input with something that is not the graph",
          Flag.OUTPUT);
      refuse(
          request.inputs.size() > 1,
          "would overwrite one input with the union of all",
          Flag.OUTPUT);
    }
    refuse(
        replacesInput() && request.format == Format.TABLE,
        "would overwrite the input, whose comments and titles a table does not keep",
        Flag.OUTPUT);
    requireFolder(request.output);
    requireFolder(request.update ? request.baseline : null);
  }

  /** The format of the input is known only once it is read. */
  public void refuseConversionInPlace(Set<InputFormat> read) throws IOException {
    boolean same = read.size() == 1 && read.iterator().next().name().equals(request.format.name());
    refuse(
        replacesInput() && !same,
        "would overwrite the input with another format; name a new file",
        Flag.OUTPUT);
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

  /** Refuses some flags unless the format has that content. */
  private void require(Format.Content content, String reason, Flag... flags) {
    for (Flag flag : flags) {
      if (request.has(flag) && request.format.content != content) {
        List<String> fitting = Format.namesWhere(format -> format.content == content);
        throw new UsageException(flag + " needs -f " + String.join(" or -f ", fitting) + reason);
      }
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
