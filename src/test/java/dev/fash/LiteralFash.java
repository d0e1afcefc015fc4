package dev.fash;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jgrapht.Graph;

/** FASH as the paper prints it, recomputing everything at each step in O(mn) time. */
final class LiteralFash {
  private record Arc(int tail, int head) {}

  private final int size;
  private final Set<Arc> leftward = new HashSet<>();

  private LiteralFash(int size) {
    this.size = size;
  }

  static <V, E> List<E> cut(Graph<V, E> graph) {
    List<V> vertices = List.copyOf(graph.vertexSet());
    List<E> edges = List.copyOf(graph.edgeSet());
    List<Arc> arcs = new ArrayList<>();
    for (E e : edges) {
      arcs.add(
          new Arc(
              vertices.indexOf(graph.getEdgeSource(e)), vertices.indexOf(graph.getEdgeTarget(e))));
    }
    LiteralFash run = new LiteralFash(vertices.size());
    run.fash(arcs.stream().filter(a -> a.tail != a.head).toList());
    List<E> cut = new ArrayList<>();
    for (int i = 0; i < arcs.size(); i++) {
      if (arcs.get(i).tail == arcs.get(i).head || run.leftward.contains(arcs.get(i))) {
        cut.add(edges.get(i));
      }
    }
    return cut;
  }

  private void fash(List<Arc> graph) {
    for (List<Arc> component : dsc(graph)) {
      int v = obtain(con(component));
      component.stream().filter(a -> a.head == v).forEach(leftward::add);
      fash(component.stream().filter(a -> a.tail != v && a.head != v).toList());
    }
  }

  /** The arcs of each strongly connected component that has any, by Kosaraju's two passes. */
  private List<List<Arc>> dsc(List<Arc> graph) {
    List<List<Integer>> successors = successors(graph);
    List<List<Integer>> predecessors =
        successors(graph.stream().map(a -> new Arc(a.head, a.tail)).toList());
    List<Integer> finished = new ArrayList<>();
    boolean[] seen = new boolean[size];
    graph.forEach(a -> visit(a.tail, successors, seen, finished));
    Collections.reverse(finished);
    boolean[] placed = new boolean[size];
    int[] componentOf = new int[size];
    List<List<Arc>> components = new ArrayList<>();
    for (int v : finished) {
      List<Integer> members = new ArrayList<>();
      visit(v, predecessors, placed, members);
      members.forEach(member -> componentOf[member] = components.size());
      components.add(new ArrayList<>());
    }
    for (Arc a : graph) {
      if (componentOf[a.tail] == componentOf[a.head]) {
        components.get(componentOf[a.tail]).add(a);
      }
    }
    components.removeIf(List::isEmpty);
    return components;
  }

  private static void visit(int v, List<List<Integer>> next, boolean[] seen, List<Integer> done) {
    if (!seen[v]) {
      seen[v] = true;
      next.get(v).forEach(w -> visit(w, next, seen, done));
      done.add(v);
    }
  }

  private List<List<Integer>> successors(List<Arc> graph) {
    List<List<Integer>> lists = new ArrayList<>();
    for (int v = 0; v < size; v++) {
      lists.add(new ArrayList<>());
    }
    graph.forEach(a -> lists.get(a.tail).add(a.head));
    return lists;
  }

  private List<Arc> con(List<Arc> component) {
    List<List<Integer>> successors = successors(component);
    int[] degree = new int[size];
    for (Arc a : component) {
      degree[a.tail]++;
      degree[a.head]++;
    }
    List<Arc> condensed = new ArrayList<>();
    for (Arc a : component) {
      if (degree[a.tail] > 2) {
        int end = a.head;
        while (degree[end] == 2) {
          end = successors.get(end).get(0);
        }
        condensed.add(new Arc(a.tail, end));
      }
    }
    return condensed.isEmpty() ? component : condensed;
  }

  private int obtain(List<Arc> graph) {
    int[] surplus = new int[size];
    for (Arc a : graph) {
      surplus[a.tail]++;
      surplus[a.head]--;
    }
    int takeMax = graph.stream().mapToInt(a -> surplus[a.head]).max().orElseThrow();
    Comparator<Arc> chs =
        Comparator.<Arc>comparingInt(a -> surplus[a.tail]).thenComparing(Arc::head);
    return graph.stream().filter(a -> surplus[a.head] == takeMax).min(chs).orElseThrow().head;
  }
}
