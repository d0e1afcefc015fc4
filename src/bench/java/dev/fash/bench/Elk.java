package dev.fash.bench;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import org.eclipse.elk.alg.layered.graph.LEdge;
import org.eclipse.elk.alg.layered.graph.LGraph;
import org.eclipse.elk.alg.layered.graph.LNode;
import org.eclipse.elk.alg.layered.graph.LPort;
import org.eclipse.elk.alg.layered.options.InternalProperties;
import org.eclipse.elk.alg.layered.p1cycles.GreedyCycleBreaker;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;

/**
 * ELK's greedy cycle breaker. Building ELK's own graph is not timed. It counts edges, and the loops
 * that it leaves alone are added to its cut.
 */
final class Elk implements Contestant {
  @Override
  public Supplier<Cut> prepare(Graph<String, DefaultWeightedEdge> graph) {
    LGraph layered = new LGraph();
    layered.setProperty(InternalProperties.RANDOM, new Random(1));
    Map<String, LNode> nodes = new HashMap<>();
    for (String vertex : graph.vertexSet()) {
      LNode node = new LNode(layered);
      layered.getLayerlessNodes().add(node);
      nodes.put(vertex, node);
    }
    Map<LEdge, Double> weights = new LinkedHashMap<>();
    for (DefaultWeightedEdge original : graph.edgeSet()) {
      LEdge edge = new LEdge();
      edge.setSource(port(nodes.get(graph.getEdgeSource(original))));
      edge.setTarget(port(nodes.get(graph.getEdgeTarget(original))));
      weights.put(edge, graph.getEdgeWeight(original));
    }
    return () -> {
      new GreedyCycleBreaker().process(layered, new NullElkProgressMonitor());
      double[] cut =
          weights.keySet().stream()
              .filter(edge -> edge.isSelfLoop() || edge.getProperty(InternalProperties.REVERSED))
              .mapToDouble(weights::get)
              .toArray();
      return new Cut(cut.length, Arrays.stream(cut).sum(), Double.NaN, false);
    };
  }

  private static LPort port(LNode node) {
    LPort port = new LPort();
    port.setNode(node);
    return port;
  }
}
