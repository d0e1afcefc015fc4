package dev.fash.internal.report.model;

import dev.fash.internal.collect.Buckets;
import dev.fash.internal.graph.Partition;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * One tangle of a report: the numbers of its vertices, of its arcs, and of those of its arcs that
 * are cut. {@link RemainingGraph#tangles} says what a tangle is.
 */
public final class CutComponent {
  public final int[] members;
  public final int[] arcs;
  public final int[] cutArcs;

  private CutComponent(int[] members, int[] arcs, int[] cutArcs) {
    this.members = members;
    this.arcs = arcs;
    this.cutArcs = cutArcs;
  }

  public static List<CutComponent> largestFirst(RemainingGraph<?, ?> remaining, int[] cut) {
    if (cut.length == 0) {
      return List.of();
    }
    Partition parts = remaining.tangles();
    IntUnaryOperator partOf = a -> parts.componentOf[remaining.digraph.tails[a]];
    Buckets inside =
        new Buckets(parts.count, remaining.digraph.arcsWhere(remaining::isTangled), partOf);
    Buckets shares =
        new Buckets(parts.count, Arrays.stream(cut).filter(remaining::isTangled).toArray(), partOf);
    return IntStream.range(0, parts.count)
        .filter(part -> shares.size(part) > 0)
        .mapToObj(
            part -> new CutComponent(parts.membersOf(part), inside.get(part), shares.get(part)))
        .sorted(
            Comparator.<CutComponent>comparingInt(c -> -c.members.length)
                .thenComparingInt(c -> -c.arcs.length)
                .thenComparingInt(c -> c.members[0]))
        .toList();
  }
}
