package dev.fash.internal.io.model;

import static dev.fash.internal.io.source.Diagnostics.quote;

import com.google.common.base.CharMatcher;
import dev.fash.internal.io.source.Doubt;
import dev.fash.internal.io.source.Remedy;
import dev.fash.internal.text.TerminalText;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Points out ids that look alike. They are distinct vertices, which may be hiding a cycle. */
public final class SimilarNames {
  private static final CharMatcher INVISIBLE = CharMatcher.anyOf("\u00AD\u200B\u2060\uFEFF");

  private static final String DIFFERENT =
      "names that differ only in case, spacing or Unicode form are different vertices";

  private SimilarNames() {}

  /**
   * Letter case counts as a likely slip, and any slip as a doubt, only in lists that people type.
   */
  public static void report(ParsedGraph parsed) {
    Map<String, String> changed = new HashMap<>();
    for (int v : parsed.suspectNames()) {
      String name = parsed.name(v);
      String plain =
          TerminalText.isPrintableAscii(name)
              ? name.strip()
              : INVISIBLE.removeFrom(Normalizer.normalize(name, Normalizer.Form.NFKC)).strip();
      plain = parsed.typed ? plain.toLowerCase(Locale.ROOT) : plain;
      if (!plain.equals(name)) {
        String other = parsed.find(plain) >= 0 ? plain : changed.putIfAbsent(plain, name);
        if (other != null) {
          String example = quote(other) + " and " + quote(name);
          if (parsed.typed && !parsed.diagnostics.isSettled(Doubt.SIMILAR_NAMES)) {
            parsed.diagnostics.doubt(
                Doubt.SIMILAR_NAMES,
                parsed.lineOf(v),
                DIFFERENT,
                example,
                "spell them alike, or confirm them with %s",
                Remedy.FORMAT);
          } else {
            parsed.diagnostics.notice(parsed.lineOf(v), DIFFERENT, example);
          }
        }
      }
    }
  }
}
