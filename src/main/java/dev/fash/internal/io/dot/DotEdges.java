package dev.fash.internal.io.dot;

import dev.fash.internal.collect.IntList;
import dev.fash.internal.collect.SparseList;
import dev.fash.internal.io.model.Attributes;
import dev.fash.internal.io.model.DrawnEdges;
import dev.fash.internal.io.model.ParsedGraph;
import dev.fash.internal.io.source.Limits;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jgrapht.nio.Attribute;
import org.jspecify.annotations.Nullable;

/**
 * Collects the edge statements of a DOT file, and turns them into edges.
 *
 * <p>A statement such as <code>{a b} -&gt; {c d}</code> is a <i>product</i>, which stands for an
 * edge from each vertex on the left to each on the right. Products are counted as they come and
 * multiplied out only at the end. So a small file that asks for too many edges is refused at once.
 * Later statements wait behind a product, so that the edges stay in written order.
 *
 * <p>Several statements can mean one edge, whose attributes are then merged. That happens if they
 * have the same ends and the same {@code key}. In a {@code strict} graph, the same ends are enough
 * whatever the key, unlike in Graphviz.
 */
final class DotEdges {
  /** The header of one graph in the file, numbered from 0. */
  record Header(int number, boolean strict, boolean directed) {}

  /** What the edges of one statement share. */
  static final class Style {
    private final Header graph;
    private final Map<String, Attribute> defaults;
    private final Map<String, Attribute> written;

    /** Whether mentions of an edge are one edge. */
    private final boolean merging;

    /** Whether its edges have no attributes, and no later statement can give them any. */
    private final boolean bare;

    Style(Header graph, Map<String, Attribute> defaults, Map<String, Attribute> written) {
      this.graph = graph;
      this.defaults = defaults;
      this.written = written;
      merging = graph.strict() || written.containsKey("key");
      bare = !merging && defaults.isEmpty() && written.isEmpty();
    }

    /** The style of the next statement, which often has the very same list. */
    @SuppressWarnings("ReferenceEquality")
    Style with(Map<String, Attribute> list) {
      return list == written ? this : new Style(graph, defaults, list);
    }
  }

  /** One side of an edge operator. The list of ports is empty if no vertex has one. */
  @SuppressWarnings("ArrayRecordComponent") // Sides are never compared.
  record Side(int[] vertices, List<String> ports) {
    static final Side NONE = new Side(new int[0], List.of());

    int size() {
      return vertices.length;
    }

    int vertex(int index) {
      return vertices[index];
    }

    String port(int index) {
      return ports.isEmpty() ? "" : ports.get(index);
    }
  }

  private record Product(Side tails, Side heads, Style style, int line) {}

  /** What makes two mentions the same edge. Comparable, to stay fast when hash codes collide. */
  private record Identity(int graph, long ends, String key) implements Comparable<Identity> {
    @Override
    public int compareTo(Identity other) {
      int order =
          graph != other.graph
              ? Integer.compare(graph, other.graph)
              : Long.compare(ends, other.ends);
      return order != 0 ? order : key.compareTo(other.key);
    }
  }

  private final ParsedGraph parsed;
  private final Deque<Product> products = new ArrayDeque<>();
  private final Map<Identity, Integer> known = new HashMap<>();
  private final IntList tails = new IntList();
  private final IntList heads = new IntList();
  private final IntList lines = new IntList();
  private final SparseList<Map<String, Attribute>> attributes = new SparseList<>(Attributes.NONE);
  private final DrawnEdges drawn;
  private long count;

  DotEdges(ParsedGraph parsed) {
    this.parsed = parsed;
    drawn = new DrawnEdges(parsed);
  }

  void add(Side from, Side to, Style style, int line) {
    count += (long) from.size() * to.size();
    parsed.checkEdgeCount(count, line);
    Product product = new Product(from, to, style, line);
    if (products.isEmpty() && from.size() == 1 && to.size() == 1) {
      // One edge takes less memory than its statement, and nothing is waiting ahead of it.
      expand(product);
    } else {
      products.add(product);
    }
  }

  /** Adds one edge without ports, unless it may repeat another or has to wait its turn. */
  boolean addIfNew(int tail, int head, Style style, int line) {
    if (!products.isEmpty() || style.merging) {
      return false;
    }
    parsed.checkEdgeCount(++count, line);
    append(
        tail,
        head,
        line,
        style.bare,
        style.bare ? style.written : parsed.attributes.merge(style.defaults, style.written));
    return true;
  }

