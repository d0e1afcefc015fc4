package dev.fash.internal.report.html;

import dev.fash.internal.collect.Buckets;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.graph.Levels;
import dev.fash.internal.text.Phrases;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The layers of a graph that has nothing to cut, from the top. Each vertex is one above the highest
 * that it has an edge to, and those of a frozen cycle share a layer.
 *
 * @param more the layers that are left out in the middle, in words; or empty
 */
record Layering(List<Layer> layers, String more) {
  private static final int MOST_LAYERS = 60;
  private static final int MOST_MEMBERS = 100;

  record Layer(int level, List<ShownNames.Name> members, int more) {}

  static Layering of(Digraph graph, ShownNames names, boolean full) {
    // Layers count from the bottom, so they are the levels of the graph turned round.
    Levels levels =
        new Levels(
            new Digraph(graph.vertexCount, /* tails= */ graph.heads, /* heads= */ graph.tails));
    int count = levels.count;
    Buckets members = levels.group(names.vertices);
    List<Layer> layers = new ArrayList<>();
    for (int level = count - 1; level >= 0; level--) {
      if (full || Math.min(level, count - 1 - level) < MOST_LAYERS / 2) {
        List<ShownNames.Name> shown =
            Arrays.stream(members.get(level))
                .limit(full ? Long.MAX_VALUE : MOST_MEMBERS)
                .mapToObj(names::of)
                .toList();
        layers.add(new Layer(level + 1, shown, members.size(level) - shown.size()));
      }
    }
    return new Layering(
        layers,
        layers.size() == count ? "" : Phrases.count(count - layers.size(), "layer", "layers"));
  }
}
