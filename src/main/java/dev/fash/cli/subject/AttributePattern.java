package dev.fash.cli.subject;

import dev.fash.cli.failure.UsageException;
import dev.fash.internal.io.classes.Reference;
import dev.fash.internal.io.model.Attributes;
import dev.fash.internal.text.Numbers;
import dev.fash.io.GraphFile;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.nio.Attribute;

/**
 * The value of {@code --keep-where} or {@code --ignore-where}.
 *
 * @param text the flag and its value, for messages
 * @param matchesAbsent whether the glob is empty. Not even a star matches an attribute that is
 *     absent, or a misspelt name would ignore every edge
 */
public record AttributePattern(String text, String name, Glob value, boolean matchesAbsent)
    implements EdgeSelector {
  public static AttributePattern parse(String flag, String pattern) {
    int equals = pattern.indexOf('=');
    String name = pattern.substring(0, Math.max(0, equals)).strip();
    if (name.isEmpty()) {
      throw new UsageException(flag + " takes NAME=GLOB, not '" + pattern + "'");
    }
    String glob = pattern.substring(equals + 1);
    return new AttributePattern(flag + " '" + pattern + "'", name, new Glob(glob), glob.isBlank());
  }

  /** None if no edge has the attribute, for the same reason. */
  @Override
  public List<DefaultWeightedEdge> edgesOf(Subject subject) {
    GraphFile file = subject.file;
    Set<DefaultWeightedEdge> edges = file.getGraph().edgeSet();
    if (edges.stream()
        .allMatch(edge -> valueOf(edge, file.getEdgeAttributes(edge), file).isEmpty())) {
      return List.of();
    }
    return edges.stream()
        .filter(
            edge ->
                Reference.eachUse(file.getEdgeAttributes(edge)).stream()
                    .anyMatch(use -> selects(edge, use, subject)))
        .toList();
  }

  @Override
  public boolean selects(DefaultWeightedEdge edge, Map<String, Attribute> use, Subject subject) {
    String found = valueOf(edge, use, subject.file);
    return found.isEmpty() ? matchesAbsent : value.matches(found);
  }

  private String valueOf(
      DefaultWeightedEdge edge, Map<String, Attribute> attributes, GraphFile file) {
    Attribute found = Attributes.find(attributes, name);
    // A column without a header is an attribute named by its number.
    found = found != null ? found : attributes.get("column" + name);
    if (found != null) {
      return found.getValue();
    }
    return name.equalsIgnoreCase("weight") && file.hasWeights()
        ? Numbers.exact(file.getGraph().getEdgeWeight(edge))
        : "";
  }
}
