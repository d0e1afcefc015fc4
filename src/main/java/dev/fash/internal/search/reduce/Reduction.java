package dev.fash.internal.search.reduce;

import static dev.fash.internal.search.reduce.ArcTable.IN;
import static dev.fash.internal.search.reduce.ArcTable.NONE;
import static dev.fash.internal.search.reduce.ArcTable.OUT;

import dev.fash.internal.collect.IntList;
import dev.fash.internal.collect.Permutations;
import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.graph.WeightedDigraph;
import java.util.Arrays;

/**
 * Shrinks a graph by local rules that keep its optimum, until none fits.
 *
 * <ul>
 *   <li>Parallel arcs merge and opposite arcs cancel, as {@link ArcTable} does.
 *   <li>A source goes first and a sink goes last.
 *   <li>A vertex whose only incoming arc weighs as much as all its outgoing arcs loses nothing by
 *       standing right after that arc's tail, and is contracted into it. The same holds the other
 *       way round. A vertex with one arc each way always fits one of the two.
 * </ul>
 *
 * <p>An order of the reduced graph lifts to one that costs {@link #offset} more. The surviving
 * vertices keep their relative numbering, and their own order costs no more than it did, less the
 * offset.
 */
final class Reduction {
  final WeightedDigraph reduced;
  final long offset;

  final Lift lift = new Lift();

  private final ArcTable table;

  /** The vertex that each node of the table stands for, or NONE. */
  private final int[] name;

  private final IntList pending = new IntList();
  private final boolean[] isPending;

  Reduction(WeightedDigraph graph, Checkpoint checkpoint) {
    int vertexCount = graph.vertexCount;
    table = new ArcTable(graph, checkpoint);
    name = Permutations.identity(vertexCount);
    isPending = new boolean[vertexCount];
    applyAll(checkpoint);
    int[] nodeOf = new int[vertexCount];
    Arrays.fill(nodeOf, NONE);
    for (int node = 0; node < vertexCount; node++) {
      if (name[node] != NONE) {
        nodeOf[name[node]] = node;
      }
    }
    int survivors = 0;
    int[] number = new int[vertexCount];
    for (int v = 0; v < vertexCount; v++) {
      if (nodeOf[v] != NONE) {
        number[nodeOf[v]] = survivors++;
        lift.survives(v);
      }
    }
    reduced = table.toGraph(survivors, number);
    offset = table.cancelled();
  }

  private void applyAll(Checkpoint checkpoint) {
    for (int v = name.length - 1; v >= 0; v--) {
      revisit(v);
    }
    for (int steps = 0; !pending.isEmpty(); ) {
      int v = pending.pop();
      checkpoint.pass(++steps);
      isPending[v] = false;
      if (name[v] != NONE && !tryPeel(v, IN) && !tryPeel(v, OUT) && !tryContract(v, IN)) {
        tryContract(v, OUT);
      }
    }
  }

  private boolean tryPeel(int v, int side) {
    if (table.degree(v, side) > 0) {
      return false;
    }
    for (int arc = table.anyArc(v, 1 - side); arc != NONE; arc = table.anyArc(v, 1 - side)) {
      table.remove(arc);
      revisit(table.end(arc, side));
    }
    lift.leaves(name[v], NONE, side);
    name[v] = NONE;
    return true;
  }

  private boolean tryContract(int v, int side) {
    if (table.degree(v, side) > 1 || table.weightAt(v, side) < table.weightAt(v, 1 - side)) {
      return false;
    }
    int arc = table.anyArc(v, side);
    int host = table.end(arc, 1 - side);
    int hostName = name[host];
    table.remove(arc);
    lift.leaves(name[v], hostName, side);
    // Moving the arcs of the smaller node keeps a hub from being dragged along a path.
    boolean intoHost =
        table.degree(v, 1 - side) <= table.degree(host, IN) + table.degree(host, OUT);
    int from = intoHost ? v : host;
    int into = intoHost ? host : v;
    moveArcs(from, into, OUT);
    moveArcs(from, into, IN);
    name[from] = NONE;
    name[into] = hostName;
    revisit(into);
    return true;
  }

  private void moveArcs(int from, int into, int side) {
    for (int arc = table.anyArc(from, side); arc != NONE; arc = table.anyArc(from, side)) {
      int other = table.end(arc, 1 - side);
      long weight = table.remove(arc);
      table.add(arc, side == OUT ? into : other, side == OUT ? other : into, weight);
      revisit(other);
    }
  }

  private void revisit(int v) {
    if (!isPending[v]) {
      isPending[v] = true;
      pending.add(v);
    }
  }
}
