package dev.fash.internal.report.content;

import static com.google.common.base.Strings.lenientFormat;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import dev.fash.internal.collect.Permutations;
import dev.fash.internal.graph.Checkpoint;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.graph.Layers;
import dev.fash.internal.report.model.Culprit;
import dev.fash.internal.report.model.CutComponent;
import dev.fash.internal.report.model.Findings;
import dev.fash.internal.report.model.Price;
import dev.fash.internal.report.model.Removals;
import dev.fash.internal.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * What a report says of one <em>tangle</em>, which is a part of the graph whose vertices are tied
 * together by cycles, or by paths that go against the caller's layers. Its <em>items</em> are the
 * edges to cut or the vertices to remove there, heaviest first.
 *
 * <p>Each item is shown with a cycle or path that it breaks, so that the reader sees why it has to
 * go. Finding that takes a search, so the text of an item is made only when it is asked for.
 */
public final class TangleContent<V, E> {
  /**
   * An item. Its entry begins with the listing of its route, which is the cycle or the path against
   * the layers that it breaks.
   *
   * @param arc the edge to cut, or for a vertex the edge that leads its cycle back to it
   * @param arcs all cut arcs that it stands for: with groups, one for each reference
   * @param route all arcs of the route
   * @param steps the first vertices of the route
   * @param moreSteps how many are left out after those
   * @param end the vertex at which the route ends
   * @param breach for a path, which layers it leads from and to; for a cycle, empty
   */
  public record Item(
      Entry entry,
      int arc,
      List<Integer> arcs,
      List<Integer> route,
      List<Integer> steps,
      int moreSteps,
      int end,
      String breach) {}

  public final CutComponent tangle;

  /** As in "Tangle 1 of 3". */
  public final String heading;

  public final int number;

  private final Wording<V, E> wording;
  private final Evidence<E> evidence;
  private final Findings<V, E> findings;
  private final Digraph graph;
  private final List<int[]> items;

  /** How many items the limits leave room for. */
  int shown;

  TangleContent(Wording<V, E> wording, Evidence<E> evidence, CutComponent tangle, int number) {
    this.wording = wording;
    this.evidence = evidence;
    this.tangle = tangle;
    this.number = number;
    findings = wording.findings;
    graph = findings.remaining.digraph;
    heading = "Tangle " + number + " of " + findings.tangles.size();
    items = findings.removals.heaviestItems(tangle.cutArcs);
  }

  /** As in "4 vertices, 6 edges, 2 to cut (weight 3)". */
  public String size() {
    return lenientFormat(
        "%s, %s, %s to %s%s",
        wording.vertices(tangle.members.length),
        wording.edges(tangle.arcs),
        findings.removals.count(tangle.cutArcs),
        wording.verb(),
        wording.inBrackets(findings.removals.weight(tangle.cutArcs)));
  }

  /** Its first members, in about two lines. Long names must leave the room to the items. */
  public Line members() {
    int most = wording.limits.steps();
    if (!wording.limits.hasRoomForAll()) {
      int length =
          Arrays.stream(tangle.members)
              .limit(most)
              .map(v -> wording.name(v).length() + 1)
              .max()
              .orElseThrow();
      most = Ints.constrainToRange(2 * ReportLimits.WIDTH / length, 1, most);
    }
    return new Line(
        "among ",
        wording.firstOf(Ints.asList(tangle.members), most, v -> wording.quote(wording.name(v))),
        Line.COMMA);
  }

  /**
   * A sentence if one member causes the whole tangle, unless its only item shows that; or empty.
   */
  public String cause() {
    Culprit culprit =
        wording.countsReferences() && !findings.hasBaseline()
            ? Culprit.of(findings.remaining, tangle)
            : null;
    if (culprit == null || (items.size() == 1 && Arrays.equals(culprit.arcs(), tangle.cutArcs))) {
      return "";
    }
    return lenientFormat(
        "%s alone causes this tangle: without %s of its references, it has no cycle.",
        wording.quote(culprit.name()), culprit.arcs().length);
  }

  int itemCount() {
    return items.size();
  }

  /** The weight of an item, which is known without a search for its cycle. */
  public double weightOf(int index) {
    return findings.removals.weight(items.get(index));
  }

  /**
   * The items that are to be shown. Each is worded whenever it is read.
   *
   * @param shorten gives what to call a vertex, for a form that leaves out the start of the names
   */
  public List<Item> items(UnaryOperator<String> shorten) {
    Checkpoint checkpoint = Checkpoint.newInterrupt();
    return Lists.transform(
        items.subList(0, shown),
        arcs -> {
          checkpoint.pass();
          return item(arcs, shorten);
        });
  }

