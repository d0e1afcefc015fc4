package dev.fash.cli.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import dev.fash.cli.subject.Subject;
import dev.fash.internal.adapter.FeedbackSet;
import dev.fash.internal.io.classes.Reference;
import dev.fash.internal.report.model.CutComponent;
import dev.fash.internal.report.model.Debt;
import dev.fash.internal.report.model.Findings;
import dev.fash.internal.report.model.Plan;
import dev.fash.internal.report.model.Price;
import dev.fash.internal.report.model.RemainingGraph;
import dev.fash.internal.report.model.Removals;
import dev.fash.internal.text.Numbers;
import dev.fash.internal.text.Sentence;
import dev.fash.io.GraphFile;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.nio.Attribute;

/** Streams a result as JSON. Vertices are always named by their ids. */
final class JsonAnswer {
  /** Each cycle may cost a pass over its tangle. */
  private static final int MOST_CYCLES = 100;

  /** The most references, and edges of an alternative, for one cut edge. */
  private static final int MOST_LISTED = 10;

  private final Answer answer;
  private final Subject subject;
  private final Findings<String, DefaultWeightedEdge> findings;
  private final RemainingGraph<String, DefaultWeightedEdge> remaining;
  private final JsonGenerator json;

  /** Writes one value of a list. */
  @FunctionalInterface
  private interface Element<T> {
    void write(T value) throws IOException;
  }

  private JsonAnswer(Answer answer, JsonGenerator json) {
    this.answer = answer;
    this.json = json;
    subject = answer.subject();
    findings = answer.result().findings();
    remaining = findings.remaining;
  }

  static void write(Answer answer) throws IOException {
    answer.deliver(out -> write(answer, out));
  }

  private static void write(Answer answer, Writer out) throws IOException {
    JsonGenerator json = JsonStyle.applyTo(new JsonFactory().createGenerator(out));
    new JsonAnswer(answer, json).write(answer.result());
    // Closing the generator would complete the brackets of an answer that had failed halfway.
    json.flush();
    out.write('\n');
  }

  private void write(Result result) throws IOException {
    json.writeStartObject();
    json.writeStringField("algorithm", answer.output().algorithm());
    json.writeNumberField("vertices", subject.graph.vertexSet().size());
    json.writeNumberField("edges", subject.given.countBundles(subject.graph.edgeSet()));
    json.writeNumberField("ignoredEdges", findings.ignoredEdges().size());
    FeedbackSet<String, ?> set = result.set();
    number("weight", set.getWeight());
    boolean isTrue = set.isOptimal() || set.getLowerBound() < set.getWeight();
    // A bound that has been rounded up to the weight would look like a proof.
    number("lowerBound", isTrue ? set.getLowerBound() : Math.nextDown(set.getWeight()));
    json.writeBooleanField("optimal", set.isOptimal());

    if (answer.passed() != null) {
      json.writeBooleanField("passed", answer.passed());
    }
    List<List<DefaultWeightedEdge>> cut = subject.given.bundles(result.cut());
    if (result.vertices() != null) {
      list("feedbackVertices", result.vertices(), json::writeString);
    } else {
      list("feedbackArcs", cut, this::cutEdge);
    }
    list("order", set.getVertexOrder(), json::writeString);
    list("levels", result.levels(subject), level -> list(level, json::writeString));
    list("tangles", findings.tangles, this::tangle);
    labels(subject.file);
    if (findings.plan != null) {
      List<Plan.Step<DefaultWeightedEdge>> steps = findings.plan.steps();
      list("moves", steps, this::move);
      list(
          "feedbackArcsAfterMoves",
          steps.isEmpty()
              ? Lists.transform(cut, this::edgeOf)
              : steps.get(steps.size() - 1).after().edges(),
          this::edgeLeft);
    }
    if (findings.hasBaseline()) {
      list("toleratedEdges", subject.given.bundles(findings.toleratedEdges()), this::edge);
      list("unneededEntries", findings.unneededEntries(), json::writeString);
    }
    Debt debt = findings.debt();
    if (debt != null) {
      debt(debt);
    }
    json.writeEndObject();
  }

  private void debt(Debt debt) throws IOException {
    Element<Debt.Pair> pair =
        each -> list(List.of(each.source(), each.target()), json::writeString);
    json.writeObjectFieldStart("debt");
    json.writeNumberField("allowed", debt.allowed());
    number("found", debt.found() == Debt.NO_CUT ? Double.NaN : debt.found());
    json.writeBooleanField("decided", debt.decided());
    list("blamed", debt.blamed(), pair);
    list("replacements", debt.replacements(), pair);
    json.writeEndObject();
  }

  private void cutEdge(List<DefaultWeightedEdge> bundle) throws IOException {
    startEdge(edgeOf(bundle));
    if (subject.isGrouped()) {
      references(bundle);
    }
    Price<DefaultWeightedEdge> price = findings.prices.get(bundle.get(0));
    if (price != null) {
      number("costToKeep", price.cost());
      json.writeBooleanField("costToKeepProven", price.proven());
      Price.Exchange<DefaultWeightedEdge> exchange = price.exchange().get();
      firstOf("cutInstead", subject.given.bundles(exchange.instead()), MOST_LISTED, this::edge);
      firstOf("spared", subject.given.bundles(exchange.spared()), MOST_LISTED, this::edge);
    }
    json.writeEndObject();
  }

