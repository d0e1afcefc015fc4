package dev.fash.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Collections2;
import com.google.common.collect.Comparators;
import com.google.common.collect.Maps;
import dev.fash.FeedbackArcSetOptions;
import dev.fash.FeedbackArcSets;
import dev.fash.testing.Optimum;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.connectivity.KosarajuStrongConnectivityInspector;
import org.jgrapht.alg.cycle.CycleDetector;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.DirectedWeightedPseudograph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds plans for random graphs to brute force. */
class MovesTest {
  private static final CycleOptions<String, DefaultWeightedEdge> DEFAULTS = CycleOptions.defaults();

  private static Graph<String, DefaultWeightedEdge> randomFiles(Random random) {
    Graph<String, DefaultWeightedEdge> graph =
        new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
    List<String> files = IntStream.range(0, 16).mapToObj(i -> "g" + i % 4 + "/f" + i).toList();
    for (int i = 0; i < 26; i++) {
      Graphs.addEdgeWithVertices(
          graph,
          files.get(random.nextInt(16)),
          files.get(random.nextInt(16)),
          1 + random.nextInt(9));
    }
    return graph;
  }

  @Test
  void eachStepObeysTheOptionsAndLeavesTheWeightOfBruteForce() {
    int steps = 0;
    for (int seed = 0; seed < 250; seed++) {
      Random random = new Random(seed);
      Graph<String, DefaultWeightedEdge> files = randomFiles(random);
      List<DefaultWeightedEdge> edges = List.copyOf(files.edgeSet());
      Set<DefaultWeightedEdge> ignored = Set.copyOf(edges.subList(0, random.nextInt(3)));
      Set<DefaultWeightedEdge> kept = Set.copyOf(edges.subList(3, 3 + random.nextInt(5)));
      Graph<String, DefaultWeightedEdge> counted = FeedbackArcSets.without(files, ignored);
      Map<String, String> groups =
          new HashMap<>(Maps.toMap(files.vertexSet(), Groups.byFolder()::apply));
      BigDecimal weight = Optimum.bySubsets(Groups.of(counted, groups::get), kept);
      if (weight == null) {
        continue;
      }
      int most = 1 + random.nextInt(5);
      var options =
          DEFAULTS
              .withMoves(most)
              .withPinnedMembers(name -> name.endsWith("1"))
              .withIgnoredEdges(ignored::contains)
              .withKeptEdges(kept::contains);
      var report = CycleReport.check(Groups.of(files, Groups.byFolder()), options);
      Set<String> moved = new HashSet<>();
      int largest = largestTangle(Groups.of(counted, groups::get));
      for (Move<DefaultWeightedEdge> move : report.getMoves()) {
        assertEquals(move.isNewGroup(), !groups.containsValue(move.getTo()));
        assertTrue(
            move.isNewGroup()
                || 2 * worksWith(counted, move, groups, move.getTo())
                    >= Math.max(1, worksWith(counted, move, groups, move.getFrom())));
        for (String member : move.getMembers()) {
          assertTrue(moved.add(member) && !member.endsWith("1"), member);
          assertEquals(move.getFrom(), groups.put(member, move.getTo()));
        }
        assertTrue(
            groups.containsValue(move.getFrom()) && move.getWeightAfter() < weight.doubleValue());
        Graph<String, DefaultWeightedEdge> after = Groups.of(counted, groups::get);
        weight = Optimum.bySubsets(after, kept);
        assertEquals(weight.doubleValue(), move.getWeightAfter(), "seed " + seed);
        assertCutAfterIsReal(move, files, after, kept);
        int tangle = largestTangle(after);
        assertEquals(tangle, move.getLargestTangleAfter());
        assertTrue(tangle <= largest, "seed " + seed);
        assertFalse(
            move.isNewGroup()
                && new CycleDetector<>(after).detectCyclesContainingVertex(move.getTo()));
        largest = tangle;
        steps++;
      }
      assertTrue(moved.size() <= most);
      assertEquals(
          report.toString(),
          CycleReport.check(
                  Groups.of(files, Groups.byFolder()),
                  options.withSearchOptions(FeedbackArcSetOptions.defaults().withThreads(1)))
              .toString());
    }
    assertTrue(steps > 100, steps + " steps");
  }

  private static void assertCutAfterIsReal(
      Move<DefaultWeightedEdge> move,
      Graph<String, DefaultWeightedEdge> files,
      Graph<String, DefaultWeightedEdge> after,
      Set<DefaultWeightedEdge> kept) {
    assertEquals(
        move.getWeightAfter(), move.getCutAfter().stream().mapToDouble(files::getEdgeWeight).sum());
    assertTrue(FeedbackArcSets.breaksAllCycles(after, Set.copyOf(move.getCutAfter())));
    assertTrue(Collections.disjoint(kept, move.getCutAfter()));
  }

