package dev.fash.cli;

import dev.fash.io.GraphFile;
import java.util.List;
import org.jgrapht.graph.DefaultWeightedEdge;

/** The value of a flag that picks out edges. */
interface EdgeSelector {
  /** The flag and its value, for messages. */
  String text();

  List<DefaultWeightedEdge> edgesOf(GraphFile file);
}