  private void move(Plan.Step<DefaultWeightedEdge> step) throws IOException {
    Element<Plan.Member> id = member -> json.writeString(member.id());
    json.writeStartObject();
    list("members", step.members(), id);
    json.writeStringField("from", step.from());
    json.writeStringField("to", step.to());
    json.writeBooleanField("newGroup", step.isNewGroup());
    number("weightAfter", step.after().weight());
    list("publicMembers", Iterables.filter(step.members(), Plan.Member::isPublic), id);
    json.writeNumberField("largestTangleAfter", step.after().largestTangle());
    Element<Sentence> words = sentence -> json.writeString(sentence.show(name -> name));
    list("widen", step.consequences().widen(), json::writeString);
    list("obstacles", step.consequences().obstacles(), words);
    list("warnings", step.consequences().warnings(), words);
    json.writeEndObject();
  }

  private void edgeLeft(Plan.CutEdge<DefaultWeightedEdge> edge) throws IOException {
    startEdge(edge);
    references(edge.references());
    json.writeEndObject();
  }

  private void references(List<DefaultWeightedEdge> bundle) throws IOException {
    Graph<String, DefaultWeightedEdge> members = subject.file.getGraph();
    firstOf(
        "references",
        bundle,
        MOST_LISTED,
        edge -> {
          startEdge(edgeOf(members, List.of(edge), members.getEdgeWeight(edge)));
          if (subject.file.getEdgeAttributes(edge) instanceof Reference reference) {
            for (Map.Entry<String, Attribute> part : reference.entrySet()) {
              json.writeStringField(part.getKey(), part.getValue().getValue());
            }
          }
          json.writeEndObject();
        });
  }

  private void edge(List<DefaultWeightedEdge> bundle) throws IOException {
    startEdge(edgeOf(bundle));
    json.writeEndObject();
  }

  private Plan.CutEdge<DefaultWeightedEdge> edgeOf(List<DefaultWeightedEdge> bundle) {
    return edgeOf(subject.graph, bundle, subject.given.weightOf(bundle));
  }

  private static <E> Plan.CutEdge<E> edgeOf(Graph<String, E> graph, List<E> edges, double weight) {
    E first = edges.get(0);
    return new Plan.CutEdge<>(
        graph.getEdgeSource(first), graph.getEdgeTarget(first), edges, weight);
  }

  private void startEdge(Plan.CutEdge<?> edge) throws IOException {
    json.writeStartObject();
    json.writeStringField("source", edge.source());
    json.writeStringField("target", edge.target());
    number("weight", edge.weight());
  }

  private void tangle(CutComponent tangle) throws IOException {
    Removals removals = findings.removals;
    // Without groups, each of several parallel edges counts on its own.
    List<int[]> items =
        subject.isGrouped() || findings.removesVertices()
            ? removals.items(tangle.cutArcs)
            : Lists.transform(Ints.asList(tangle.cutArcs), arc -> new int[] {arc});
    json.writeStartObject();
    list("vertices", remaining.snapshot.verticesAt(tangle.members), json::writeString);
    json.writeNumberField("edges", remaining.count(tangle.arcs));
    json.writeNumberField(findings.removesVertices() ? "cutVertices" : "cutEdges", items.size());
    number("cutWeight", removals.weight(tangle.cutArcs));
    List<int[]> routes =
        Lists.transform(items, item -> remaining.digraph.verticesAlong(removals.routeOf(item)));
    firstOf("cycles", routes, MOST_CYCLES, this::route);
    if (!remaining.layers.isEmpty()) {
      list("againstLayers", first(routes, MOST_CYCLES), this::layersOf);
    }
    json.writeEndObject();
  }

  /** A cycle is written without its return to the start. */
  private void route(int[] vertices) throws IOException {
    int length = vertices.length - (isCycle(vertices) ? 1 : 0);
    list(remaining.snapshot.verticesAt(Arrays.copyOf(vertices, length)), json::writeString);
  }

  private static boolean isCycle(int[] route) {
    return route[0] == route[route.length - 1];
  }

  private void layersOf(int[] route) throws IOException {
    if (isCycle(route)) {
      json.writeNull();
    } else {
      json.writeStartObject();
      json.writeNumberField("from", remaining.layers.of(route[0]) + 1);
      json.writeNumberField("to", remaining.layers.of(route[route.length - 1]) + 1);
      json.writeEndObject();
    }
  }

  private void labels(GraphFile file) throws IOException {
    json.writeObjectFieldStart("labels");
    for (String vertex : file.getGraph().vertexSet()) {
      Optional<String> label = file.getLabel(vertex);
      if (label.isPresent()) {
        json.writeStringField(vertex, label.get());
      }
    }
    json.writeEndObject();
  }

  /** The start of a list, and in a second field the number of values that are left out. */
  private <T> void firstOf(String field, List<T> values, int most, Element<T> element)
      throws IOException {
    list(field, first(values, most), element);
    json.writeNumberField(field + "Omitted", values.size() - first(values, most).size());
  }

  private <T> List<T> first(List<T> values, int most) {
    return answer.output().full() ? values : values.subList(0, Math.min(values.size(), most));
  }

  private <T> void list(String field, Iterable<T> values, Element<T> element) throws IOException {
    json.writeFieldName(field);
    list(values, element);
  }

  private <T> void list(Iterable<T> values, Element<T> element) throws IOException {
    json.writeStartArray();
    for (T value : values) {
      element.write(value);
    }
    json.writeEndArray();
  }

  /** JSON has no way to write NaN or infinity. */
  private void number(String field, double value) throws IOException {
    json.writeFieldName(field);
    if (Double.isFinite(value)) {
      json.writeNumber(Numbers.exact(value));
    } else {
      json.writeNull();
    }
  }
}
