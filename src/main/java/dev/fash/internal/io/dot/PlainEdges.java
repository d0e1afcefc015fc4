package dev.fash.internal.io.dot;

import dev.fash.internal.collect.NameTable;
import dev.fash.internal.io.model.Attributes;
import dev.fash.internal.io.model.Mentions;
import dev.fash.internal.io.model.ParsedGraph;
import dev.fash.internal.io.source.Limits;
import dev.fash.internal.io.source.SourceText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jgrapht.nio.Attribute;
import org.jspecify.annotations.Nullable;

/**
 * The fast path through a large DOT file. Simple statements on one line, such as {@code a -> "b"
 * [weight=2];}, are read directly from the buffer, without going through the lexer. A statement is
 * taken only if a name follows it, which shows that it has ended. Anything else is left to {@link
 * DotParser}. Both must make the same edge of a simple statement.
 */
final class PlainEdges implements SourceText.Scanner {
  private static final int NONE = -1;

  /** So many lists of attributes are remembered as they were written. */
  private static final int MOST_REMEMBERED = 4096;

  /** No list this short can exceed the limit on attributes. */
  private static final int LONGEST_LIST = Limits.ATTRIBUTES;

  /** What the parser does with some statements, whose ends have been looked up. */
  interface Sink {
    /** The mentions are the first head, the second tail, the second head, and so on. */
    void add(int firstTail, Mentions ends, List<Map<String, Attribute>> written);
  }

  private final DotLexer lexer;
  private final ParsedGraph parsed;
  private final Sink sink;
  private final List<Map<String, Attribute>> lists = new ArrayList<>();
  private final Mentions ends = new Mentions();
  private final List<Map<String, Attribute>> written = new ArrayList<>();
  private NameTable listTexts = new NameTable();

  /** Where the next statement begins in the buffer. The first begins with the lexer's token. */
  private int tail;

  private int firstLine;
  private int line;

  PlainEdges(DotLexer lexer, ParsedGraph parsed, Sink sink) {
    this.lexer = lexer;
    this.parsed = parsed;
    this.sink = sink;
  }

  /**
   * Starts after the lexer's token, which begins a statement, and leaves the lexer at another such.
   */
  @Override
  public int scan(char[] text, int from, int to) {
    ends.clear();
    written.clear();
    firstLine = lexer.line();
    line = firstLine;
    int end = findStatements(text, from, to);
    if (end > from) {
      int first = parsed.vertex(lexer.text(), lexer.line());
      ends.lookUp(text, parsed);
      sink.add(first, ends, written);
      int quote = quoteAt(text, tail);
      lexer.replaceToken(quote == 1, text, tail + quote, end - quote, line);
    }
    return end;
  }

  @Override
  public int linesIn(char[] text, int from, int end) {
    return line - firstLine;
  }

  private int findStatements(char[] text, int from, int to) {
    int at = from;
    for (int end = statement(text, at, to); end > at; end = statement(text, at, to)) {
      at = end;
    }
    return at;
  }

  /**
   * Notes the statement whose first name ends at {@code tailEnd}, and returns where the next one's
   * does.
   */
  private int statement(char[] text, int tailEnd, int to) {
    int arrow = skipSpaces(text, tailEnd, to);
    if (arrow + 2 >= to || text[arrow] != '-' || text[arrow + 1] != '>') {
      return tailEnd;
    }
    int head = skipSpaces(text, arrow + 2, to);
    int headEnd = idEnd(text, head, to);
    int end = headEnd == NONE ? to : skipSpaces(text, headEnd, to);
    Map<String, Attribute> list = Attributes.NONE;
    if (end < to && text[end] == '[') {
      int open = end;
      end = listEnd(text, open, to);
      list = end == to ? null : listOf(text, open, end);
    }
    int nextLine = line;
    for (;
        end < to
            && (text[end] == ' ' || text[end] == '\t' || text[end] == ';' || text[end] == '\n');
        end++) {
      nextLine += text[end] == '\n' ? 1 : 0;
    }
    int nextEnd = idEnd(text, end, to);
    if (nextEnd == NONE || list == null) {
      return tailEnd;
    }
    if (!written.isEmpty()) {
      mention(text, tail, tailEnd);
    }
    mention(text, head, headEnd);
    written.add(list);
    tail = end;
    line = nextLine;
    return nextEnd;
  }

