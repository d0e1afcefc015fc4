package dev.fash.internal.fash;

import dev.fash.internal.collect.IntList;
import dev.fash.internal.collect.Permutations;
import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.graph.DegreeView;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.graph.Partition;
import java.util.Collections;
import java.util.Set;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;

/**
 * DSC: the first decomposition into strongly connected components, by JGraphT's inspector. {@link
 * IncrementalDsc} keeps it up to date from then on.
 */
final class Dsc {
  private Dsc() {}

  /** Also removes from the view the sources and sinks, which the inspector need not see. */
  static Partition decompose(Digraph graph, DegreeView view, Checkpoint checkpoint) {
    removeSourcesAndSinks(view, checkpoint);
    int[] leader = Permutations.identity(graph.vertexCount);
    // Gabow's inspector recurses. Kosaraju's does not, and its order of output is not used.
    for (Set<Integer> component :
        new KosarajuStrongConnectivityInspector<>(new InspectorView(view, checkpoint))
            .stronglyConnectedSets()) {
      int lowest = Collections.min(component);
      for (int v : component) {
        leader[v] = lowest;
      }
    }
    return Partition.ofLeaders(graph, leader);
  }

  private static void removeSourcesAndSinks(DegreeView view, Checkpoint checkpoint) {
    IntList suspects = new IntList();
    for (int first = 0; first < view.vertexCount(); first++) {
      checkpoint.pass(first);
      suspects.add(first);
      while (!suspects.isEmpty()) {
        int v = suspects.pop();
        if (view.contains(v) && (view.in.degree[v] == 0 || view.out.degree[v] == 0)) {
          view.remove(v);
          for (int i = 0; i < view.touched().size(); i++) {
            suspects.add(view.touched().get(i));
          }
          view.clearTouched();
        }
      }
    }
  }
}
