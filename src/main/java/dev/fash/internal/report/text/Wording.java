package dev.fash.internal.report.text;

import static dev.fash.internal.text.Phrases.count;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import dev.fash.internal.collect.Permutations;
import dev.fash.internal.graph.Digraph;
import dev.fash.internal.report.model.CutComponent;
import dev.fash.internal.report.model.Findings;
import dev.fash.internal.report.model.Price;
import dev.fash.internal.report.model.Remedies;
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
  private final Remedies remedies;

  public Wording(Findings<V, E> findings, Function<V, String> nameOf) {
    this.findings = findings;
    this.nameOf = nameOf;
    remedies = findings.remedies;
    grouped = findings.remaining.groups != null;
    weighted = remedies.areWeighted();
  }

  public String name(int vertex) {
    return nameOf.apply(findings.remaining.snapshot.vertices.get(vertex));
  }

  /** The verdict, in one sentence. */
  public String answer() {
    Digraph graph = findings.remaining.digraph;
    if (findings.tangles.isEmpty()) {
      return "No "
          + cycles()
          + ": nothing to "
          + verb()
          + " in "
          + vertices(graph.vertexCount)
          + " and "
          + (grouped ? edges(Permutations.identity(graph.arcCount)) : Phrases.edges(graph.arcCount))
          + ".";
    }

    String size =
        countsReferences()
            ? String.join(", ", measures(findings.cutArcs()))
            : "weight " + Numbers.weight(findings.summary.weight());
    return command() + " (" + size + ") to break all " + cycles() + ": " + quality() + ".";
  }

  /** What to do, as in "Cut 3 edges". */
  public String command() {
    return (remedies.areVertices() ? "Remove " : "Cut ")
        + toGo(remedies.count(findings.cutArcs()), "");
  }

  public String verb() {
    return remedies.areVertices() ? "remove" : "cut";
  }

  /**
   * A number of the edges or vertices that are to go, with some word and a space before the noun,
   * or nothing.
   */
  public String toGo(long number, String word) {
    return remedies.areVertices()
        ? count(number, word + singular(), word + noun())
        : count(number, word + "edge", word + "edges");
  }

  /** Whether what is cut is edges between groups, each of which stands for some references. */
  public boolean countsReferences() {
    return grouped && !remedies.areVertices();
  }

  private String singular() {
    return grouped ? "group" : "vertex";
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
          (grouped ? Phrases.references(ignored) : Phrases.edges(ignored))
              + (ignored == 1 ? " is" : " are")
              + " ignored.");
    }
    return sentences;
  }

  public String moreTangles(List<CutComponent> others) {
    long cut = others.stream().mapToLong(tangle -> remedies.count(tangle.cutArcs)).sum();
    return count(others.size(), "more tangle", "more tangles")
        + ", with "
        + toGo(cut, "")
        + " to "
        + verb();
  }

  public String sizeOf(CutComponent tangle) {
    List<String> measures = measures(tangle.cutArcs);
    return vertices(tangle.members.length)
        + ", "
        + edges(tangle.arcs)
        + ", "
        + remedies.count(tangle.cutArcs)
        + " to "
        + verb()
        + (measures.isEmpty() ? "" : " (" + String.join(", ", measures) + ")");
  }

  /** What there is to say of an item besides its name, given the cycle that it closes. */
  public List<String> details(int[] bundle, int[] cycle) {
    List<String> details = measures(bundle);
    if (!grouped && !remedies.areVertices() && bundle.length > 1) {
      details.add(0, bundle.length + " parallel edges");
    }
    if (remedies.isShared(cycle)) {
      details.add(
          "the other" + (remedies.areVertices() ? "s" : " cuts") + " already break its cycles");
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
    return count(number, singular(), noun());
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
      measures.add("weight " + Numbers.weight(remedies.weight(arcs)));
    }
    return measures;
  }
}
