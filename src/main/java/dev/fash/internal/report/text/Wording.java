package dev.fash.internal.report.text;

import static com.google.common.base.Strings.lenientFormat;
import static dev.fash.internal.text.Phrases.count;

import com.google.common.base.CaseFormat;
import com.google.common.collect.Lists;
import dev.fash.internal.adapter.GivenGraph;
import dev.fash.internal.collect.Permutations;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.report.model.CutComponent;
import dev.fash.internal.report.model.Findings;
import dev.fash.internal.report.model.Price;
import dev.fash.internal.report.model.Removals;
import dev.fash.internal.text.Numbers;
import dev.fash.internal.text.Phrases;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The phrases about one cut that every form of a report shares. Names are not escaped. */
public final class Wording<V, E> {
  public final Findings<V, E> findings;
  public final Terms terms;
  public final Evidence<E> evidence;

  /** The same for the vertices of the graph, which are called groups if they are. */
  private final Terms vertexTerms;

  private final GivenGraph<V, E> whole;
  private final Removals removals;
  private final boolean weighted;

  private Wording(Findings<V, E> findings, Terms terms) {
    this.findings = findings;
    this.terms = terms;
    vertexTerms = vertexTermsOf(findings);
    whole = findings.remaining.whole;
    removals = findings.removals;
    weighted = removals.areWeighted();
    evidence = new Evidence<>(findings.remaining, this::name);
  }

  public static <V, E> Wording<V, E> ofEdges(Findings<V, E> findings) {
    return new Wording<>(findings, Terms.EDGES);
  }

  public static <V, E> Wording<V, E> ofVertices(Findings<V, E> findings) {
    return new Wording<>(findings, vertexTermsOf(findings));
  }

  private static Terms vertexTermsOf(Findings<?, ?> findings) {
    return findings.remaining.whole.isGrouped()
        ? Terms.ofVertices("group", "groups")
        : Terms.ofVertices("vertex", "vertices");
  }

  public String name(int vertex) {
    return whole.names().apply(findings.remaining.snapshot.vertices.get(vertex));
  }

  /** The verdict, in one sentence. */
  public String answer() {
    Digraph graph = findings.remaining.digraph;
    if (findings.tangles.isEmpty()) {
      String edges =
          whole.isGrouped()
              ? edges(Permutations.identity(graph.arcCount))
              : Phrases.edges(graph.arcCount);
      return lenientFormat(
          "No %s: nothing to %s in %s and %s.",
          cycles(), verb(), vertices(graph.vertexCount), edges);
    }

    String size =
        countsReferences()
            ? String.join(", ", measures(findings.cutArcs()))
            : "weight " + Numbers.weight(findings.summary.weight());
    return command() + " (" + size + ") to break all " + cycles() + ": " + quality() + ".";
  }

  /** What to do, as in "Cut 3 edges". */
  public String command() {
    return CaseFormat.LOWER_CAMEL.to(CaseFormat.UPPER_CAMEL, verb())
        + " "
        + toGo(removals.count(findings.cutArcs()), "");
  }

  public String verb() {
    return terms.verb();
  }

  /**
   * A number of the edges or vertices that are to go, with some word and a space before the noun,
   * or nothing.
   */
  public String toGo(long number, String word) {
    return count(number, word + terms.one(), word + terms.many());
  }

  /** Whether what is cut is edges between groups, each of which stands for some references. */
  public boolean countsReferences() {
    return whole.isGrouped() && terms.ends() == 2;
  }

  /** The cycles that the report is about. */
  public String cycles() {
    return findings.hasBaseline() ? "new cycles" : "cycles";
  }

  /** What the vertices are called, in the plural. */
  public String noun() {
    return vertexTerms.many();
  }

  /** What is known of the minimum. */
  public String quality() {
    Findings.Summary<V> cut = findings.summary;
    if (cut.optimal()) {
      return "proven minimum";
    }
    return Double.isFinite(cut.lowerBound())
        ? "the minimum is at least " + Numbers.boundBelow(cut.lowerBound(), cut.weight())
        : "no lower bound is known";
  }

