package dev.fash.internal.io.model;

import static dev.fash.internal.io.source.Diagnostics.quote;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import dev.fash.internal.io.source.Diagnostics;
import dev.fash.internal.io.source.Doubt;
import dev.fash.internal.io.source.Message;
import dev.fash.internal.io.source.PlainNames;
import dev.fash.internal.io.source.Remedy;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Doubts a name that seems to hold more than a name, such as a list or an arrow. */
final class OddNames {
  /** A longer name is no name with a little added, and its many parts would take long to try. */
  private static final int LONGEST_NAME = 1000;

  private static final Pattern ARROW = Pattern.compile("->|=>|<-|[\u2190\u2192\u2194]");
  private static final Pattern WRAPPED =
      Pattern.compile("(?s)[\\[({<'\"`\u2018\u201C](.+)[])}>'\"`\u2019\u201D]");
  private static final Pattern STRAY =
      Pattern.compile("^(\\.[/\\\\]|[-*+\u2022] |[\\[{,;]++)|[],;:./}]++$|\\e\\[[\\d;]*+m|\\*\\*");
  private static final Splitter ITEMS = Splitter.on(CharMatcher.anyOf(",;|&\n")).trimResults();

  private OddNames() {}

  static void check(ParsedGraph parsed, int vertex, Roles roles, Remedy format) {
    String name = parsed.name(vertex);
    boolean plain = PlainNames.has(name);
    if (name.length() > LONGEST_NAME || (plain && !name.contains("/") && !name.endsWith("."))) {
      return;
    }
    int line = parsed.lineOf(vertex);
    Message confirm = Message.of("if the name is as meant, use %s", format);
    Diagnostics diagnostics = parsed.diagnostics;
    if (isSyntax(name)) {
      diagnostics.doubt(
          Doubt.ODD_NAME,
          line,
          "a name looks like a rule or like attributes",
          quote(name),
          "write one edge a row; %s",
          confirm);
    } else if (!plain
        && ARROW.matcher(name).find()
        && (!parsed.quoted.get(vertex)
            || ARROW.splitAsStream(name).map(String::strip).anyMatch(roles::isVertex))) {
      diagnostics.doubt(
          Doubt.ODD_NAME,
          line,
          "a name holds an arrow",
          quote(name),
          "write all edges alike; %s",
          confirm);
    } else if (!plain && isList(name, roles)) {
      diagnostics.doubt(
          Doubt.ODD_NAME,
          line,
          "a name is a list of other vertices",
          quote(name),
          "write one edge a row, or for rows of a vertex and its targets use %s; %s",
          Remedy.ADJACENCY,
          confirm);
    } else {
      Optional<String> other = plainer(name, roles);
      if (other.isPresent()) {
        diagnostics.doubt(
            Doubt.SIMILAR_NAMES,
            line,
            "a name is another vertex with a path or punctuation on it",
            quote(name) + " and " + quote(other.get()),
            "spell them alike; %s",
            confirm);
      }
    }
  }

  /** The rule of a table, or networkx's attributes out of their place. */
  private static boolean isSyntax(String name) {
    return (name.startsWith("---") && CharMatcher.is('-').matchesAllOf(name))
        || name.equals("{}")
        || name.startsWith("{'");
  }

  /** Spaces are common in names, so between those every part must be a vertex. */
  private static boolean isList(String name, Roles roles) {
    List<String> items = ITEMS.omitEmptyStrings().splitToList(unwrapped(name));
    List<String> words = Splitter.on(CharMatcher.whitespace()).omitEmptyStrings().splitToList(name);
    return items.size() > 1
        ? items.stream().map(OddNames::unwrapped).anyMatch(roles::isVertex)
        : words.size() > 1 && words.stream().allMatch(roles::isVertex);
  }

  private static String unwrapped(String name) {
    Matcher wrapped = WRAPPED.matcher(name);
    return wrapped.matches() ? wrapped.group(1).strip() : name;
  }

  /** The vertex that this name is with something added. */
  private static Optional<String> plainer(String name, Roles roles) {
    Optional<String> bare =
        Stream.of(
                unwrapped(name),
                unwrapped(unwrapped(name)),
                STRAY.matcher(name).replaceAll(""),
                name.replace('\\', '/'))
            .filter(other -> !other.equals(name) && roles.isVertex(other))
            .findFirst();
    // Many a sound graph has both "util" and "src/util". It is suspect only if a path breaks off at
    // the long name, and would go on from the short one.
    if (bare.isPresent() || roles.isSource(name) == roles.isTarget(name)) {
      return bare;
    }
    return pieces(name)
        .filter(roles.isSource(name) ? roles::isTarget : roles::isSource)
        .findFirst();
  }

  /** What is left of a name without a path or tag before it, or a note or version after it. */
  private static Stream<String> pieces(String name) {
    Stream.Builder<String> pieces = Stream.builder();
    for (int i = 0; i < name.length(); i++) {
      if ("/\\:)]".indexOf(name.charAt(i)) >= 0) {
        pieces.add(name.substring(i + 1).strip());
      }
      if ("([{:@#".indexOf(name.charAt(i)) >= 0) {
        pieces.add(name.substring(0, i).strip());
      }
    }
    return pieces.build();
  }
}
