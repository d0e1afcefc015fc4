package dev.fash.internal.fash;

import com.google.common.primitives.Booleans;
import dev.fash.internal.collect.IntList;
import dev.fash.internal.collect.Permutations;
import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.graph.DegreeView;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.graph.Partition;
import java.util.Arrays;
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
    boolean[] core = core(view, checkpoint);
    for (int v = 0, lowest = Booleans.indexOf(core, true); v < leader.length; v++) {
      leader[v] = core[v] ? lowest : v;
    }
    // Gabow's inspector recurses. Kosaraju's does not, and its order of output is not used.
    for (Set<Integer> component :
        new KosarajuStrongConnectivityInspector<>(new InspectorView(view, core, checkpoint))
            .stronglyConnectedSets()) {
      if (component.size() > 1) {
        lead(component, leader);
      }
    }
    return Partition.ofLeaders(graph, leader);
  }

  private static void lead(Set<Integer> component, int[] leader) {
    int lowest = Collections.min(component);
    for (int v : component) {
      leader[v] = lowest;
    }
  }

  /**
   * The component of the busiest vertex. In most large graphs it has most arcs, and two searches
   * find it in a fraction of the time that the inspector would spend on them.
   */
  private static boolean[] core(DegreeView view, Checkpoint checkpoint) {
    int hub = -1;
    long most = 0;
    for (int v = 0; v < view.vertexCount(); v++) {
      long paths = view.contains(v) ? (long) view.in.degree[v] * view.out.degree[v] : 0;
      hub = paths > most ? v : hub;
      most = Math.max(most, paths);
    }
    boolean[] all = new boolean[view.vertexCount()];
    if (hub < 0) {
      return all;
    }
    Arrays.fill(all, true);
    return reached(view.in, hub, reached(view.out, hub, all, checkpoint), checkpoint);
  }

  private static boolean[] reached(
      DegreeView.Side side, int root, boolean[] within, Checkpoint checkpoint) {
    boolean[] reached = new boolean[within.length];
    IntList queue = new IntList();
    queue.add(root);
    reached[root] = true;
    for (int i = 0; i < queue.size(); i++) {
      checkpoint.pass(i);
      int v = queue.get(i);
      for (int slot = side.start[v], end = side.prune(v); slot < end; slot++) {
        int w = side.neighbor[slot];
        if (!reached[w] && within[w]) {
          reached[w] = true;
          queue.add(w);
        }
      }
    }
    return reached;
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