  private static int largestTangle(Graph<String, DefaultWeightedEdge> groups) {
    return new KosarajuStrongConnectivityInspector<>(groups)
        .stronglyConnectedSets().stream()
            .mapToInt(Set::size)
            .filter(size -> size > 1)
            .max()
            .orElse(0);
  }

  @Test
  void aRatchetPassesAfterThePlan(@TempDir Path folder) throws IOException {
    int plans = 0;
    for (int seed = 0; seed < 150; seed++) {
      Graph<String, DefaultWeightedEdge> files = randomFiles(new Random(seed));
      Graph<String, DefaultWeightedEdge> before = Groups.of(files, Groups.byFolder());
      Map<String, String> renamed = new HashMap<>(Maps.toMap(files.vertexSet(), name -> name));
      for (Move<?> move : CycleReport.check(before, DEFAULTS.withMoves(4)).getMoves()) {
        move.getMembers().forEach(name -> renamed.put(name, move.getTo() + name.substring(2)));
      }
      Graph<String, DefaultWeightedEdge> moved =
          new DirectedWeightedPseudograph<>(DefaultWeightedEdge.class);
      for (DefaultWeightedEdge edge : files.edgeSet()) {
        Graphs.addEdgeWithVertices(
            moved,
            renamed.get(files.getEdgeSource(edge)),
            renamed.get(files.getEdgeTarget(edge)),
            files.getEdgeWeight(edge));
      }
      Path baseline = folder.resolve("seed" + seed);
      Baseline.ratchet(before, baseline, DEFAULTS);
      assertEquals(
          Set.of(),
          Baseline.check(Groups.of(moved, Groups.byFolder()), baseline, DEFAULTS).getCut(),
          "seed " + seed);
      plans += moved.vertexSet().equals(files.vertexSet()) ? 0 : 1;
    }
    assertTrue(plans > 50, plans + " plans");
  }

  @Test
  void underLayersEachStepLeavesTheLightestCutThatObeysThem() {
    int steps = 0;
    for (int seed = 0; seed < 150; seed++) {
      Graph<String, DefaultWeightedEdge> files = randomFiles(new Random(seed));
      Map<String, String> groups =
          new HashMap<>(Maps.toMap(files.vertexSet(), Groups.byFolder()::apply));
      var options = DEFAULTS.withLayers(List.of(Set.of("g0"), Set.of("g1", "g2"))).withMoves(3);
      Map<String, Integer> layerOf = new HashMap<>(Map.of("g0", 0, "g1", 1, "g2", 1));
      for (Move<?> move :
          CycleReport.check(Groups.of(files, Groups.byFolder()), options).getMoves()) {
        Set<DefaultWeightedEdge> upward = upward(files, name -> layerOf.get(groups.get(name)));
        layerOf.computeIfAbsent(
            move.getTo(), to -> move.isNewGroup() ? layerOf.get(move.getFrom()) : null);
        move.getMembers().forEach(member -> groups.put(member, move.getTo()));
        assertTrue(
            upward.containsAll(upward(files, name -> layerOf.get(groups.get(name)))),
            "seed " + seed);
        Graph<String, DefaultWeightedEdge> after = Groups.of(files, groups::get);
        double least =
            Collections2.permutations(after.vertexSet()).stream()
                .filter(
                    order ->
                        Comparators.isInOrder(
                            order.stream().map(layerOf::get).filter(Objects::nonNull).toList(),
                            Integer::compare))
                .mapToDouble(
                    order ->
                        upward(after, order::indexOf).stream()
                            .mapToDouble(after::getEdgeWeight)
                            .sum())
                .min()
                .orElseThrow();
        assertEquals(least, move.getWeightAfter(), "seed " + seed);
        steps++;
      }
    }
    assertTrue(steps > 30, steps + " steps");
  }

  private static Set<DefaultWeightedEdge> upward(
      Graph<String, DefaultWeightedEdge> graph, Function<String, Integer> place) {
    return graph.edgeSet().stream()
        .filter(
            edge -> {
              Integer from = place.apply(graph.getEdgeSource(edge));
              Integer to = place.apply(graph.getEdgeTarget(edge));
              return from != null && to != null && from > to;
            })
        .collect(Collectors.toSet());
  }

  private static double worksWith(
      Graph<String, DefaultWeightedEdge> files,
      Move<?> move,
      Map<String, String> groups,
      String group) {
    double sum = 0;
    for (String member : move.getMembers()) {
      for (DefaultWeightedEdge edge : files.edgesOf(member)) {
        String other = Graphs.getOppositeVertex(files, edge, member);
        sum +=
            groups.get(other).equals(group) && !move.getMembers().contains(other)
                ? files.getEdgeWeight(edge)
                : 0;
      }
    }
    return sum;
  }
}
