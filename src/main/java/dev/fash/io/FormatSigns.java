package dev.fash.io;

import dev.fash.internal.io.source.FileName;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells a format from the first characters of a file whose name does not. */
final class FormatSigns {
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

  /** An edge list may begin with a bracket too, as in "[a] [b]" and "{1,2} {3}". */
  private static final Pattern JSON =
      Pattern.compile(
          "\\s*+(\\{\\s*+(\"(?:[^\"\\\\]++|\\\\.){0,999}+\"\\s*+:|}\\s*+$)|[\\[{][ \\t]*+[\\r\\n]"
              + "|\\[\\s*+(\\{\\s*+[\"}]|\\[\\s*+[\"\\d][^]]*+]\\s*+(,\\s*+\\[|]\\s*+$)|(\"[^]]*+)?]\\s*+$))");

  private static final Pattern BRACKET = Pattern.compile("\\s*+((```|//).*+\\s*+)?[\\[{]");
  private static final Pattern GML =
      Pattern.compile(
          "(?i)(\\s*+(creator|version|comment)\\s++(\"[^\"]*+\"|[\\d.]++)){0,9}\\s*+graph\\s*+\\[(\\s|node|edge|directed|])");

  private FormatSigns() {}

  /** What is none of the others is taken for rows, whose reader refuses or doubts what is not. */
  static InputFormat formatOf(String head, String name) {
    if (XML.matcher(head).lookingAt()) {
      return InputFormat.GRAPHML;
    } else if ((FileName.of(name).kind() == FileName.Kind.JSON ? BRACKET : JSON)
        .matcher(head)
        .lookingAt()) {
      return InputFormat.JSON;
    }
    int start = 0;
    Matcher comment = DOT_COMMENT.matcher(head);
    while (comment.region(start, head.length()).lookingAt()) {
      start = comment.end();
    }
    if (GML.matcher(head).region(start, head.length()).lookingAt()) {
      return InputFormat.GML;
    }
    return DOT.matcher(head).region(start, head.length()).lookingAt()
        ? InputFormat.DOT
        : InputFormat.EDGES;
  }
}
