package dev.fash.io;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Mends the output of jdeps, which writes {@code "p" -> "q (x.jar)"} and {@code "q" -> "p
 * (x.jar)"}, so that no target is ever a source and no cycle shows.
 */
final class Jdeps {
  private static final Pattern TARGET = Pattern.compile("([^\\s()]++) \\((.+)\\)");
  private static final Pattern ARCHIVE =
      Pattern.compile(
          ".+\\.(jar|jmod|class|war)|(java|jdk)\\.[a-z.]+|not found|JDK (removed )?internal API.*");

  private Jdeps() {}

  /**
   * A file is plainly from jdeps if it holds nothing but edges, no source has a suffix, and the
   * suffixes or the graph's name are those of jdeps. Only its summaries have targets without one.
   */
  static void dropSuffixes(Draft draft) {
    if (!draft.clusters.isEmpty()
        || !draft.graphAttributes.isEmpty()
        || draft.graphName.isEmpty()) {
      return;
    }
    BitSet sources = new BitSet();
    for (int e = 0; e < draft.edgeCount(); e++) {
      if (!draft.edgeAttributes(e).isEmpty()) {
        return;
      }
      sources.set(draft.tail(e));
    }
    List<String> names = new ArrayList<>();
    String example = null;
    boolean evident =
        draft.graphName.equals("summary") || ARCHIVE.matcher(draft.graphName).matches();
    for (int v = 0; v < draft.vertexCount(); v++) {
      String name = draft.name(v);
      Matcher target = name.endsWith(")") ? TARGET.matcher(name) : null;
      boolean suffixed = target != null && target.matches();
      if (!draft.vertexAttributes(v).isEmpty() || (suffixed && sources.get(v))) {
        return;
      } else if (target != null && suffixed) {
        example = requireNonNullElse(example, name);
        evident |=
            ARCHIVE.matcher(target.group(2)).matches() || target.group(2).equals(draft.graphName);
        name = target.group(1);
      }
      names.add(name);
    }
    if (example != null && evident) {
      draft.rename(names);
      draft.diagnostics.notice(
          0,
          "this is jdeps output, so the suffix was dropped from targets such as "
              + Diagnostics.quote(example));
    }
  }
}
