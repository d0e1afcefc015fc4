package dev.fash.cli.subject;

import java.util.List;
import java.util.Map;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.nio.Attribute;

/** The value of a flag that picks out edges. */
public interface EdgeSelector {
  /** The flag and its value, for messages. */
  String text();

  /** Edges of the file, which are those between its groups too. */
  List<DefaultWeightedEdge> edgesOf(Subject subject);

  /** Whether it selects one use of an edge, which has these attributes. */
  boolean selects(DefaultWeightedEdge edge, Map<String, Attribute> use, Subject subject);
}
