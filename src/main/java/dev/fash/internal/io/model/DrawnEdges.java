package dev.fash.internal.io.model;

import static dev.fash.internal.io.source.Diagnostics.quote;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Ascii;
import dev.fash.internal.io.doubts.Reason;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jgrapht.nio.Attribute;
import org.jspecify.annotations.Nullable;

/**
 * Adds edges whose drawing may point another way than they are written, such as {@code a -> b
 * [dir=back]}. If the caller has asked for edges as drawn, an edge that points back is turned
 * round, and one with two heads becomes two edges. Otherwise each edge runs as written, and a doubt
 * is noted in the account if following the arrowheads could give other cycles.
 *
 * <p>The arrowheads come from DOT's {@code dir}, {@code arrowhead} and {@code arrowtail}, from the
 * arrows of yEd in GraphML and GML, from GML's {@code arrow}, and from {@code arrows} in the JSON
 * of vis.js.
 */
public final class DrawnEdges {
  /** Where an edge has arrowheads. */
  public enum Heads {
    NONE,
    FORWARD,
    BACK,
    BOTH;

    /** UML and entity diagrams put these on an end to say how many, and not which way. */
    private static final Pattern NO_POINTER =
        Pattern.compile(
            "(?i)([olr_ ]|white|skewed|transparent|none|diamond|ediamond|dot|circle|box|tee|t_shape|dash|crows_foot\\w*+|crow|curve|icurve)++");

    /** From the names that Graphviz and yEd give to the shapes at the two ends. */
    public static Heads of(String atSource, String atTarget) {
      return points(atSource)
          ? (points(atTarget) ? BOTH : BACK)
          : points(atTarget) ? FORWARD : NONE;
    }

    /** From the attributes by which yEd, Graphviz's GML and vis.js draw an edge. */
    public static Heads of(Map<String, Attribute> attributes) {
      Function<String, String> text =
          name ->
              attributes.containsKey(name) ? requireNonNull(attributes.get(name)).getValue() : "";
      String source = text.apply("graphics.sourceArrow");
      if (!source.isEmpty()) {
        // yEd names only the ends that have a shape.
        return of(
            source,
            text.apply("graphics.targetArrow").isEmpty()
                ? "none"
                : text.apply("graphics.targetArrow"));
      }
      String arrow = text.apply("graphics.arrow");
      boolean back =
          arrow.equals("first") || arrow.equals("both") || hasVisArrow(attributes, "from");
      return !back ? FORWARD : arrow.equals("both") || hasVisArrow(attributes, "to") ? BOTH : BACK;
    }

    /** vis.js takes "to, from", or an object with a flag or with options for each end. */
    private static boolean hasVisArrow(Map<String, Attribute> attributes, String end) {
      Attribute list = attributes.get("arrows");
      if (list != null) {
        return list.getValue().contains(end);
      }
      String name = "arrows." + end;
      Attribute flag = attributes.getOrDefault(name, attributes.get(name + ".enabled"));
      return flag != null
          ? flag.getValue().equals("true")
          : attributes.keySet().stream().anyMatch(key -> key.startsWith(name + "."));
    }

    private static boolean points(String shape) {
      return !NO_POINTER.matcher(Ascii.truncate(shape, 40, "")).matches();
    }
  }

  private final ParsedGraph parsed;
  private boolean sawForward;
  private @Nullable Example back;
  private @Nullable Example both;

  private record Example(int tail, int head, int line) {}

  public DrawnEdges(ParsedGraph parsed) {
    this.parsed = parsed;
  }

  /** Adds an edge that has no attributes. */
  public void addBare(int tail, int head, int line) {
    parsed.addEdge(tail, head, parsed.weights.absent(line), Attributes.NONE, line);
    sawForward |= tail != head;
  }

  /** Adds an edge whose attributes tell how it is drawn, and may declare it undirected. */
  public void addDescribed(
      int tail, int head, double weight, Map<String, Attribute> attributes, int line) {
    if (Attributes.isFalse(attributes.get("directed"))
        || Attributes.isTrue(attributes.get("undirected"))) {
      parsed.undirected("edge", line);
    }
    add(
        tail,
        head,
        attributes.isEmpty() ? Heads.FORWARD : Heads.of(attributes),
        weight,
        attributes,
        line);
  }

  public void add(int tail, int head, Heads heads, Map<String, Attribute> attributes, int line) {
    add(tail, head, heads, parsed.weights.of(attributes, line), attributes, line);
  }

  private void add(
      int tail, int head, Heads heads, double weight, Map<String, Attribute> attributes, int line) {
    boolean disagrees = tail != head && (heads == Heads.BACK || heads == Heads.BOTH);
    if (disagrees && Boolean.TRUE.equals(parsed.settings.asDrawn())) {
      if (heads == Heads.BOTH) {
        parsed.addEdge(
            tail,
            head,
            weight,
            pointing(new LinkedHashMap<>(attributes), attributes.get("arrowhead")),
            line);
      }
      parsed.addEdge(
          /* tail= */ head,
          /* head= */ tail,
          weight,
          pointing(Attributes.ofTurnedEdge(attributes), attributes.get("arrowtail")),
          line);
      return;
    }
    parsed.addEdge(tail, head, weight, attributes, line);
    sawForward |= heads == Heads.FORWARD && tail != head;
    if (disagrees && heads == Heads.BACK && back == null) {
      back = new Example(tail, head, line);
    } else if (disagrees && heads == Heads.BOTH && both == null) {
      both = new Example(tail, head, line);
    }
  }

  /**
   * The attributes of an edge that is drawn as it runs, so that it reads back the same either way.
   */
  private Map<String, Attribute> pointing(
      Map<String, Attribute> attributes, @Nullable Attribute shape) {
    if (parsed.hasDotLabels()) {
      attributes.keySet().removeAll(Set.of("dir", "arrowtail", "arrowhead"));
      if (shape != null) {
        attributes.put("arrowhead", shape);
      }
    }
    return parsed.attributes.freeze(attributes);
  }

  /** Turning all edges round changes no cycle, so arrowheads that all point back raise no doubt. */
  public void finish() {
    Example example = both != null ? both : sawForward ? back : null;
    if (example != null) {
      parsed.account.note(
          both != null ? Reason.TWO_HEADS : Reason.DRAWN_BACK,
          example.line(),
          quote(parsed.name(example.tail())) + " -> " + quote(parsed.name(example.head())));
    }
  }
}
