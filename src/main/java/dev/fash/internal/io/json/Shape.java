package dev.fash.internal.io.json;

import com.google.common.base.Splitter;
import java.util.Arrays;
import java.util.List;

/**
 * Where one kind of JSON file has its vertices and edges, and where those have their names. {@link
 * #ALL} has a row for each kind.
 *
 * @param graph the key of the graph or of a list of graphs, or empty if the file is the graph
 * @param vertices the keys in a graph of the lists of vertices, or of maps from their ids
 * @param nested whether a vertex is a graph in turn, with vertices and edges of its own
 * @param ids the keys that may name a vertex
 * @param edges the keys in a graph of the lists of edges. The empty key is the graph itself
 * @param wrapper the key of the object that has all that a vertex or an edge says, or empty
 * @param ends the ways in which an edge may give its ends. The first that has both counts
 */
record Shape(
    String graph,
    List<String> vertices,
    boolean nested,
    List<String> ids,
    List<String> edges,
    String wrapper,
    List<Ends> ends) {
  /**
   * The keys of the two ends of an edge.
   *
   * @param lists whether a list there is several ends, and not a name that is a tuple
   */
  record Ends(String source, String target, boolean lists) {}

  /**
   * The keys by which an end that is an object names its vertex: D3's, and dependency-cruiser's.
   */
  static final List<String> NAMES_OF_END = List.of("id", "name", "resolved");

  /** The objects in which graphology, JSON Graph Format and graphlib have the weight of an edge. */
  static final List<String> WEIGHT_PREFIXES = List.of("", "attributes.", "metadata.", "value.");

  private static final List<Ends> USUAL_ENDS =
      pairs("source target", "from to", "0 1", "v w", "src dst", "source to", "from target");

  /** networkx, D3, JGraphT, vis.js, graphology and graphlib. */
  static final Shape NODE_LINK =
      new Shape(
          "",
          keys("nodes vertices"),
          false,
          keys("id key name label v"),
          keys("links edges"),
          "",
          USUAL_ENDS);

  /** A file has the shape that finds most of its vertices and edges, and of those the first. */
  static final List<Shape> ALL =
      List.of(
          NODE_LINK,
          // ELK
          new Shape(
              "",
              keys("children"),
              true,
              keys("id"),
              keys("edges"),
              "",
              List.of(new Ends("sources", "targets", true), new Ends("source", "target", false))),
          // JSON Graph Format 1 and 2, with one graph or several
          new Shape("graph", keys("nodes"), false, keys("id"), keys("edges"), "", USUAL_ENDS),
          new Shape("graphs", keys("nodes"), false, keys("id"), keys("edges"), "", USUAL_ENDS),
          // Cytoscape.js, by kind or in one list, with or without the rest of its export
          new Shape(
              "", keys("nodes"), false, keys("id"), keys("edges"), "data", pairs("source target")),
          new Shape(
              "elements",
              keys("nodes"),
              false,
              keys("id"),
              keys("edges"),
              "data",
              pairs("source target")),
          new Shape(
              "",
              keys("elements"),
              false,
              keys("id"),
              keys("elements"),
              "data",
              pairs("source target")),
          new Shape(
              "", List.of(""), false, keys("id"), List.of(""), "data", pairs("source target")),
          // dependency-cruiser
          new Shape(
              "",
              keys("modules"),
              false,
              keys("source"),
              keys("modules"),
              "",
              List.of(new Ends("source", "dependencies", true))),
          // CycloneDX
          new Shape(
              "",
              keys("components services"),
              true,
              keys("bom-ref"),
              keys("dependencies"),
              "",
              List.of(new Ends("ref", "dependsOn", true))),
          // A plain list of edges
          new Shape("", List.of(), false, List.of(), List.of(""), "", USUAL_ENDS));

  /**
   * Whether each entry is a vertex with its targets. It may then have none, and vertices may lack
   * an id.
   */
  boolean listsTargets() {
    return ends.size() == 1 && ends.get(0).lists();
  }

  private static List<String> keys(String words) {
    return Splitter.on(' ').omitEmptyStrings().splitToList(words);
  }

  private static List<Ends> pairs(String... pairs) {
    return Arrays.stream(pairs)
        .map(Shape::keys)
        .map(pair -> new Ends(pair.get(0), pair.get(1), false))
        .toList();
  }
}
