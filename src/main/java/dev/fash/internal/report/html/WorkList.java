package dev.fash.internal.report.html;

import com.google.common.collect.Iterables;
import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.report.model.CutComponent;
import dev.fash.internal.report.model.Price;
import dev.fash.internal.report.model.Removals;
import dev.fash.internal.report.text.Evidence;
import dev.fash.internal.report.text.Wording;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The edges to cut or vertices to remove in one tangle, heaviest first.
 *
 * @param more those that are left out, in words; or empty
 */
record WorkList(List<Item> cuts, String more) {
  private static final int MOST_STEPS = 20;
  private static final int MOST_LINES = 12;

  /**
   * For a vertex, the ends are those of the edge that leads its cycle back to it. The lists are
   * what to cut instead, what that spares, and the references.
   */
  record Item(
      int rank,
      ShownNames.Name source,
      ShownNames.Name target,
      List<Listing.Line> details,
      List<ShownNames.Name> cycle,
      ShownNames.Name start,
      int moreSteps,
      String cost,
      List<Listing> lists) {}

  static WorkList of(
      Wording<?, ?> wording, CutComponent tangle, ShownNames names, int most, boolean full) {

    Removals removals = wording.findings.removals;
    List<int[]> sorted = removals.heaviestItems(tangle.cutArcs);
    Checkpoint checkpoint = Checkpoint.newInterrupt();
    List<Item> items = new ArrayList<>();
    for (int[] bundle : Iterables.limit(sorted, most)) {
      checkpoint.pass();
      items.add(item(wording, items.size() + 1, bundle, names, full));
    }
    long more = sorted.stream().skip(items.size()).mapToLong(removals::count).sum();
    return new WorkList(items, more == 0 ? "" : wording.toGo(more, "more "));
  }

  private static <E> Item item(
      Wording<?, E> wording, int rank, int[] bundle, ShownNames names, boolean full) {
    Digraph graph = wording.findings.remaining.digraph;
    int[] cycle = wording.findings.removals.cycleOf(bundle);
    int arc = wording.findings.removals.markedArc(cycle);
    List<ShownNames.Name> steps =
        Arrays.stream(cycle)
            .limit(full ? cycle.length : MOST_STEPS)
            .mapToObj(a -> names.of(graph.tails[a]))
            .toList();
    int most = full ? Integer.MAX_VALUE : MOST_LINES;
    List<Listing> lists = new ArrayList<>();
    Price<E> price = wording.priceOf(arc);
    if (price != null) {
      Price.Exchange<E> exchange = price.exchange().get();
      lists.add(
          Listing.of(
              "Cut instead",
              wording.pairs(exchange.instead(), arc, names::shortened),
              most,
              pair -> pair));
      lists.add(
          Listing.of(
              "That also spares",
              wording.pairs(exchange.spared(), arc, names::shortened),
              most,
              pair -> pair));
    }
    if (wording.countsReferences()) {
      lists.addAll(references(wording, bundle, cycle, names, most));
    }
    lists.removeIf(list -> list.lines().isEmpty());
    return new Item(
        rank,
        names.of(graph.tails[arc]),
        names.of(graph.heads[arc]),
        wording.details(bundle, cycle).stream().map(Listing.Line::of).toList(),
        steps,
        steps.get(0),
        cycle.length - steps.size(),
        price == null ? "" : wording.cost(price, arc),
        lists);
  }

  private static <E> List<Listing> references(
      Wording<?, E> wording, int[] bundle, int[] cycle, ShownNames names, int most) {
    Digraph graph = wording.findings.remaining.digraph;
    List<Listing> lists = new ArrayList<>();
    Evidence<E> evidence = wording.evidence;
    List<E> references = wording.findings.remaining.snapshot.edgesAt(bundle);
    lists.add(
        Listing.of(
            "In sum",
            evidence.sums(
                references,
                wording.name(graph.tails[bundle[0]]),
                wording.name(graph.heads[bundle[0]]),
                most,
                name -> name),
            most,
            sum -> sum));
    lists.add(Listing.of("The references to change", references, most, evidence::describe));
    lists.add(
        Listing.of(
            "The other edges of the cycle",
            evidence.restOf(cycle),
            most,
            other -> other.words(names::shortened, line -> line)));
    return lists;
  }
}
