package dev.fash.archunit;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where and how one class uses another, as ArchUnit tells it. Few are ever shown, so they are
 * worded only then.
 *
 * @param line zero for what bytecode has no line for, such as a field or a superclass
 */
record ArchUnitUse(String file, int line, String member, String verb, String used)
    implements Comparable<ArchUnitUse> {
  private static final Comparator<ArchUnitUse> ORDER =
      Comparator.<ArchUnitUse>comparingInt(r -> r.line)
          .thenComparing(r -> r.member)
          .thenComparing(r -> r.verb)
          .thenComparing(r -> r.used);

  private static final Pattern ARRAY = Pattern.compile("(\\[++)(?:L([^;]++);|([BCDFIJSZ]))");
  private static final List<String> PRIMITIVES =
      List.of("byte", "char", "double", "float", "int", "long", "short", "boolean");
  private static final Pattern PACKAGE =
      Pattern.compile("(?<![\\p{L}\\p{N}_$.])(?:\\p{Ll}[\\p{L}\\p{N}_]*+\\.)++(?=\\p{Lu})");

  boolean hasLine() {
    return line > 0;
  }

  /** As in {@code B.java:7: B.c() calls E.f()}. */
  String describe() {
    return file
        + (hasLine() ? ":" + line : "")
        + ": "
        + String.join(" ", shorten(member), verb, shorten(used));
  }

  /** Types as the source has them: without packages, and with {@code int[]} for {@code [I}. */
  private static String shorten(String text) {
    String plain =
        ARRAY
            .matcher(text)
            .replaceAll(
                array ->
                    Matcher.quoteReplacement(
                        (array.group(2) != null
                                ? array.group(2)
                                : PRIMITIVES.get("BCDFIJSZ".indexOf(array.group(3))))
                            + "[]".repeat(array.group(1).length())));
    return PACKAGE.matcher(plain).replaceAll("");
  }

  @Override
  public int compareTo(ArchUnitUse other) {
    return ORDER.compare(this, other);
  }
}
