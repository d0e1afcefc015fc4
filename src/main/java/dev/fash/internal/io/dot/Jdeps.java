package dev.fash.internal.io.dot;

import static dev.fash.internal.io.source.Diagnostics.quote;
import static java.util.Objects.requireNonNullElse;

import dev.fash.internal.collect.AsciiSet;
import dev.fash.internal.io.model.ParsedGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Mends the output of jdeps, which writes {@code "p" -> "q (x.jar)"} and {@code "q" -> "p
 * (x.jar)"}. As written, no target is ever a source and no cycle shows, so the suffixes are
 * dropped. An edge that becomes a self-loop only by that, such as {@code "p" -> "p (x.jar)"}, is
 * dropped too.
 */
final class Jdeps {
  private static final Pattern TARGET = Pattern.compile("([^\\s()]++) \\((.+)\\)");
  private static final Pattern ARCHIVE =
      Pattern.compile(
          ".+\\.(jar|jmod|class|war)|(java|jdk)\\.[a-z.]+|not found|JDK (removed )?internal API.*");

  /** Names of only these have no suffix, and need not be made into strings to see that. */
  private static final AsciiSet NO_BRACKET = new AsciiSet("0-9A-Za-z_$.");

  private Jdeps() {}

  /**
   * Drops the suffixes if the file is plainly from jdeps. That is so if the graph has a name but no
   * attributes or clusters, no source has a suffix, and the graph's name or a suffix is one that
   * jdeps writes. Targets without a suffix may occur, since the summaries of jdeps have them.
   */
  static void dropSuffixes(ParsedGraph parsed) {
    if (!parsed.clusters.isEmpty()
        || !parsed.graphAttributes.isEmpty()
        || parsed.graphName.isEmpty()) {
      return;
    }
    if (Arrays.stream(parsed.names().notSpeltWith(NO_BRACKET))
        .noneMatch(v -> parsed.name(v).endsWith(")"))) {
      return;
    }
    BitSet sources = new BitSet();
    for (int e = 0; e < parsed.edgeCount(); e++) {
      if (!parsed.edgeAttributes(e).isEmpty()) {
        return;
      }
      sources.set(parsed.tail(e));
    }
    List<String> names = new ArrayList<>();
    String example = null;
    boolean evident =
        parsed.graphName.equals("summary") || ARCHIVE.matcher(parsed.graphName).matches();
    for (int v = 0; v < parsed.vertexCount(); v++) {
      String name = parsed.name(v);
      Matcher target = name.endsWith(")") ? TARGET.matcher(name) : null;
      boolean suffixed = target != null && target.matches();
      if (!parsed.vertexAttributes(v).isEmpty() || (suffixed && sources.get(v))) {
        return;
      } else if (target != null && suffixed) {
        example = requireNonNullElse(example, name);
        evident |=
            ARCHIVE.matcher(target.group(2)).matches() || target.group(2).equals(parsed.graphName);
        name = target.group(1);
      }
      names.add(name);
    }
    if (example != null && evident) {
      parsed.rename(names);
      parsed.diagnostics.notice(
          0,
          "this is jdeps output, so the suffix was dropped from targets such as " + quote(example));
    }
  }
}