  private void mention(char[] text, int from, int to) {
    int quote = quoteAt(text, from);
    ends.add(from + quote, to - quote, line);
  }

  /**
   * The end of a word that is no keyword, a number, or a quoted string without escapes; or NONE.
   */
  private static int idEnd(char[] text, int from, int to) {
    if (from >= to) {
      return NONE;
    }
    int at = from + 1;
    if (text[from] == '"') {
      while (at < to && text[at] != '"' && text[at] != '\\' && text[at] != '\n') {
        at++;
      }
      return at < to && text[at] == '"' ? at + 1 : NONE;
    } else if (DotLexer.isDigit(text[from])) {
      at = digitsEnd(text, at, to);
      at = at < to && text[at] == '.' ? digitsEnd(text, at + 1, to) : at;
      // A number that runs into a name is left to the lexer, which gives a notice about it.
      return at + 1 < to
              && !DotLexer.isLetter(text[at])
              && text[at] != '.'
              && (text[at] != '-' || text[at + 1] == '>')
          ? at
          : NONE;
    }
    at = DotLexer.asciiWordEnd(text, from, to);
    return at > from
            && at < to
            && text[at] < 0x80
            && DotLexer.kindOfWord(text, from, at) == DotLexer.Kind.NAME
        ? at
        : NONE;
  }

  /** After the first closing bracket, which may lie in a string; or {@code to}. */
  private static int listEnd(char[] text, int open, int to) {
    for (int at = open; at < Math.min(to, open + LONGEST_LIST); at++) {
      if (text[at] == ']') {
        return at + 1;
      }
    }
    return to;
  }

  private @Nullable Map<String, Attribute> listOf(char[] text, int from, int to) {
    int known = listTexts.find(text, from, to);
    if (known != NameTable.ABSENT) {
      return lists.get(known);
    }
    Map<String, Attribute> written = new LinkedHashMap<>();
    for (int at = skipSpaces(text, from + 1, to); at < to - 1; ) {
      int nameEnd = idEnd(text, at, to);
      int equals = nameEnd == NONE ? to : skipSpaces(text, nameEnd, to);
      int value = equals < to && text[equals] == '=' ? skipSpaces(text, equals + 1, to) : to;
      // A number needs two characters after it, and the one after the list is there.
      int valueEnd = idEnd(text, value, to + 1);
      if (value == to || valueEnd == NONE || valueEnd >= to) {
        return null;
      }
      written.put(unquoted(text, at, nameEnd), Attributes.text(unquoted(text, value, valueEnd)));
      at = skipSpaces(text, valueEnd, to);
      at = text[at] == ',' ? skipSpaces(text, at + 1, to) : at;
    }
    if (lists.size() == MOST_REMEMBERED) {
      lists.clear();
      listTexts = new NameTable();
    }
    lists.add(parsed.attributes.freeze(written));
    return lists.get(listTexts.intern(text, from, to));
  }

  private static String unquoted(char[] text, int from, int to) {
    int quote = quoteAt(text, from);
    return new String(text, from + quote, to - from - 2 * quote);
  }

  private static int quoteAt(char[] text, int at) {
    return text[at] == '"' ? 1 : 0;
  }

  private static int digitsEnd(char[] text, int from, int to) {
    int at = from;
    while (at < to && DotLexer.isDigit(text[at])) {
      at++;
    }
    return at;
  }

  private static int skipSpaces(char[] text, int from, int to) {
    int at = from;
    while (at < to && (text[at] == ' ' || text[at] == '\t')) {
      at++;
    }
    return at;
  }
}