  /** A sentence each for what is tolerated and what is ignored. */
  public List<String> setAside() {
    List<String> sentences = new ArrayList<>();
    int tolerated = findings.toleratedCount();
    if (tolerated > 0) {
      sentences.add(
          "The baseline tolerates "
              + (findings.isFrozen()
                  ? "the cycles among " + count(tolerated, "frozen edge", "frozen edges")
                  : count(tolerated, "other edge", "other edges"))
              + ".");
    }
    int ignored = findings.ignoredCount();
    if (ignored > 0) {
      sentences.add(
          (whole.isGrouped() ? Phrases.references(ignored) : Phrases.edges(ignored))
              + (ignored == 1 ? " is" : " are")
              + " ignored.");
    }
    return sentences;
  }

  /** The caller's warnings, and then those of the check itself. */
  public List<String> warnings(List<String> given) {
    return Stream.concat(given.stream(), findings.doubts().stream()).distinct().toList();
  }

  /** The entries that the reader is told to drop: none if the baseline may be another graph's. */
  public List<String> entriesToDrop() {
    return findings.doubts().isEmpty() ? findings.unneededEntries() : List.of();
  }

  public String moreTangles(List<CutComponent> others) {
    long cut = others.stream().mapToLong(tangle -> removals.count(tangle.cutArcs)).sum();
    return lenientFormat(
        "%s, with %s to %s",
        count(others.size(), "more tangle", "more tangles"), toGo(cut, ""), verb());
  }

  public String sizeOf(CutComponent tangle) {
    List<String> measures = measures(tangle.cutArcs);
    return lenientFormat(
            "%s, %s, %s to %s",
            vertices(tangle.members.length),
            edges(tangle.arcs),
            removals.count(tangle.cutArcs),
            verb())
        + (measures.isEmpty() ? "" : " (" + String.join(", ", measures) + ")");
  }

  /** The first line of an item, given the names along the cycle that it closes. */
  public String heading(List<String> steps, int[] bundle, int[] cycle) {
    List<String> details = details(bundle, cycle);
    return verb()
        + " "
        + String.join(" -> ", steps.subList(0, terms.ends()))
        + (details.isEmpty() ? "" : "  (" + String.join(", ", details) + ")");
  }

  /** What there is to say of an item besides its name, given the cycle that it closes. */
  public List<String> details(int[] bundle, int[] cycle) {
    List<String> details = measures(bundle);
    if (removals.count(bundle) > 1) {
      details.add(0, bundle.length + " parallel edges");
    }
    if (removals.isShared(cycle)) {
      details.add(terms.others() + " already break its cycles");
    }
    return details;
  }

  public @Nullable Price<E> priceOf(int arc) {
    return findings.prices.get(findings.remaining.snapshot.edges.get(arc));
  }

  public String cost(Price<E> price, int arc) {
    Digraph graph = findings.remaining.digraph;
    if (!price.canStay()) {
      return "it cannot stay, since it "
          + (graph.tails[arc] == graph.heads[arc]
              ? "is a self-loop"
              : "closes a cycle of "
                  + (findings.isFrozen() ? "frozen or kept" : "kept")
                  + " edges");
    }
    return "keeping it costs "
        + (price.cost() == 0 ? "no" : Numbers.weight(price.cost()))
        + " more"
        + (price.proven() ? "" : " (not proven)");
  }

  /** Each pair of ends once, as {@code a -> b}, without the pair of one arc. */
  public List<String> pairs(List<E> edges, int but, UnaryOperator<String> shorten) {
    List<V> own = endsOf(findings.remaining.snapshot.edges.get(but));
    return words(edges.stream().map(this::endsOf).filter(ends -> !ends.equals(own)), shorten);
  }

  public List<String> tolerated() {
    return words(findings.toleratedEdges().stream().map(this::endsOf), name -> name);
  }

  private List<V> endsOf(E edge) {
    return List.of(whole.graph().getEdgeSource(edge), whole.graph().getEdgeTarget(edge));
  }

  private List<String> words(Stream<List<V>> pairs, UnaryOperator<String> shorten) {
    return Lists.transform(
        pairs.distinct().toList(),
        ends ->
            shorten.apply(whole.names().apply(ends.get(0)))
                + " -> "
                + shorten.apply(whole.names().apply(ends.get(1))));
  }

  public String vertices(int number) {
    return count(number, vertexTerms.one(), noun());
  }

  public String edges(int[] arcs) {
    return Phrases.edges(findings.remaining.count(arcs));
  }

  private List<String> measures(int[] arcs) {
    List<String> measures = new ArrayList<>();
    if (countsReferences()) {
      measures.add(Phrases.references(arcs.length));
    }
    if (weighted) {
      measures.add("weight " + Numbers.weight(removals.weight(arcs)));
    }
    return measures;
  }
}
