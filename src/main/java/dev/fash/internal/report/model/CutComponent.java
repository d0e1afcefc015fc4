package dev.fash.internal.report.model;

import dev.fash.internal.collect.Buckets;
import dev.fash.internal.collect.ExactSum;
import dev.fash.internal.collect.IntList;
import dev.fash.internal.graph.Partition;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A strongly connected component that has a cycle, with its share of a cut: a tangle, in numbers.
 */
public final class CutComponent {
  public final int[] members;
  public final int arcCount;
  public final int[] cutArcs;

  private final RemainingGraph<?, ?> remaining;

  private CutComponent(RemainingGraph<?, ?> remaining, int[] members, int arcCount, int[] cutArcs) {
    this.remaining = remaining;
    this.members = members;
    this.arcCount = arcCount;
    this.cutArcs = cutArcs;
  }

  static List<CutComponent> largestFirst(RemainingGraph<?, ?> remaining, int[] cut) {
    Partition parts = remaining.parts;
    int[] arcCounts = new int[parts.count];
    for (int arc : remaining.digraph.arcsWhere(remaining::isOnCycle)) {
      arcCounts[remaining.partOf(arc)]++;
    }
    Buckets shares =
        new Buckets(
            parts.count,
            Arrays.stream(cut).filter(remaining::isOnCycle).toArray(),
            remaining::partOf);
    return IntStream.range(0, parts.count)
        .filter(part -> shares.size(part) > 0)
        .mapToObj(
            part ->
                new CutComponent(
                    remaining, parts.membersOf(part), arcCounts[part], shares.get(part)))
        .sorted(
            Comparator.<CutComponent>comparingInt(c -> -c.members.length)
                .thenComparingInt(c -> -c.arcCount)
                .thenComparingInt(c -> c.members[0]))
        .toList();
  }

  public double cutWeight() {
    return ExactSum.of(remaining.snapshot.weights, cutArcs).nearest();
  }

  /** The cut arcs, with those that are parallel put together. */
  public List<int[]> bundles() {
    Map<Long, IntList> bundles = new LinkedHashMap<>();
    for (int arc : cutArcs) {
      bundles.computeIfAbsent(remaining.endsOf(arc), ends -> new IntList(1)).add(arc);
    }
    return bundles.values().stream().map(IntList::toArray).toList();
  }
}