  /** What is left out after so many items, as in "3 edges (17 references) to cut"; or empty. */
  public String after(int count) {
    int[] arcs = Ints.concat(items.subList(count, items.size()).toArray(int[][]::new));
    wording.shortened |= arcs.length > 0;
    return arcs.length == 0 ? "" : wording.toGo(arcs) + " to " + wording.verb();
  }

  private Item item(int[] arcs, UnaryOperator<String> shorten) {
    Removals removals = findings.removals;
    int[] route = removals.routeOf(arcs);
    int arc = removals.markedArc(arcs, route);
    IntFunction<String> names = v -> wording.quote(shorten.apply(wording.name(v)));
    List<Integer> steps = Ints.asList(Permutations.gather(graph.tails, route));
    int end = graph.heads[route[route.length - 1]];
    Layers layers = findings.remaining.layers;
    String breach =
        end == steps.get(0)
            ? ""
            : "from "
                + wording.layer(layers.of(steps.get(0)))
                + " up to "
                + wording.layer(layers.of(end));
    List<String> stops = wording.firstOf(steps, wording.limits.steps(), names::apply);
    stops.add(names.apply(end));
    List<Line> lines = new ArrayList<>(List.of(new Line("breaks ", stops, Line.ARROW)));
    if (!breach.isEmpty()) {
      lines.add(Line.of("which leads " + breach));
    }
    List<Listing> listings = new ArrayList<>(List.of(new Listing(Listing.Kind.PLAIN, "", lines)));
    if (wording.countsReferences()) {
      List<E> references = findings.remaining.snapshot.edgesAt(arcs);
      listings.addAll(
          evidence.of(references, wording.name(graph.tails[arc]), wording.name(graph.heads[arc])));
      listings.add(evidence.others(route, arc, shorten));
    }
    Price<E> price = findings.prices.get(findings.remaining.snapshot.edges.get(arc));
    if (price != null) {
      listings.add(price(price, arc, shorten));
    }
    String source = findings.removesVertices() ? "" : names.apply(graph.tails[arc]) + Line.ARROW;
    String action = wording.verb() + " " + source + names.apply(graph.heads[arc]);
    int named = wording.shownOf(steps, wording.limits.steps());
    return new Item(
        new Entry(action, tags(arcs, route, arc), listings),
        arc,
        Ints.asList(arcs),
        Ints.asList(route),
        steps.subList(0, named),
        steps.size() - named,
        end,
        breach);
  }

  private List<String> tags(int[] arcs, int[] route, int arc) {
    Removals removals = findings.removals;
    String others = findings.removesVertices() ? "the others" : "the other cuts";
    // All cut arcs count, since those into a removed vertex stand for that vertex.
    boolean isShared =
        Arrays.stream(route)
            .anyMatch(other -> other != arc && Arrays.binarySearch(tangle.cutArcs, other) >= 0);
    return Stream.of(
            removals.count(arcs) > 1 ? arcs.length + " parallel edges" : "",
            wording.amount(removals.weight(arcs)),
            isShared ? others + " already break its cycles" : "")
        .filter(tag -> !tag.isEmpty())
        .toList();
  }

  private Listing price(Price<E> price, int arc, UnaryOperator<String> shorten) {
    if (!price.canStay()) {
      return new Listing(
          Listing.Kind.STATEMENT, "it cannot stay, since it " + obstacleTo(arc), List.of());
    }
    List<List<V>> own = wording.pairsOf(findings.remaining.snapshot.edgesAt(new int[] {arc}));
    Price.Exchange<E> exchange = price.exchange().get();
    List<Line> lines = new ArrayList<>();
    ImmutableMap.of("cut instead ", exchange.instead(), "also spares ", exchange.spared())
        .forEach(
            (lead, edges) -> {
              List<List<V>> pairs = new ArrayList<>(wording.pairsOf(edges));
              pairs.removeAll(own);
              List<String> parts =
                  wording.firstOf(
                      pairs, wording.limits.parts(), ends -> wording.pair(ends, shorten));
              if (!parts.isEmpty()) {
                lines.add(new Line(lead, parts, Line.COMMA));
              }
            });
    String cost = price.cost() == 0 ? "no" : Numbers.weight(price.cost());
    return new Listing(
        Listing.Kind.STATEMENT,
        "keeping it costs " + cost + " more" + (price.proven() ? "" : " (not proven)"),
        lines);
  }

  private String obstacleTo(int arc) {
    Layers layers = findings.remaining.layers;
    if (graph.tails[arc] == graph.heads[arc]) {
      return "is a self-loop";
    } else if (layers.isAgainst(graph, arc)) {
      return "goes against the layers";
    }
    return "closes a cycle"
        + (layers.isEmpty() ? "" : ", or a path against the layers,")
        + (findings.isFrozen() ? " of frozen or kept edges" : " of kept edges");
  }
}
