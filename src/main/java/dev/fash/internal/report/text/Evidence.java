package dev.fash.internal.report.text;

import static dev.fash.internal.text.Phrases.count;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimaps;
import com.google.common.primitives.Ints;
import dev.fash.internal.adapter.Members;
import dev.fash.internal.collect.Permutations;
import dev.fash.internal.report.model.RemainingGraph;
import dev.fash.internal.text.Phrases;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Tells of the references behind the edges between groups. Where a method takes a function to quote
 * with, it applies that to each name.
 */
public final class Evidence<E> {
  /** Up to so many references say more as a list than as sums. */
  private static final int MOST_UNSUMMED = 4;

  private final RemainingGraph<?, E> remaining;
  private final IntFunction<String> groupNames;

  /** By the two ends of an edge, how many references it has. */
  private final Supplier<Map<List<Integer>, Integer>> counts =
      Suppliers.memoize(this::countReferences);

  /**
   * An edge of a cycle that stays, with one of its references.
   *
   * @param closes whether it is the last, and leads back to the source of the cut edge
   */
  public record OtherEdge(String target, boolean closes, String reference, int count) {
    public String words(UnaryOperator<String> quoteName, UnaryOperator<String> quoteReference) {
      return (closes ? "back to " : "on to ")
          + quoteName.apply(target)
          + (count == 1 ? "" : ", 1 of " + count)
          + ": "
          + quoteReference.apply(reference);
    }
  }

  Evidence(RemainingGraph<?, E> remaining, IntFunction<String> groupNames) {
    this.remaining = remaining;
    this.groupNames = groupNames;
  }

  public String describe(E reference) {
    return requireNonNull(remaining.whole.references()).apply(reference);
  }

  /**
   * For a heavy edge, a line for each end, as in {@code to Strictness (25), Style (13)}. It names
   * up to {@code most} members, those with most references first.
   */
  public List<String> sums(
      List<E> references, String source, String target, int most, UnaryOperator<String> quote) {
    Members<?, E> members = remaining.whole.members();
    if (members == null || references.size() <= MOST_UNSUMMED) {
      return List.of();
    }
    return List.of(
        "from " + sum(byMember(references, members::sourceName), source, most, quote),
        "to " + sum(byMember(references, members::targetName), target, most, quote));
  }

  private String sum(
      List<Map.Entry<String, List<E>>> members,
      String group,
      int most,
      UnaryOperator<String> quote) {
    List<String> shown =
        members.stream()
            .limit(most)
            .map(
                member ->
                    quote.apply(Phrases.within(group, member.getKey()))
                        + " ("
                        + member.getValue().size()
                        + ")")
            .toList();
    int others = members.stream().skip(most).mapToInt(member -> member.getValue().size()).sum();
    return String.join(", ", shown)
        + (others == 0
            ? ""
            : " and " + count(members.size() - most, "other", "others") + " (" + others + ")");
  }

  /** All references of a light edge. Of a heavy one, the first to each of its most used members. */
  public List<E> examples(List<E> references, int most) {
    Members<?, E> members = remaining.whole.members();
    if (references.size() <= MOST_UNSUMMED) {
      return references;
    }
    Stream<E> all =
        members == null
            ? references.stream()
            : byMember(references, members::targetName).stream()
                .map(member -> member.getValue().get(0));
    return all.limit(most).toList();
  }

  private List<Map.Entry<String, List<E>>> byMember(List<E> references, Function<E, String> end) {
    return Multimaps.asMap(Multimaps.index(references, end::apply)).entrySet().stream()
        .sorted(Comparator.comparingInt(member -> -member.getValue().size()))
        .toList();
  }

  /** The edges of a cycle after its first, which is the one to cut. The culprit is often there. */
  public List<OtherEdge> restOf(int[] cycle) {
    return Lists.transform(
        Ints.asList(cycle).subList(1, cycle.length),
        arc ->
            new OtherEdge(
                groupNames.apply(remaining.digraph.heads[arc]),
                arc == cycle[cycle.length - 1],
                describe(remaining.snapshot.edges.get(arc)),
                requireNonNull(counts.get().get(endsOf(arc)))));
  }

  private Map<List<Integer>, Integer> countReferences() {
    Map<List<Integer>, Integer> all = new HashMap<>();
    for (int[] arcs :
        remaining.digraph.parallelArcs(Permutations.identity(remaining.digraph.arcCount))) {
      all.put(endsOf(arcs[0]), arcs.length);
    }
    return all;
  }

  private List<Integer> endsOf(int arc) {
    return List.of(remaining.digraph.tails[arc], remaining.digraph.heads[arc]);
  }
}
