package dev.fash.report;

import dev.fash.FeedbackArcSets;
import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.graph.Partition;
import dev.fash.internal.graph.Snapshot;
import java.util.List;
import java.util.function.Predicate;
import org.jgrapht.Graph;
import org.jgrapht.GraphTests;

/** What is left of a graph once some edges are set aside, with its components. */
final class Scope<V, E> {
  final Graph<V, E> graph;
  final Snapshot<V, E> snapshot;
  final Digraph digraph;
  final Partition parts;
  final List<E> setAside;

  Scope(Graph<V, E> whole, Predicate<? super E> aside) {
    this(whole, GraphTests.requireDirected(whole).edgeSet().stream().filter(aside).toList());
  }

  Scope(Graph<V, E> whole, List<E> setAside) {
    this.setAside = setAside;
    graph = setAside.isEmpty() ? whole : FeedbackArcSets.without(whole, setAside);
    snapshot = new Snapshot<>(graph, Checkpoint.INTERRUPT);
    digraph = snapshot.digraph;
    parts = Partition.of(digraph);
  }

  int partOf(int arc) {
    return parts.componentOf[digraph.tails[arc]];
  }

  boolean isOnCycle(int arc) {
    return parts.holds(digraph, arc);
  }

  boolean isAcyclic() {
    return digraph.arcsWhere(this::isOnCycle).length == 0;
  }

  /** One number for all arcs that are parallel to this one. */
  long endsOf(int arc) {
    return (long) digraph.tails[arc] * digraph.vertexCount + digraph.heads[arc];
  }
}
