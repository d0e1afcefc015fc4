package dev.fash.cli.subject;

import dev.fash.cli.failure.UsageException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.nio.Attribute;

/**
 * The value of {@code --keep} or {@code --ignore}.
 *
 * @param text the flag and its value, for messages
 */
public record EdgePattern(String text, Glob source, Glob target) implements EdgeSelector {
  public static EdgePattern parse(String flag, String pattern) {
    List<Integer> arrows = new ArrayList<>();
    for (int i = 0; i < pattern.length(); i += pattern.charAt(i) == '\\' ? 2 : 1) {
      if (pattern.startsWith("->", i)) {
        arrows.add(i);
      }
    }
    String source = arrows.size() == 1 ? pattern.substring(0, arrows.get(0)) : "";
    String target = arrows.size() == 1 ? pattern.substring(arrows.get(0) + 2) : "";
    if (source.isBlank() || target.isBlank()) {
      throw new UsageException(
          flag + " takes 'GLOB->GLOB', in quotes and with one arrow, not '" + pattern + "'");
    }
    return new EdgePattern(flag + " '" + pattern + "'", new Glob(source), new Glob(target));
  }

  @Override
  public boolean selects(DefaultWeightedEdge edge, Map<String, Attribute> use, Subject subject) {
    return subject.matchesEnd(source, edge, Graph::getEdgeSource)
        && subject.matchesEnd(target, edge, Graph::getEdgeTarget);
  }

  @Override
  public List<DefaultWeightedEdge> edgesOf(Subject subject) {
    return subject.file.getGraph().edgeSet().stream()
        .filter(edge -> selects(edge, Map.of(), subject))
        .toList();
  }
}
