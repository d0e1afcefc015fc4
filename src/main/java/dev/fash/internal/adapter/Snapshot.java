package dev.fash.internal.adapter;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import com.google.common.primitives.Ints;
import dev.fash.internal.collect.IntList;
import dev.fash.internal.graph.ArcWeights;
import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.graph.Digraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.jgrapht.Graph;
import org.jspecify.annotations.Nullable;

/**
 * A JGraphT graph as the int arrays on which the algorithms work, with the lists that lead from the
 * numbers back to the caller's objects. Vertices are numbered in the order of {@code vertexSet()},
 * and arcs in the order of {@code edgeSet()}. So arc {@code a} of {@link #digraph} is {@code
 * edges.get(a)}, and has the weight {@code weights.get(a)}.
 *
 * <p>There are two ways to make a snapshot. Any graph can be copied, which hashes its vertices. A
 * graph that was read from a file has such arrays already, and hands them over without a copy. Its
 * edge objects are then made only when someone asks for them.
 */
public final class Snapshot<V, E> {
  public final List<V> vertices;
  public final List<E> edges;
  public final Digraph digraph;

  public final ArcWeights weights;

  /** Null if finding the number of an edge would take hashing. */
  private final @Nullable ToIntFunction<@Nullable Object> arcOf;

  /**
   * Takes arrays that exist already, and that nobody writes to.
   *
   * @param edges may make each edge object only when it is asked for
   * @param arcOf gives the number of one of those edges, and -1 for any other object
   */
  public Snapshot(
      List<V> vertices,
      List<E> edges,
      Digraph digraph,
      ArcWeights weights,
      ToIntFunction<@Nullable Object> arcOf) {
    this.vertices = vertices;
    this.edges = edges;
    this.digraph = digraph;
    this.weights = weights;
    this.arcOf = arcOf;
  }

  /** Copies a graph. {@link GivenGraph#snapshot} does so only where it must. */
  public Snapshot(Graph<V, E> graph, Checkpoint checkpoint) {
    checkpoint.pass();
    arcOf = null;
    vertices = new ArrayList<>(graph.vertexSet());
    Map<V, Integer> numbers = numbers(checkpoint);
    int arcCount = graph.edgeSet().size();
    edges = new ArrayList<>(arcCount);
    int[] tails = new int[arcCount];
    int[] heads = new int[arcCount];
    double[] given = new double[arcCount];
    for (E edge : graph.edgeSet()) {
      int a = edges.size();
      checkpoint.pass(a);
      edges.add(edge);
      tails[a] = numberOf(graph.getEdgeSource(edge), numbers);
      heads[a] = numberOf(graph.getEdgeTarget(edge), numbers);
      given[a] = graph.getEdgeWeight(edge);
    }
    digraph = new Digraph(vertices.size(), tails, heads);
    weights = ArcWeights.of(given);
  }

  private Map<V, Integer> numbers(Checkpoint checkpoint) {
    Map<V, Integer> numbers = number(Maps.newHashMapWithExpectedSize(vertices.size()), checkpoint);
    // A graph with equal vertices side by side tells them apart by identity.
    return numbers.size() == vertices.size()
        ? numbers
        : number(new IdentityHashMap<>(vertices.size()), checkpoint);
  }

  private Map<V, Integer> number(Map<V, Integer> numbers, Checkpoint checkpoint) {
    for (int v = 0; v < vertices.size(); v++) {
      checkpoint.pass(v);
      numbers.put(vertices.get(v), v);
    }
    return numbers;
  }

  private int numberOf(V vertex, Map<V, Integer> numbers) {
    Integer number = numbers.get(vertex);
    checkArgument(number != null, "an edge ends at %s, which is not in vertexSet()", vertex);
    return number;
  }

  /**
   * Some arcs, in ascending order, between other vertices. The arrays must be ones that were given.
   */
  <W> Snapshot<W, E> restricted(int[] arcs, List<W> others, Digraph shape) {
    ToIntFunction<@Nullable Object> numbers = requireNonNull(arcOf);
    return new Snapshot<>(
        others,
        Lists.transform(Ints.asList(arcs), edges::get),
        shape,
        weights.at(arcs),
        edge -> Math.max(-1, Arrays.binarySearch(arcs, numbers.applyAsInt(edge))));
  }

  /** The numbers of those vertices of an order that the graph has. None may be there twice. */
  public int[] numbersOf(List<?> order) {
    if (order.isEmpty()) {
      return new int[0];
    }
    Map<V, Integer> numbers = numbers(Checkpoint.NEVER);
    boolean[] isSeen = new boolean[vertices.size()];
    IntList found = new IntList();
    for (Object vertex : order) {
      Integer number = numbers.get(vertex);
      if (number != null) {
        checkArgument(!isSeen[number], "the order has the vertex %s twice", vertex);
        isSeen[number] = true;
        found.add(number);
      }
    }
    return found.toArray();
  }

  /** The caller's vertices for some vertex numbers. */
  public List<V> verticesAt(int[] numbers) {
    return pick(vertices, numbers);
  }

  /** The caller's edges for some arc numbers. */
  public List<E> edgesAt(int[] arcs) {
    return pick(edges, arcs);
  }

  static <T> List<T> pick(List<T> all, int[] numbers) {
    List<T> picked = new ArrayList<>(numbers.length);
    for (int number : numbers) {
      picked.add(all.get(number));
    }
    return Collections.unmodifiableList(picked);
  }

  /** The same as an unmodifiable set, for arcs in ascending order. */
  public Set<E> edgeSetAt(int[] arcs) {
    ToIntFunction<@Nullable Object> numbers = arcOf;
    if (numbers == null) {
      return ImmutableSet.<E>builderWithExpectedSize(arcs.length).addAll(edgesAt(arcs)).build();
    }
    return Collections.unmodifiableSet(new ArcSet<>(edges, arcs, numbers));
  }

  /** The arcs of some edges, in their order, with -1 for one that the graph does not have. */
  public int[] arcsOf(Collection<E> some) {
    int[] known = OrderedCut.arcsOf(some, digraph);
    if (known != null) {
      return known;
    } else if (arcOf != null) {
      return some.stream().mapToInt(arcOf).toArray();
    }
    Map<E, Integer> arcs = new HashMap<>();
    some.forEach(edge -> arcs.put(edge, -1));
    for (int a = 0; a < edges.size(); a++) {
      if (arcs.containsKey(edges.get(a))) {
        arcs.put(edges.get(a), a);
      }
    }
    return some.stream().mapToInt(edge -> arcs.getOrDefault(edge, -1)).toArray();
  }

  /** The arcs of those edges that are in a set, in ascending order. */
  public int[] arcsIn(Set<E> some) {
    int[] known = OrderedCut.arcsOf(some, digraph);
    return known != null
        ? known
        : Arrays.stream(arcsOf(some)).filter(arc -> arc >= 0).sorted().toArray();
  }

  /** Names an arc for a message. */
  public String describe(int arc) {
    return vertices.get(digraph.tails[arc]) + " -> " + vertices.get(digraph.heads[arc]);
  }
}
