package dev.fash.internal.io.dot;

import dev.fash.internal.io.source.Diagnostics;
import dev.fash.internal.io.source.InputException;
import dev.fash.internal.io.source.SourceText;
import java.io.IOException;
import java.io.StringReader;

/** Finds the encoding that a DOT file declares, before the file is decoded. */
public final class DotCharset {
  private DotCharset() {}

  /** The {@code charset} of the graph itself, and not of a subgraph, node or edge; else empty. */
  public static String declaredIn(String head) throws IOException {
    if (!head.contains("charset")) {
      return "";
    }
    try {
      DotLexer lexer = new DotLexer(new SourceText(new StringReader(head), new Diagnostics(null)));
      int depth = 0;
      boolean inList = false;
      // Whether the last token outside an attribute list was the keyword "graph".
      boolean afterGraph = false;
      while (lexer.kind() != DotLexer.Kind.END) {
        DotLexer.Kind kind = lexer.kind();
        boolean charset =
            depth == 1 && (!inList || afterGraph) && lexer.isId() && lexer.text().equals("charset");
        switch (kind) {
          case OPEN_BRACKET, CLOSE_BRACKET -> inList = kind == DotLexer.Kind.OPEN_BRACKET;
          default -> afterGraph = inList ? afterGraph : kind == DotLexer.Kind.GRAPH;
        }
        depth += kind == DotLexer.Kind.OPEN_BRACE ? 1 : kind == DotLexer.Kind.CLOSE_BRACE ? -1 : 0;
        lexer.advance();
        if (charset && lexer.accept(DotLexer.Kind.EQUALS) && lexer.isId()) {
          return lexer.text();
        }
      }
    } catch (InputException expected) {
      // The head may end inside a token. The parser reports real faults.
    }
    return "";
  }
}
