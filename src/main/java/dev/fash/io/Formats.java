package dev.fash.io;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells the format of a file from its name or its first characters. */
final class Formats {
  private static final Pattern XML =
      Pattern.compile(
          "\\s*+<(\\?xml|!--|!DOCTYPE|(\\w+:)?graphml[\\s>/]|(gexf|html|svg)[\\s>])",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern DOT_COMMENT = Pattern.compile("\\s*+(#|//).*+");
  private static final Pattern DOT =
      Pattern.compile(
          "\\s*+(/\\*[\\s*]|/\\*(?s:.*?)\\*/|(strict\\s++)?(di)?graph\\b"
              + "\\s*+(/[*/]|(\"[^\"]*+\"|[^\\s{\"]*+)\\s*+(/[*/]|\\{(?!['}]))|\\{)"
              + "|(strict\\s++)?digraph\\s*+\""
              + "|(strict\\s++)?digraph[\\s\"][^\\n{]*+\\{(?!'))",
          Pattern.CASE_INSENSITIVE);

  private Formats() {}

  static @Nullable GraphFormat ofName(String name) {
    String plain = name.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    return switch (plain.substring(Math.max(0, plain.lastIndexOf('.')))) {
      case ".dot", ".gv" -> GraphFormat.DOT;
      case ".graphml", ".graphmlz" -> GraphFormat.GRAPHML;
      case ".csv", ".tsv", ".edges", ".edgelist" -> GraphFormat.EDGES;
      default -> null;
    };
  }

  static GraphFormat ofContent(String head) {
    if (XML.matcher(head).lookingAt()) {
      return GraphFormat.GRAPHML;
    }
    int start = 0;
    Matcher comment = DOT_COMMENT.matcher(head);
    while (comment.region(start, head.length()).lookingAt()) {
      start = comment.end();
    }
    return DOT.matcher(head).region(start, head.length()).lookingAt()
        ? GraphFormat.DOT
        : GraphFormat.EDGES;
  }
}
