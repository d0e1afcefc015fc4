package dev.fash.internal.io.model;

import static java.util.Objects.requireNonNullElse;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import org.jgrapht.nio.Attribute;
import org.jgrapht.nio.AttributeType;
import org.jgrapht.nio.DefaultAttribute;
import org.jspecify.annotations.Nullable;

/**
 * A graph as it is to be written: named, and with the cut applied. Edges are made anew on each
 * pass, so writing takes little memory.
 *
 * @param name the name of the graph, or the empty string
 * @param attributes the attributes of the graph
 * @param clusters its DOT subgraphs
 * @param vertices its vertices
 * @param edges its edges
 * @param weightName the attribute for weights, or null if weights are not to be written
 * @param dotLabels whether labels are in the notation of DOT instead of plain text
 * @param dotNames whether the names of vertices are in that notation too
 * @param marking whether the edges that are {@code cut} are to be marked
 * @param markingVertices the same for the vertices
 */
public record OutputGraph(
    String name,
    Map<String, Attribute> attributes,
    List<Cluster> clusters,
    Iterable<Vertex> vertices,
    Iterable<Edge> edges,
    @Nullable String weightName,
    boolean dotLabels,
    boolean dotNames,
    boolean marking,
    boolean markingVertices) {
  static final String FEEDBACK = "feedback";
  public static final Attribute TRUE = DefaultAttribute.createAttribute(true);

  /** How DOT draws a marked edge. */
  public static final Map<String, Attribute> DOT_MARK =
      ImmutableMap.of(
          "color",
          Attributes.text("red"),
          "style",
          Attributes.text("dashed"),
          "constraint",
          Attributes.text("false"));

  /** How DOT draws a marked vertex. Its style, which may fill or round it, stays as it is. */
  public static final Map<String, Attribute> DOT_VERTEX_MARK =
      ImmutableMap.of("color", Attributes.text("red"), "penwidth", Attributes.text("3"));

  public record Vertex(String name, Map<String, Attribute> attributes, boolean cut) {}

  public record Edge(
      String source,
      String target,
      double weight,
      Map<String, Attribute> attributes,
      boolean cut) {}

  /** The attributes of an edge with its weight and mark, in a map that the caller may change. */
  public Map<String, Attribute> attributesOf(Edge edge, DoubleFunction<String> spelling) {
    Map<String, Attribute> all = new LinkedHashMap<>(edge.attributes());
    if (weightName != null) {
      String key = requireNonNullElse(Attributes.findKey(all, weightName), weightName);
      all.put(key, new DefaultAttribute<>(spelling.apply(edge.weight()), AttributeType.DOUBLE));
    }
    return marking ? marked(all, edge.cut(), DOT_MARK) : all;
  }

  /** The attributes of a vertex with its mark, in a map that the caller may change. */
  public Map<String, Attribute> attributesOf(Vertex vertex) {
    Map<String, Attribute> all = new LinkedHashMap<>(vertex.attributes());
    return markingVertices ? marked(all, vertex.cut(), DOT_VERTEX_MARK) : all;
  }

  private static Map<String, Attribute> marked(
      Map<String, Attribute> all, boolean cut, Map<String, Attribute> dotMark) {
    if (cut) {
      all.put(FEEDBACK, TRUE);
    } else if (String.valueOf(all.get(FEEDBACK)).equals("true")) {
      // The file is the output of an earlier run, whose cut may differ.
      all.remove(FEEDBACK);
      dotMark.forEach((name, value) -> all.remove(name, value));
    }
    return all;
  }

  /** Whether any name or value passes the test. */
  public boolean anyText(Predicate<String> test) {
    Predicate<Map<String, Attribute>> inMap =
        map ->
            Iterables.any(
                map.entrySet(), e -> test.test(e.getKey()) || test.test(e.getValue().getValue()));
    return test.test(name)
        || (weightName != null && test.test(weightName))
        || inMap.test(attributes)
        || Iterables.any(clusters, c -> test.test(c.name()) || inMap.test(c.attributes()))
        || Iterables.any(vertices, v -> test.test(v.name()) || inMap.test(v.attributes()))
        || Iterables.any(edges, e -> inMap.test(e.attributes()));
  }
}
