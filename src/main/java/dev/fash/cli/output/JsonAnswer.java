package dev.fash.cli.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.base.Ascii;
import com.google.common.collect.Lists;
import dev.fash.FeedbackArcSet;
import dev.fash.FeedbackVertexSet;
import dev.fash.cli.arguments.Flag;
import dev.fash.cli.subject.Subject;
import dev.fash.internal.adapter.GivenGraph;
import dev.fash.internal.io.classes.Reference;
import dev.fash.internal.text.Numbers;
import dev.fash.io.GraphFile;
import dev.fash.report.Alternative;
import dev.fash.report.CycleReport;
import dev.fash.report.Groups;
import dev.fash.report.Move;
import dev.fash.report.Tangle;
import dev.fash.report.VertexReport;
import dev.fash.report.VertexTangle;
import java.io.IOException;
import java.io.Writer;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.nio.Attribute;

/** Streams a report as JSON. Vertices are always named by their ids. */
final class JsonAnswer {
  /** Each cycle may cost a pass over its tangle. */
  private static final int MOST_CYCLES = 100;

  /** The most references, and edges of an alternative, for one cut edge. */
  private static final int MOST_LISTED = 10;

  private final Answer answer;
  private final Subject subject;
  private final Graph<String, DefaultWeightedEdge> graph;
  private final GivenGraph<String, DefaultWeightedEdge> members;
  private final JsonGenerator json;

  private final Writer out;

  JsonAnswer(Answer answer, Writer out) throws IOException {
    this.answer = answer;
    this.out = out;
    json = JsonStyle.applyTo(new JsonFactory().createGenerator(out));
    subject = answer.subject();
    graph = subject.graph;
    members = GivenGraph.of(subject.file.getGraph());
  }

  private void start(double weight, double bound, boolean optimal, boolean acyclic)
      throws IOException {
    json.writeStartObject();
    json.writeStringField("algorithm", Ascii.toLowerCase(answer.request().algorithm.name()));
    json.writeNumberField("vertices", graph.vertexSet().size());
    json.writeNumberField("edges", subject.given.countBundles(graph.edgeSet()));
    json.writeNumberField("ignoredEdges", answer.ignored().size());
    number("weight", weight);
    number("lowerBound", optimal || bound < weight ? bound : Math.nextDown(weight));
    json.writeBooleanField("optimal", optimal);
    if (answer.request().isGate()) {
      json.writeBooleanField(
          "passed", (acyclic || !answer.request().check) && answer.failures().isEmpty());
    }
  }

  /** Closing the generator would complete the brackets of an answer that had failed halfway. */
  private void end() throws IOException {
    json.writeEndObject();
    json.flush();
    out.write('\n');
  }

  void write(FeedbackVertexSet<String> set, VertexReport<String> report) throws IOException {
    start(set.getWeight(), set.getLowerBound(), set.isOptimal(), set.isEmpty());
    strings("feedbackVertices", set);
    strings("order", set.getVertexOrder());
    levels(answer.levels(set));
    json.writeArrayFieldStart("tangles");
    for (VertexTangle<String> tangle : report.getTangles()) {
      tangle(tangle);
    }
    json.writeEndArray();
    labels(subject.file);
    end();
  }

  void write(CycleReport<String, DefaultWeightedEdge> report) throws IOException {
    FeedbackArcSet<String, DefaultWeightedEdge> cut = report.getCut();
    start(cut.getWeight(), cut.getLowerBound(), cut.isOptimal(), report.getTangles().isEmpty());
    feedbackArcs(report);
    strings("order", cut.getVertexOrder());
    levels(answer.levels(cut, report.getToleratedEdges()));
    json.writeArrayFieldStart("tangles");
    for (Tangle<String, DefaultWeightedEdge> tangle : report.getTangles()) {
      tangle(tangle);
    }
    json.writeEndArray();
    labels(subject.file);
    if (answer.request().moves > 0) {
      moves(report);
    }
    if (answer.request().baseline != null) {
      edges("toleratedEdges", subject.given.bundles(report.getToleratedEdges()));
      strings("unneededEntries", report.getUnneededEntries());
    }
    end();
  }

  private void levels(List<List<String>> levels) throws IOException {
    json.writeArrayFieldStart("levels");
    for (List<String> level : levels) {
      strings(level);
    }
    json.writeEndArray();
  }

