package dev.fash.cli.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.base.Ascii;
import com.google.common.collect.Lists;
import dev.fash.FeedbackArcSet;
import dev.fash.cli.subject.Subject;
import dev.fash.internal.graph.GroupGraph;
import dev.fash.internal.io.classes.Reference;
import dev.fash.internal.text.Numbers;
import dev.fash.io.GraphFile;
import dev.fash.report.Alternative;
import dev.fash.report.CycleReport;
import dev.fash.report.Tangle;
import java.io.IOException;
import java.io.Writer;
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
  private final JsonGenerator json;

  private JsonAnswer(Answer answer, JsonGenerator json) {
    this.answer = answer;
    this.json = json;
    subject = answer.subject();
    graph = subject.graph;
  }

  static void write(Answer answer, CycleReport<String, DefaultWeightedEdge> report, Writer out)
      throws IOException {
    // Closing the generator would complete the brackets of an answer that had failed halfway.
    JsonGenerator json = JsonStyle.applyTo(new JsonFactory().createGenerator(out));
    new JsonAnswer(answer, json).write(report);
    json.flush();
    out.write('\n');
  }

  private void write(CycleReport<String, DefaultWeightedEdge> report) throws IOException {
    FeedbackArcSet<String, DefaultWeightedEdge> cut = report.getCut();
    json.writeStartObject();
    json.writeStringField("algorithm", Ascii.toLowerCase(answer.request().algorithm.name()));
    json.writeNumberField("vertices", graph.vertexSet().size());
    json.writeNumberField(
        "edges",
        subject.isGrouped()
            ? GroupGraph.bundles(graph, graph.edgeSet()).size()
            : graph.edgeSet().size());
    json.writeNumberField("ignoredEdges", answer.ignored());
    number("weight", cut.getWeight());
    number(
        "lowerBound",
        cut.isOptimal() || cut.getLowerBound() < cut.getWeight()
            ? cut.getLowerBound()
            : Math.nextDown(cut.getWeight()));
    json.writeBooleanField("optimal", cut.isOptimal());
    if (answer.request().check) {
      json.writeBooleanField("passed", report.getTangles().isEmpty());
    }
    feedbackArcs(report);
    json.writeFieldName("order");
    strings(cut.getVertexOrder());
    json.writeArrayFieldStart("tangles");
    for (Tangle<String, DefaultWeightedEdge> tangle : report.getTangles()) {
      tangle(tangle);
    }
    json.writeEndArray();
    labels(subject.file);
    if (answer.request().baseline != null) {
      edges("toleratedEdges", GroupGraph.bundles(graph, report.getToleratedEdges()));
      json.writeFieldName("unneededEntries");
      strings(report.getUnneededEntries());
    }
    json.writeEndObject();
  }

  private void feedbackArcs(CycleReport<String, DefaultWeightedEdge> report) throws IOException {
    json.writeArrayFieldStart("feedbackArcs");
    for (List<DefaultWeightedEdge> bundle : GroupGraph.bundles(graph, report.getCut())) {
      startEdge(graph, bundle);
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

  private void references(List<DefaultWeightedEdge> bundle) throws IOException {
    List<DefaultWeightedEdge> shown = first(bundle, MOST_LISTED);
    json.writeArrayFieldStart("references");
    for (DefaultWeightedEdge edge : shown) {
      startEdge(subject.file.getGraph(), List.of(edge));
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
    List<List<DefaultWeightedEdge>> bundles = GroupGraph.bundles(graph, edges);
    List<List<DefaultWeightedEdge>> shown = first(bundles, MOST_LISTED);
    edges(field, shown);
    json.writeNumberField(field + "Omitted", bundles.size() - shown.size());
  }

  private <T> List<T> first(List<T> items, int most) {
    return answer.request().all ? items : items.subList(0, Math.min(items.size(), most));
  }

  private void edges(String field, List<List<DefaultWeightedEdge>> bundles) throws IOException {
    json.writeArrayFieldStart(field);
    for (List<DefaultWeightedEdge> bundle : bundles) {
      startEdge(graph, bundle);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void startEdge(Graph<String, DefaultWeightedEdge> owner, List<DefaultWeightedEdge> bundle)
      throws IOException {
    json.writeStartObject();
    json.writeStringField("source", owner.getEdgeSource(bundle.get(0)));
    json.writeStringField("target", owner.getEdgeTarget(bundle.get(0)));
    number("weight", GroupGraph.weightOf(owner, bundle));
  }

  private void tangle(Tangle<String, DefaultWeightedEdge> tangle) throws IOException {
    List<DefaultWeightedEdge> cut = tangle.getCutEdges();
    List<List<DefaultWeightedEdge>> bundles = GroupGraph.bundles(graph, cut);
    List<List<DefaultWeightedEdge>> shown = first(bundles, MOST_CYCLES);
    json.writeStartObject();
    json.writeFieldName("vertices");
    strings(tangle.getVertices());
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

  private void strings(List<String> strings) throws IOException {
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
