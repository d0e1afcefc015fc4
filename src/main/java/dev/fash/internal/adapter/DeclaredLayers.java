package dev.fash.internal.adapter;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.ForwardingSet;
import com.google.common.collect.ImmutableSet;
import dev.fash.internal.graph.Layers;
import dev.fash.internal.text.Phrases;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * The layers as the caller has declared them: a list of sets of vertex objects, from the top layer
 * down. They belong to no particular graph. {@link #in} numbers them for one graph, which gives the
 * {@link Layers} that the algorithms work on.
 *
 * <p>This class also refuses mistakes, such as a vertex in two layers, and words the messages that
 * mention a layer. A message calls a layer by its name if it is {@code Named}, and otherwise by its
 * first members, as in "layer 2 (orders, tax and 3 more)".
 */
public final class DeclaredLayers {
  public static final DeclaredLayers NONE = new DeclaredLayers(List.of());

  /** So many members stand for a layer that has no name. */
  private static final int MOST_NAMED = 2;

  public final List<Set<?>> sets;
  private final Map<Object, Integer> layerOf = new HashMap<>();

  /** A layer that the user knows by a name, such as the globs that chose its vertices. */
  public static final class Named extends ForwardingSet<Object> {
    private final String name;
    private final ImmutableSet<Object> members;

    public Named(String name, Collection<?> members) {
      this.name = name;
      this.members = ImmutableSet.copyOf(members);
    }

    @Override
    protected Set<Object> delegate() {
      return members;
    }
  }

  /** Copies the layers, and refuses a vertex that is in two of them. */
  public DeclaredLayers(List<? extends Collection<?>> layers) {
    List<Set<?>> copies = new ArrayList<>();
    for (Collection<?> layer : layers) {
      Set<?> copy = layer instanceof Named named ? named : ImmutableSet.copyOf(layer);
      for (Object vertex : copy) {
        Integer other = layerOf.put(vertex, copies.size());
        if (other != null) {
          throw new IllegalArgumentException(
              vertex + " is in two layers, " + (other + 1) + " and " + (copies.size() + 1));
        }
      }
      copies.add(copy);
    }
    sets = List.copyOf(copies);
  }

  public boolean isEmpty() {
    return sets.isEmpty();
  }

  /** From 0, or {@link Layers#FREE}. */
  public int layerOf(Object vertex) {
    return layerOf.getOrDefault(vertex, Layers.FREE);
  }

  /**
   * The layers of a graph's vertices. A vertex that the graph lacks may have been removed, but a
   * layer that has only such vertices is refused, as it is likely misspelt or of another type.
   */
  public Layers in(Snapshot<?, ?> graph) {
    if (isEmpty()) {
      return Layers.NONE;
    }
    int[] numbers = graph.vertices.stream().mapToInt(this::layerOf).toArray();
    boolean[] isFound = new boolean[sets.size()];
    for (int layer : numbers) {
      if (layer != Layers.FREE) {
        isFound[layer] = true;
      }
    }
    for (int layer = 0; layer < sets.size(); layer++) {
      if (!isFound[layer] && !sets.get(layer).isEmpty()) {
        throw new IllegalArgumentException(
            describe(layer, String::valueOf) + " has no vertex of the graph");
      }
    }
    return new Layers(sets.size(), numbers);
  }

  /** The same layers with only some vertices. A layer can become empty. */
  public List<List<Object>> among(Collection<?> vertices) {
    List<List<Object>> some = new ArrayList<>();
    sets.forEach(layer -> some.add(new ArrayList<>()));
    for (Object vertex : vertices) {
      if (layerOf(vertex) != Layers.FREE) {
        some.get(layerOf(vertex)).add(vertex);
      }
    }
    return some;
  }

  /**
   * A check with an empty layer would pass on less than was meant. Whoever has named a layer has
   * seen to that already.
   */
  public void refuseEmptyLayer() {
    for (int layer = 0; layer < sets.size(); layer++) {
      checkArgument(
          sets.get(layer) instanceof Named || !sets.get(layer).isEmpty(),
          "layer %s is empty, so it would check nothing",
          layer + 1);
    }
  }

  /** The name of a layer, or else its first members. */
  public String nameOf(int layer, Function<Object, String> vertexNames) {
    Set<?> members = sets.get(layer);
    if (members instanceof Named named) {
      return named.name;
    }
    // Sorted, since a set such as those of Set.of has another order on each run.
    List<String> names = members.stream().map(vertexNames).sorted().toList();
    return String.join(", ", names.subList(0, Math.min(names.size(), MOST_NAMED)))
        + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "");
  }

  /** As in "layer 2 (orders, tax and 3 more)". */
  public String describe(int layer, Function<Object, String> vertexNames) {
    return "layer " + (layer + 1) + " (" + nameOf(layer, vertexNames) + ")";
  }

  /**
   * Says why no cut exists, with the names as they are.
   *
   * @param keptThings "edges" or "vertices"
   * @param vertices those of a cycle, or of a path against the layers with both its ends
   * @param edgeCount the length of that cycle or path
   */
  public String describeKept(
      String keptThings, List<?> vertices, int edgeCount, Function<Object, String> vertexNames) {
    if (vertices.size() == edgeCount) {
      return "no cut exists, because "
          + keptThings
          + " that must be kept form a cycle: "
          + Phrases.route(vertices, vertices.get(0), vertexNames);
    }
    Object end = vertices.get(edgeCount);
    return "no cut exists, because "
        + (edgeCount == 1 ? "an edge that must be kept leads" : "edges that must be kept lead")
        + " from "
        + describe(layerOf(vertices.get(0)), vertexNames)
        + " up to "
        + describe(layerOf(end), vertexNames)
        + ": "
        + Phrases.route(vertices.subList(0, edgeCount), end, vertexNames);
  }
}
