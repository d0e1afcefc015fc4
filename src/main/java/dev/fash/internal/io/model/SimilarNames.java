package dev.fash.internal.io.model;

import com.google.common.base.CharMatcher;
import dev.fash.internal.io.source.Diagnostics;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Points out ids that look alike. They are distinct vertices, which may be hiding a cycle. */
public final class SimilarNames {
  private static final CharMatcher INVISIBLE = CharMatcher.anyOf("\u00AD\u200B\u2060\uFEFF");

  private SimilarNames() {}

  /** Letter case counts as a likely slip only where people type or edit the names. */
  public static void report(ParsedGraph parsed, boolean ignoreCase) {
    Map<String, String> changed = new HashMap<>();
    for (int v = 0; v < parsed.vertexCount(); v++) {
      String name = parsed.name(v);
      String plain =
          CharMatcher.ascii().matchesAllOf(name)
              ? name.strip()
              : INVISIBLE.removeFrom(Normalizer.normalize(name, Normalizer.Form.NFKC)).strip();
      plain = ignoreCase ? plain.toLowerCase(Locale.ROOT) : plain;
      if (!plain.equals(name)) {
        String other = parsed.hasVertex(plain) ? plain : changed.putIfAbsent(plain, name);
        if (other != null) {
          parsed.diagnostics.notice(
              0,
              "names that differ only in case, spacing or Unicode form are different vertices",
              Diagnostics.quote(other) + " and " + Diagnostics.quote(name));
        }
      }
    }
  }
}
