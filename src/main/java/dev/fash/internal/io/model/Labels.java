package dev.fash.internal.io.model;

import com.google.common.base.CharMatcher;
import dev.fash.internal.io.source.Limits;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.StringEscapeUtils;
import org.jgrapht.nio.Attribute;
import org.jgrapht.nio.AttributeType;

/**
 * Turns label attributes into plain text, and chooses the names that people see.
 *
 * <p>A vertex is shown by its label only if its id is <i>opaque</i>, which means that it says
 * nothing to people: {@code 12}, {@code n12}, {@code node12}, {@code 0x55e8} or a hash. If that
 * label could be confused with the name of another vertex, it is shown as {@code label (id)}.
 */
public final class Labels {
  private static final Pattern OPAQUE =
      Pattern.compile(
          "(?i)(n|v|node|vertex|id)?[ _-]?\\d+(::[n\\d:]+)?|(node|n)?_?0x\\p{XDigit}+"
              + "|(?=.*\\d)[\\p{XDigit}-]{12,}");
  private static final Pattern DOT_ESCAPE = Pattern.compile("(?s)\\\\(.)");
  private static final Pattern BREAKING_TAG = Pattern.compile("(?i)<(br|/td)[^<>]*+>");
  private static final Pattern TAG = Pattern.compile("<[^<>]*+>");
  private static final Pattern ENTITY =
      Pattern.compile("&(#\\d{1,6}|#[xX]\\p{XDigit}{1,5}|\\w{2,8});");

  private static final Pattern ENTITY_START = Pattern.compile("&(?=#?\\w*+;)");

  /** The attribute in which JGraphT's {@code GraphMLExporter} writes the label of a vertex. */
  public static final String EXPORTED = "VertexLabel";

  private Labels() {}

  /** The label of a vertex: its {@linkplain #ordinary ordinary} one, or else JGraphT's. */
  public static Optional<String> of(
      String id, Map<String, Attribute> attributes, boolean dotLabels, String graphName) {
    Optional<String> label = ordinary(id, attributes, dotLabels, graphName);
    Attribute exported = label.isPresent() ? null : attributes.get(EXPORTED);
    return exported == null || exported.getValue().isBlank()
        ? label
        : Optional.of(exported.getValue().strip());
  }

  /**
   * Whether a vertex has only JGraphT's label. Releases up to 0.3.0 called such a vertex by its id,
   * and so do the patterns and baselines that were written for them.
   */
  public static boolean isExported(
      String id, Map<String, Attribute> attributes, boolean dotLabels, String graphName) {
    return attributes.containsKey(EXPORTED)
        && ordinary(id, attributes, dotLabels, graphName).isEmpty();
  }

  /** The attribute {@code label}, or else {@code name}. */
  public static Optional<String> ordinary(
      String id, Map<String, Attribute> attributes, boolean dotLabels, String graphName) {
    Attribute label = Attributes.find(attributes, "label");
    String text = label == null ? "" : label.getValue();
    if (label != null && dotLabels) {
      text = text.equals("\\N") ? "" : ofDot(label, id, graphName);
    }
    Attribute name = text.isBlank() ? Attributes.find(attributes, "name") : null;
    text = name == null ? text : name.getValue();
    return text.isBlank() ? Optional.empty() : Optional.of(text.strip());
  }

  /** The text that Graphviz would draw. */
  public static String ofDot(Attribute label, String id, String graphName) {
    String text = label.getValue();
    if (label.getType() == AttributeType.HTML) {
      text = TAG.matcher(BREAKING_TAG.matcher(text).replaceAll(" ")).replaceAll("");
      text = CharMatcher.whitespace().trimAndCollapseFrom(text, ' ');
    } else {
      // Each escape may insert a name, so a long label and a long name would multiply.
      boolean fits =
          (long) text.length() * (id.length() + graphName.length()) <= Limits.TOKEN_LENGTH;
      text =
          DOT_ESCAPE
              .matcher(text)
              .replaceAll(
                  escape ->
                      Matcher.quoteReplacement(
                          switch (escape.group(1)) {
                            case "N" -> fits ? id : "...";
                            case "G" -> fits ? graphName : "...";
                            case "n", "l", "r" -> "\n";
                            default -> escape.group(1);
                          }));
    }
    return withoutEntities(text);
  }

  /** A label that Graphviz draws as this very text. */
  public static String toDot(String text) {
    return ENTITY_START.matcher(text.replace("\\", "\\\\")).replaceAll("&amp;");
  }

  /** Decodes the character entities of HTML, which DOT and GML use. */
  public static String withoutEntities(String text) {
    return ENTITY
        .matcher(text)
        .replaceAll(
            entity -> Matcher.quoteReplacement(StringEscapeUtils.unescapeHtml4(entity.group())));
  }

  /** Whether an id says nothing to people, who then see the label instead. */
  public static boolean isOpaque(String id) {
    return OPAQUE.matcher(id).matches();
  }

  /**
   * Display names for the vertices that are not shown by their ids.
   *
   * <p>An {@linkplain #isExported exported} label yields to all other names, and also to the ids
   * that are not shown. JGraphT numbers from 1, so in a graph of the integers from 0, the vertex
   * with the id 2 has the label 1. It is shown as {@code 1 (2)}, and {@code 1} remains an id.
   */
  public static Map<String, String> displayNames(
      Set<String> ids, Function<String, Optional<String>> labels, Predicate<String> isExported) {
    Map<String, String> shown = new LinkedHashMap<>();
    Map<String, String> exported = new LinkedHashMap<>();
    for (String id : ids) {
      Optional<String> label = labels.apply(id);
      if (label.isPresent() && !label.get().equals(id) && isOpaque(id)) {
        (isExported.test(id) ? exported : shown)
            .put(id, CharMatcher.breakingWhitespace().collapseFrom(label.get(), ' '));
      }
    }
    Set<String> taken = new HashSet<>();
    tellApart(shown, name -> ids.contains(name) && !shown.containsKey(name), taken);
    tellApart(exported, ids::contains, taken);
    shown.putAll(exported);
    return shown;
  }

  /** Puts the id after each label that is repeated, reserved or taken. */
  private static void tellApart(
      Map<String, String> labels, Predicate<String> isReserved, Set<String> taken) {
    Map<String, Integer> uses = new HashMap<>();
    labels.values().forEach(label -> uses.merge(label, 1, Integer::sum));
    labels.replaceAll(
        (id, label) -> {
          String name = uses.getOrDefault(label, 0) > 1 ? label + " (" + id + ")" : label;
          while (isReserved.test(name) || !taken.add(name)) {
            name += " (" + id + ")";
          }
          return name;
        });
  }
}
