package dev.fash.internal.report.text;

import static dev.fash.internal.text.Phrases.count;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import dev.fash.FeedbackArcSet;
import dev.fash.internal.collect.ExactSum;
import dev.fash.internal.collect.Permutations;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.report.model.CutComponent;
import dev.fash.internal.report.model.Findings;
import dev.fash.internal.report.model.Price;
import dev.fash.internal.text.Numbers;
import dev.fash.internal.text.Phrases;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The phrases about one cut that every form of a report shares. Names are not escaped. */
public final class Wording<V, E> {
  public final Findings<V, E> findings;
  public final boolean grouped;

  private final Function<V, String> nameOf;
  private final boolean weighted;

  public Wording(Findings<V, E> findings, Function<V, String> nameOf) {
    this.findings = findings;
    this.nameOf = nameOf;
    grouped = findings.remaining.groups != null;
    weighted = findings.isWeighted();
  }

  public String name(int vertex) {
    return nameOf.apply(findings.remaining.snapshot.vertices.get(vertex));
  }

  /** The verdict, in one sentence. */
  public String answer() {
    FeedbackArcSet<V, E> cut = findings.cut;

    Digraph graph = findings.remaining.digraph;
    if (cut.isEmpty()) {
      return "No "
          + cycles()
          + ": nothing to cut in "
          + vertices(graph.vertexCount)
          + " and "
          + edges(Permutations.identity(graph.arcCount))
          + ".";
    }

    String size =
        grouped
            ? String.join(", ", measures(findings.cutArcs()))
            : "weight " + Numbers.weight(cut.getWeight());
    return "Cut "
        + edges(findings.cutArcs())
        + " ("
        + size
        + ") to break all "
        + cycles()
        + ": "
        + quality()
        + ".";
  }

  /** The cycles that the report is about. */
  public String cycles() {
    return findings.hasBaseline() ? "new cycles" : "cycles";
  }

  /** What the vertices are called, in the plural. */
  public String noun() {
    return grouped ? "groups" : "vertices";
  }

  /** What is known of the minimum. */
  public String quality() {
    FeedbackArcSet<V, E> cut = findings.cut;
    if (cut.isOptimal()) {
      return "proven minimum";
    }
    return Double.isFinite(cut.getLowerBound())
        ? "the minimum is at least " + Numbers.boundBelow(cut.getLowerBound(), cut.getWeight())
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
          (grouped ? Phrases.references(ignored) : Phrases.edges(ignored))
              + (ignored == 1 ? " is" : " are")
              + " ignored.");
    }
    return sentences;
  }

  public String moreTangles(List<CutComponent> others) {
    long cut = others.stream().mapToLong(tangle -> findings.remaining.count(tangle.cutArcs)).sum();
    return count(others.size(), "more tangle", "more tangles")
        + ", with "
        + Phrases.edges(cut)
        + " to cut";
  }

  public String sizeOf(CutComponent tangle) {
    List<String> measures = measures(tangle.cutArcs);
    return vertices(tangle.members.length)
        + ", "
        + edges(tangle.arcs)
        + ", "
        + findings.remaining.count(tangle.cutArcs)
        + " to cut"
        + (measures.isEmpty() ? "" : " (" + String.join(", ", measures) + ")");
  }

  /**
   * What there is to say of parallel cut arcs besides their ends, given the cycle that they close.
   */
  public List<String> details(int[] bundle, int[] cycle) {
    List<String> details = measures(bundle);
    if (!grouped && bundle.length > 1) {
      details.add(0, bundle.length + " parallel edges");
    }
    if (findings.witnesses.isShared(cycle)) {
      details.add("the other cuts already break its cycles");
    }
    return details;
  }

  /** The edge between two members that an arc between groups is. */
  public String reference(int arc) {
    return requireNonNull(findings.remaining.groups)
        .describe(findings.remaining.snapshot.edges.get(arc));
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
    return List.of(
        findings.remaining.whole.getEdgeSource(edge), findings.remaining.whole.getEdgeTarget(edge));
  }

  private List<String> words(Stream<List<V>> pairs, UnaryOperator<String> shorten) {
    return Lists.transform(
        pairs.distinct().toList(),
        ends ->
            shorten.apply(nameOf.apply(ends.get(0)))
                + " -> "
                + shorten.apply(nameOf.apply(ends.get(1))));
  }

  public String vertices(int number) {
    return count(number, grouped ? "group" : "vertex", noun());
  }

  public String edges(int[] arcs) {
    return Phrases.edges(findings.remaining.count(arcs));
  }

  private List<String> measures(int[] arcs) {
    List<String> measures = new ArrayList<>();
    if (grouped) {
      measures.add(Phrases.references(arcs.length));
    }
    if (weighted) {
      measures.add(
          "weight "
              + Numbers.weight(ExactSum.of(findings.remaining.snapshot.weights, arcs).nearest()));
    }
    return measures;
  }
}
