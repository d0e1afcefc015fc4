package dev.fash.cli.subject;

import static com.google.common.base.Strings.lenientFormat;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Maps;
import dev.fash.internal.adapter.GivenGraph;
import dev.fash.io.GraphFile;
import dev.fash.io.InputFormat;
import dev.fash.report.Groups;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jspecify.annotations.Nullable;

/** The graph that the command works on: that of the files, or that of their groups. */
public final class Subject {
  public final GraphFile file;
  public final Graph<String, DefaultWeightedEdge> graph;
  public final GivenGraph<String, DefaultWeightedEdge> given;

  private final @Nullable Grouping grouping;

  /** By id; empty without groups. */
  private final Map<String, String> groups;

  public Subject(GraphFile file, @Nullable Grouping asked) {
    this.file = file;
    grouping = asked == null && hasClasses() ? Grouping.PACKAGES : asked;
    if (grouping == null) {
      groups = Map.of();
      graph = file.getGraph();
    } else {
      // Class files say which classes are nested, and a "$" in another's name means nothing.
      Function<String, String> groupOf =
          hasClasses() && grouping.text().equals("class") ? name -> name : grouping.groupOf();
      groups =
          Maps.toMap(file.getGraph().vertexSet(), id -> groupOf.apply(file.getDisplayName(id)));
      graph = Groups.of(file.getGraph(), id -> requireNonNull(groups.get(id)), file::describe);
    }
    given = GivenGraph.of(graph);
  }

  boolean hasClasses() {
    return file.getInputFormats().contains(InputFormat.CLASSES);
  }

  public boolean isGrouped() {
    return grouping != null;
  }

  /** What the report calls a vertex of {@link #graph}. */
  public String nameOf(String vertex) {
    return isGrouped() ? vertex : file.getDisplayName(vertex);
  }

  /** The vertex of {@link #graph} that a vertex of the file is, or is in. */
  public String vertexOf(String id) {
    return groups.getOrDefault(id, id);
  }

  /** The vertices of the file that a pattern matches. */
  public List<String> membersMatching(Glob glob) {
    return file.getGraph().vertexSet().stream()
        .filter(id -> namesOfMember(id).stream().distinct().anyMatch(glob::matches))
        .toList();
  }

  /** Users copy names from the file or from the report, so a pattern may match any of these. */
  private List<String> namesOfMember(String id) {
    return List.of(id, file.getDisplayName(id), vertexOf(id));
  }

  /** A grouping that does not suit the names can hide every cycle. */
  public Optional<String> doubt() {
    if (grouping == null || groups.size() < 2 || graph.vertexSet().size() > 1) {
      return Optional.empty();
    }
    return Optional.of(
        lenientFormat(
            "by %s, all %s are in the one group '%s', so no cycle can show; try %s",
            grouping.text(),
            groups.size() + (hasClasses() ? " classes" : " vertices"),
            graph.vertexSet().iterator().next(),
            hasClasses() ? "--group-by class" : "another --group-by"));
  }
}
