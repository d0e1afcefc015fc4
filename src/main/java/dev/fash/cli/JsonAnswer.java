package dev.fash.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.google.common.base.Ascii;
import com.google.common.collect.Lists;
import dev.fash.FeedbackArcSet;
import dev.fash.internal.text.Numbers;
import dev.fash.io.GraphFile;
import dev.fash.report.CycleReport;
import dev.fash.report.Tangle;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import org.jgrapht.Graph;
import org.jgrapht.graph.DefaultWeightedEdge;

/** Streams a report as JSON. Vertices are always named by their ids. */
final class JsonAnswer {
  /** Each cycle may cost a pass over its tangle. */
  private static final int MOST_CYCLES = 100;

  private final Answer answer;
  private final Graph<String, DefaultWeightedEdge> graph;
  private final JsonGenerator json;

  private JsonAnswer(Answer answer, JsonGenerator json) {
    this.answer = answer;
    this.json = json;
    graph = answer.file().getGraph();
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
    json.writeNumberField("edges", graph.edgeSet().size());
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
    edges("feedbackArcs", cut);
    json.writeFieldName("order");
    strings(cut.getVertexOrder());
    json.writeArrayFieldStart("tangles");
    for (Tangle<String, DefaultWeightedEdge> tangle : report.getTangles()) {
      tangle(tangle);
    }
    json.writeEndArray();
    labels(answer.file());
    if (answer.request().baseline != null) {
      edges("toleratedEdges", report.getToleratedEdges());
      json.writeFieldName("unneededEntries");
      strings(report.getUnneededEntries());
    }
    json.writeEndObject();
  }

  private void edges(String field, Iterable<DefaultWeightedEdge> edges) throws IOException {
    json.writeArrayFieldStart(field);
    for (DefaultWeightedEdge edge : edges) {
      json.writeStartObject();
      json.writeStringField("source", graph.getEdgeSource(edge));
      json.writeStringField("target", graph.getEdgeTarget(edge));
      number("weight", graph.getEdgeWeight(edge));
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void tangle(Tangle<String, DefaultWeightedEdge> tangle) throws IOException {
    List<List<DefaultWeightedEdge>> cycles = tangle.getCycles();
    int shown = answer.request().all ? cycles.size() : Math.min(cycles.size(), MOST_CYCLES);
    json.writeStartObject();
    json.writeFieldName("vertices");
    strings(tangle.getVertices());
    json.writeNumberField("edges", tangle.getEdgeCount());
    json.writeNumberField("cutEdges", cycles.size());
    number("cutWeight", tangle.getCutWeight());
    json.writeArrayFieldStart("cycles");
    for (int i = 0; i < shown; i++) {
      strings(Lists.transform(cycles.get(i), graph::getEdgeSource));
    }
    json.writeEndArray();
    json.writeNumberField("cyclesOmitted", cycles.size() - shown);
    json.writeEndObject();
  }

  private void labels(GraphFile file) throws IOException {
    json.writeObjectFieldStart("labels");
    for (String vertex : graph.vertexSet()) {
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
