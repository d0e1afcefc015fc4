package dev.fash.internal.io.classes;

import com.google.common.collect.ForwardingMap;
import com.google.common.collect.ImmutableMap;
import dev.fash.internal.io.model.Attributes;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jgrapht.nio.Attribute;

/**
 * One use of a class by another, and as a map the attributes of its edge. Few are ever shown, so
 * they are worded only then.
 */
public final class Reference extends ForwardingMap<String, Attribute>
    implements Comparable<Reference> {
  private static final Comparator<Reference> ORDER =
      Comparator.<Reference>comparingInt(r -> r.line)
          .thenComparing(r -> r.member)
          .thenComparing(r -> r.verb)
          .thenComparing(r -> r.used);

  private static final Pattern ARRAY = Pattern.compile("(\\[++)(?:L([^;]++);|([BCDFIJSZ]))");
  private static final List<String> PRIMITIVES =
      List.of("byte", "char", "double", "float", "int", "long", "short", "boolean");
  private static final Pattern PACKAGE =
      Pattern.compile("(?<![\\p{L}\\p{N}_$.])(?:\\p{Ll}[\\p{L}\\p{N}_]*+\\.)++(?=\\p{Lu})");

  private final String file;

  /** Zero for what bytecode has no line for, such as a field or a superclass. */
  private final int line;

  private final String member;
  private final String verb;
  private final String used;

  Reference(String file, int line, String member, String verb, String used) {
    this.file = file;
    this.line = line;
    this.member = member;
    this.verb = verb;
    this.used = used;
  }

  boolean hasLine() {
    return line > 0;
  }

  /** As in {@code B.java:7: B.c() calls E.f()}. */
  public String describe() {
    Map<String, Attribute> parts = delegate();
    return parts.get("location") + ": " + parts.get("member") + " " + parts.get("use");
  }

  @Override
  protected Map<String, Attribute> delegate() {
    return ImmutableMap.of(
        "location", Attributes.text(hasLine() ? file + ":" + line : file),
        "member", Attributes.text(shorten(member)),
        "use", Attributes.text(verb + " " + shorten(used)));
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
  public int compareTo(Reference other) {
    return ORDER.compare(this, other);
  }
}
