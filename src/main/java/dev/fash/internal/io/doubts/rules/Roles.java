package dev.fash.internal.io.doubts.rules;

import dev.fash.internal.collect.AsciiSet;
import dev.fash.internal.collect.NameTable;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.graph.Partition;
import dev.fash.internal.io.model.ParsedGraph;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Answers the rules' questions about the graph of all inputs together: whether a name is a source
 * or a target, and whether an edge is on a cycle. The rules share one instance, so that each answer
 * is worked out only once.
 *
 * <p>Some answers take a search of the whole graph, so the fields that hold them are filled on
 * first use. If an input has nothing suspicious, no rule asks those questions, and the search never
 * runs.
 */
final class Roles {
  /**
   * The characters of numbers and of words in lower case. A name made only of these is taken to be
   * spelt correctly, and nearly all names of a large file are such names.
   */
  private static final AsciiSet BEYOND_SUSPICION = new AsciiSet("0-9a-z_$");

  final ParsedGraph graph;
  private final List<ParsedGraph> parts;

  // Each of these is filled when a rule first needs it.
  private @Nullable Digraph digraph;
  private @Nullable Partition tangles;
  private @Nullable List<SimilarNames.Pair> similarNames;
  private @Nullable SecondReadings secondReadings;
  private final BitSet sources = new BitSet();
  private final BitSet targets = new BitSet();

  Roles(ParsedGraph graph, List<ParsedGraph> parts) {
    this.graph = graph;
    this.parts = parts;
  }

  /**
   * The vertices whose names have a capital, a blank, punctuation or a character outside ASCII. The
   * checks of names look only at these, so the other names need not even become strings.
   */
  static int[] suspects(NameTable names) {
    return names.notSpeltWith(BEYOND_SUSPICION);
  }

  Digraph digraph() {
    digraph = digraph != null ? digraph : graph.toDigraph();
    return digraph;
  }

  Partition tangles() {
    tangles = tangles != null ? tangles : Partition.of(digraph());
    return tangles;
  }

  List<SimilarNames.Pair> similarNames() {
    similarNames = similarNames != null ? similarNames : SimilarNames.find(this);
    return similarNames;
  }

  SecondReadings secondReadings() {
    secondReadings = secondReadings != null ? secondReadings : new SecondReadings(this, parts);
    return secondReadings;
  }

  /** Whether an edge of one of the united inputs is on a cycle, other than as a loop. */
  boolean isOnCycle(ParsedGraph part, int edge) {
    int[] tangleOf = tangles().componentOf;
    return part.tail(edge) != part.head(edge)
        && tangleOf[graph.find(part.name(part.tail(edge)))]
            == tangleOf[graph.find(part.name(part.head(edge)))];
  }

  private void findRoles() {
    if (sources.isEmpty()) {
      for (int e = 0; e < graph.edgeCount(); e++) {
        sources.set(graph.tail(e));
        targets.set(graph.head(e));
      }
    }
  }

  boolean isVertex(String name) {
    return graph.find(name) >= 0;
  }

  boolean hasEdgeOut(int vertex) {
    findRoles();
    return sources.get(vertex);
  }

  boolean hasEdgeIn(int vertex) {
    findRoles();
    return targets.get(vertex);
  }

  boolean isSource(String name) {
    return isVertex(name) && hasEdgeOut(graph.find(name));
  }

  boolean isTarget(String name) {
    return isVertex(name) && hasEdgeIn(graph.find(name));
  }

  /** Whether one edge ends where another begins, at any vertex of one of the united inputs. */
  boolean hasPathThrough(ParsedGraph part) {
    // The first few edges of almost any list show one.
    BitSet left = new BitSet();
    BitSet entered = new BitSet();
    for (int e = 0; e < part.edgeCount(); e++) {
      left.set(part.tail(e));
      entered.set(part.head(e));
      if (entered.get(part.tail(e)) || left.get(part.head(e))) {
        return true;
      }
    }
    return IntStream.range(0, part.vertexCount())
        .mapToObj(part::name)
        .anyMatch(name -> isSource(name) && isTarget(name));
  }
}