  private void feedbackArcs(CycleReport<String, DefaultWeightedEdge> report) throws IOException {
    json.writeArrayFieldStart("feedbackArcs");
    for (List<DefaultWeightedEdge> bundle : subject.given.bundles(report.getCut())) {
      startEdge(subject.given, bundle);
      if (subject.isGrouped()) {
        references(bundle);
      }
      Alternative<DefaultWeightedEdge> alternative = report.getAlternatives().get(bundle.get(0));
      if (alternative != null) {
        number("costToKeep", alternative.getCostToKeep().orElse(Double.NaN));
        json.writeBooleanField("costToKeepProven", alternative.isProven());
        firstEdges("cutInstead", alternative.getCutInstead());
        firstEdges("spared", alternative.getSparedEdges());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void moves(CycleReport<String, DefaultWeightedEdge> report) throws IOException {
    Map<String, String> movedTo = new HashMap<>();
    Collection<DefaultWeightedEdge> cut = report.getCut();
    json.writeArrayFieldStart("moves");
    for (Move<DefaultWeightedEdge> move : report.getMoves()) {
      json.writeStartObject();
      strings("members", move.getMembers());
      json.writeStringField("from", move.getFrom());
      json.writeStringField("to", move.getTo());
      json.writeBooleanField("newGroup", move.isNewGroup());
      number("weightAfter", move.getWeightAfter());
      strings("publicMembers", move.getPublicMembers());
      json.writeEndObject();
      move.getMembers().forEach(member -> movedTo.put(member, move.getTo()));
      cut = move.getCutAfter();
    }
    json.writeEndArray();
    GivenGraph<String, DefaultWeightedEdge> regrouped =
        GivenGraph.of(
            Groups.of(members.graph(), id -> movedTo.getOrDefault(id, subject.vertexOf(id))));
    json.writeArrayFieldStart("feedbackArcsAfterMoves");
    for (List<DefaultWeightedEdge> bundle : regrouped.bundles(cut)) {
      startEdge(regrouped, bundle);
      references(bundle);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void references(List<DefaultWeightedEdge> bundle) throws IOException {
    List<DefaultWeightedEdge> shown = first(bundle, MOST_LISTED);
    json.writeArrayFieldStart("references");
    for (DefaultWeightedEdge edge : shown) {
      startEdge(members, List.of(edge));
      if (subject.file.getEdgeAttributes(edge) instanceof Reference reference) {
        for (Map.Entry<String, Attribute> part : reference.entrySet()) {
          json.writeStringField(part.getKey(), part.getValue().getValue());
        }
      }
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeNumberField("referencesOmitted", bundle.size() - shown.size());
  }

  private void firstEdges(String field, List<DefaultWeightedEdge> edges) throws IOException {
    List<List<DefaultWeightedEdge>> bundles = subject.given.bundles(edges);
    List<List<DefaultWeightedEdge>> shown = first(bundles, MOST_LISTED);
    edges(field, shown);
    json.writeNumberField(field + "Omitted", bundles.size() - shown.size());
  }

  private <T> List<T> first(List<T> items, int most) {
    return answer.request().has(Flag.ALL) ? items : items.subList(0, Math.min(items.size(), most));
  }

  private void edges(String field, List<List<DefaultWeightedEdge>> bundles) throws IOException {
    json.writeArrayFieldStart(field);
    for (List<DefaultWeightedEdge> bundle : bundles) {
      startEdge(subject.given, bundle);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void startEdge(
      GivenGraph<String, DefaultWeightedEdge> owner, List<DefaultWeightedEdge> bundle)
      throws IOException {
    json.writeStartObject();
    json.writeStringField("source", owner.graph().getEdgeSource(bundle.get(0)));
    json.writeStringField("target", owner.graph().getEdgeTarget(bundle.get(0)));
    number("weight", owner.weightOf(bundle));
  }

  private void tangle(Tangle<String, DefaultWeightedEdge> tangle) throws IOException {
    List<DefaultWeightedEdge> cut = tangle.getCutEdges();
    List<List<DefaultWeightedEdge>> bundles = subject.given.bundles(cut);
    List<List<DefaultWeightedEdge>> shown = first(bundles, MOST_CYCLES);
    json.writeStartObject();
    strings("vertices", tangle.getVertices());
    json.writeNumberField(
        "edges", subject.isGrouped() ? tangle.getPairCount() : tangle.getEdgeCount());
    json.writeNumberField("cutEdges", bundles.size());
    number("cutWeight", tangle.getCutWeight());
    json.writeArrayFieldStart("cycles");
    int place = 0;
    for (List<DefaultWeightedEdge> bundle : shown) {
      // Bundles are in the order of their first edges.
      place += cut.subList(place, cut.size()).indexOf(bundle.get(0));
      strings(Lists.transform(tangle.getCycles().get(place), graph::getEdgeSource));
    }
    json.writeEndArray();
    json.writeNumberField("cyclesOmitted", bundles.size() - shown.size());
    json.writeEndObject();
  }

  private void tangle(VertexTangle<String> tangle) throws IOException {
    List<List<String>> cycles = tangle.getCycles();
    List<List<String>> shown = first(cycles, MOST_CYCLES);
    json.writeStartObject();
    strings("vertices", tangle.getVertices());
    json.writeNumberField("edges", tangle.getEdgeCount());
    json.writeNumberField("cutVertices", cycles.size());
    number("cutWeight", tangle.getRemovedWeight());
    json.writeArrayFieldStart("cycles");
    for (List<String> cycle : shown) {
      strings(cycle);
    }
    json.writeEndArray();
    json.writeNumberField("cyclesOmitted", cycles.size() - shown.size());
    json.writeEndObject();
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

  private void strings(String field, Iterable<String> strings) throws IOException {
    json.writeFieldName(field);
    strings(strings);
  }

  private void strings(Iterable<String> strings) throws IOException {
    json.writeStartArray();
    for (String string : strings) {
      json.writeString(string);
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
