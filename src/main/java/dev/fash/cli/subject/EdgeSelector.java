package dev.fash.cli.subject;

import java.util.List;
import org.jgrapht.graph.DefaultWeightedEdge;

/** The value of a flag that picks out edges. */
public interface EdgeSelector {
  /** The flag and its value, for messages. */
  String text();

  /** Edges of the file, which are those between its groups too. */
  List<DefaultWeightedEdge> edgesOf(Subject subject);
}