  private void append(int tail, int head, int line, boolean bare, Map<String, Attribute> own) {
    if (bare && tails.isEmpty()) {
      // Nothing can change it and none comes before it, so it need not be kept twice.
      drawn.addBare(tail, head, line);
      return;
    }
    attributes.set(tails.size(), own);
    tails.add(tail);
    heads.add(head);
    lines.add(line);
  }

  /** Makes the edges. Weights come last, since a later mention of an edge may change its own. */
  void finish() {
    while (!products.isEmpty()) {
      expand(products.remove());
    }
    known.clear();

    for (int e = 0; e < tails.size(); e++) {
      Map<String, Attribute> own = HeavyWeights.restore(attributes.get(e));
      drawn.add(tails.get(e), heads.get(e), headsOf(own), own, lines.get(e));
    }
    drawn.finish();
  }

  /**
   * {@code dir} says which ends have a shape, and {@code arrowtail} and {@code arrowhead} which.
   */
  private static DrawnEdges.Heads headsOf(Map<String, Attribute> attributes) {
    if (!attributes.containsKey("dir") && !attributes.containsKey("arrowhead")) {
      return DrawnEdges.Heads.FORWARD;
    }
    String dir = valueOf(attributes, "dir");
    return DrawnEdges.Heads.of(
        dir.equals("back") || dir.equals("both") ? valueOf(attributes, "arrowtail") : "none",
        dir.equals("back") || dir.equals("none") ? "none" : valueOf(attributes, "arrowhead"));
  }

  private static String valueOf(Map<String, Attribute> attributes, String name) {
    Attribute attribute = attributes.get(name);
    return attribute == null ? "" : attribute.getValue();
  }

  private void expand(Product product) {
    Style style = product.style();
    Map<String, Attribute> all = parsed.attributes.merge(style.defaults, style.written);
    for (int i = 0; i < product.tails().size(); i++) {
      for (int j = 0; j < product.heads().size(); j++) {
        mention(product, i, j, all);
      }
    }
  }

  private void mention(Product product, int i, int j, Map<String, Attribute> all) {
    int tail = product.tails().vertex(i);
    int head = product.heads().vertex(j);
    String tailPort = product.tails().port(i);
    String headPort = product.heads().port(j);
    Map<String, Attribute> written = product.style().written;
    Integer edge =
        product.style().merging
            ? findOrRegister(tail, head, product.style().graph, written.get("key"))
            : null;
    if (edge == null) {
      Map<String, Attribute> own = withPorts(all, tailPort, headPort, written);
      append(tail, head, product.line(), product.style().bare && own.isEmpty(), own);
      return;
    }
    parsed.diagnostics.notice(
        product.line(),
        "a repeated edge was merged with the first, as "
            + (product.style().graph.strict() ? "'strict'" : "its key")
            + " asks");
    Map<String, Attribute> merged = parsed.attributes.merge(attributes.get(edge), written);
    attributes.set(
        edge,
        tails.get(edge) == tail
            ? withPorts(merged, tailPort, headPort, written)
            : withPorts(merged, /* tailPort= */ headPort, /* headPort= */ tailPort, written));
    if (merged.size() > Limits.ATTRIBUTES) {
      throw parsed.diagnostics.error(
          product.line(), Limits.exceeded(Limits.ATTRIBUTES, "attributes"));
    }
  }

  private @Nullable Integer findOrRegister(
      int tail, int head, Header graph, @Nullable Attribute key) {
    long ends =
        graph.directed() || tail < head ? ((long) tail << 32) | head : ((long) head << 32) | tail;
    String name = graph.strict() || key == null ? "" : key.getValue();
    // An odd factor keeps pairs distinct, and spreads hash codes that would be tail ^ head.
    return known.putIfAbsent(
        new Identity(graph.number(), ends * 0x9E3779B97F4A7C15L, name), tails.size());
  }

  /** A port after a vertex overrides a default, and yields to an attribute of the statement. */
  private Map<String, Attribute> withPorts(
      Map<String, Attribute> all,
      String tailPort,
      String headPort,
      Map<String, Attribute> written) {
    if (tailPort.isEmpty() && headPort.isEmpty()) {
      return all;
    }
    Map<String, Attribute> result = new LinkedHashMap<>(all);
    if (!tailPort.isEmpty()) {
      result.put("tailport", Attributes.text(tailPort));
    }
    if (!headPort.isEmpty()) {
      result.put("headport", Attributes.text(headPort));
    }
    result.putAll(written);
    return parsed.attributes.freeze(result);
  }
}
