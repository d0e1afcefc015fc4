package dev.fash.internal.io.table;

import static com.google.common.base.Preconditions.checkArgument;

import dev.fash.internal.collect.IntList;
import dev.fash.internal.collect.NameTable;
import dev.fash.internal.graph.ArcWeights;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.io.model.OutputGraph;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a list that is to be written, with each name once.
 *
 * @param names the name of each vertex
 * @param rows an arc for each row
 * @param weights the weight of each row, or null if weights are not to be written
 */
public record EdgeList(List<String> names, Digraph rows, @Nullable ArcWeights weights) {
  public static EdgeList of(OutputGraph graph) {
    checkArgument(
        !graph.marking() && !graph.markingVertices(),
        "an edge list cannot mark a cut; remove it, reverse it or use writeEdges");
    NameTable names = new NameTable();
    IntList tails = new IntList();
    IntList heads = new IntList();
    DoubleStream.Builder weights = DoubleStream.builder();
    boolean weighted = graph.weightName() != null;
    for (OutputGraph.Edge edge : graph.edges()) {
      tails.add(names.intern(edge.source()));
      heads.add(names.intern(edge.target()));
      if (weighted) {
        weights.add(edge.weight());
      }
    }
    return new EdgeList(
        names.asList(),
        new Digraph(names.size(), tails.toArray(), heads.toArray()),
        weighted ? ArcWeights.of(weights.build().toArray()) : null);
  }
}
