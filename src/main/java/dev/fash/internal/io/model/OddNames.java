package dev.fash.internal.io.model;

import static dev.fash.internal.io.source.Diagnostics.quote;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import dev.fash.internal.io.source.Diagnostics;
import dev.fash.internal.io.source.Doubt;
import dev.fash.internal.io.source.PlainNames;
import dev.fash.internal.io.source.Remedy;
import java.util.List;
import java.util.regex.Pattern;

/** Doubts a name that seems to hold more than a name, such as a list or an arrow. */
final class OddNames {

  private static final Pattern ARROW = Pattern.compile("->|=>|<-|[\u2190\u2192\u2194]");

  private static final Splitter ITEMS = Splitter.on(CharMatcher.anyOf(",;|&\n")).trimResults();

  private OddNames() {}

  static void check(ParsedGraph parsed, int vertex, Roles roles) {
    String name = parsed.name(vertex);
    if (name.length() > SimilarNames.LONGEST_NAME || PlainNames.has(name)) {
      return;
    }
    int line = parsed.lineOf(vertex);

    Diagnostics diagnostics = parsed.diagnostics;
    if (isSyntax(name)) {
      diagnostics.doubt(
          Doubt.ODD_NAME,
          line,
          "a name looks like a rule or like attributes",
          quote(name),
          "write one edge a row");
    } else if (ARROW.matcher(name).find()
        && (!parsed.quoted.get(vertex)
            || ARROW.splitAsStream(name).map(String::strip).anyMatch(roles::isVertex))) {
      diagnostics.doubt(
          Doubt.ODD_NAME, line, "a name holds an arrow", quote(name), "write all edges alike");
    } else if (isList(name, roles)) {
      diagnostics.doubt(
          Doubt.ODD_NAME,
          line,
          "a name is a list of other vertices",
          quote(name),
          "write one edge a row, or for rows of a vertex and its targets use %s",
          Remedy.ADJACENCY);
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
    List<String> items = ITEMS.omitEmptyStrings().splitToList(Spellings.unbracketed(name));
    List<String> words = Splitter.on(CharMatcher.whitespace()).omitEmptyStrings().splitToList(name);
    return items.size() > 1
        ? items.stream().map(Spellings::unbracketed).anyMatch(roles::isVertex)
        : words.size() > 1 && words.stream().allMatch(roles::isVertex);
  }
}
