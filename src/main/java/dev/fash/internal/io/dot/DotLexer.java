package dev.fash.internal.io.dot;

import static dev.fash.internal.io.source.Diagnostics.quote;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableList;
import dev.fash.internal.io.source.InputException;
import dev.fash.internal.io.source.SourceText;
import java.io.IOException;
import java.nio.CharBuffer;
import java.util.Arrays;

/**
 * Splits DOT into tokens as Graphviz does. The fields describe the one token that is current.
 *
 * <p>Unlike Graphviz, it takes a number with an exponent as the value of an attribute, since igraph
 * writes {@code weight=1e-05} without quotes.
 */
final class DotLexer {
  /** The kinds of token. */
  enum Kind {
    NAME,
    QUOTED,
    HTML,
    STRICT,
    GRAPH,
    DIGRAPH,
    SUBGRAPH,
    NODE,
    EDGE,
    ARROW,
    DASHES,
    OPEN_BRACE,
    CLOSE_BRACE,
    OPEN_BRACKET,
    CLOSE_BRACKET,
    EQUALS,
    COLON,
    COMMA,
    SEMICOLON,
    PLUS,
    OTHER,
    END
  }

  private static final ImmutableList<Kind> KEYWORDS =
      ImmutableList.of(Kind.STRICT, Kind.GRAPH, Kind.DIGRAPH, Kind.SUBGRAPH, Kind.NODE, Kind.EDGE);

  private final SourceText in;
  private char[] token = new char[64];
  private int length;

  /** Takes the rest of an ASCII word. */
  private final SourceText.Scanner wordRun =
      (text, from, to) -> append(text, from, asciiWordEnd(text, from, to));

  /** Takes what is plain in a quoted string. */
  private final SourceText.Scanner quotedRun =
      (text, from, to) -> {
        int end = from;
        while (end < to && text[end] != '"' && text[end] != '\\') {
          end++;
        }
        return append(text, from, end);
      };

  private Kind kind = Kind.END;
  private int line;
  private int lastLine;
  private boolean inBrackets;

  DotLexer(SourceText in) throws IOException {
    this.in = in;
    advance();
  }

  Kind kind() {
    return kind;
  }

  String text() {
    return new String(token, 0, length);
  }

  /** If the token is a name, lets a scanner read on. That ends by {@link #replaceToken}. */
  void offer(SourceText.Scanner scanner) throws IOException {
    boolean going = kind == Kind.NAME || kind == Kind.QUOTED;
    while (going && line == in.line()) {
      going = in.offer(scanner) > 0;
    }
  }

  /** Makes a name that a scanner has read the current token. */
  void replaceToken(boolean quoted, char[] text, int from, int to, int newLine) {
    kind = quoted ? Kind.QUOTED : Kind.NAME;
    line = newLine;
    length = 0;
    append(text, from, to);
  }

  int line() {
    return line;
  }

  /** The line of the token before the current one. */
  int lastLine() {
    return lastLine;
  }

  boolean isId() {
    return kind == Kind.NAME || kind == Kind.QUOTED || kind == Kind.HTML;
  }

  boolean accept(Kind expected) throws IOException {
    boolean found = kind == expected;
    if (found) {
      advance();
    }
    return found;
  }

  void expect(Kind expected, String what) throws IOException {
    if (!accept(expected)) {
      throw unexpected(what);
    }
  }

  /** Consumes a name, joining quoted strings that have a plus between them. */
  String id(String what) throws IOException {
    if (!isId()) {
      throw unexpected(what);
    }
    boolean quoted = kind != Kind.NAME;
    String first = text();
    advance();
    if (!quoted || kind != Kind.PLUS) {
      return first;
    }
    StringBuilder joined = new StringBuilder(first);
    while (accept(Kind.PLUS)) {
      if (kind != Kind.QUOTED && kind != Kind.HTML) {
        throw unexpected("a quoted string after '+'");
      }
      in.checkLength(joined.append(token, 0, length).length(), line);
      advance();
    }
    return joined.toString();
  }

  InputException unexpected(String expected) {
    String found = kind == Kind.END ? "the end of the file" : quote(text());
    String hint =
        kind == Kind.OTHER || KEYWORDS.contains(kind)
            ? "; if it is part of a name, put the name in double quotes"
            : "";
    return in.diagnostics.error(line, "expected %s, found %s%s", expected, found, hint);
  }

  void advance() throws IOException {
    skipBlanks();
    boolean isValue = inBrackets && kind == Kind.EQUALS;
    length = 0;
    lastLine = line;
    line = in.line();
    int c = in.peek();
    if (isLetter(c)) {
      kind = word();
    } else if (startsNumber()) {
      kind = number(isValue);
    } else if (c == '"') {
      kind = quoted();
    } else if (c == '<') {
      kind = html();
    } else {
      kind = c == SourceText.END ? Kind.END : punctuation(take());
      inBrackets = kind == Kind.OPEN_BRACKET || (inBrackets && kind != Kind.CLOSE_BRACKET);
    }
  }

  private void skipBlanks() throws IOException {
    while (true) {
      int c = in.peek();
      if (c == ' ' || c == '\n' || c == '\t' || c == '\f' || c == SourceText.BYTE_ORDER_MARK) {
        in.next();
      } else if (c == '#' || (c == '/' && in.peek(1) == '/')) {
        while (c != '\n' && c != SourceText.END) {
          c = in.next();
        }
      } else if (c == '/' && in.skip("/*")) {
        in.skipPast("*/", "this comment");
      } else {
        return;
      }
    }
  }

  private Kind punctuation(int c) throws IOException {
    if (c == '-' && (in.peek() == '>' || in.peek() == '-')) {
      return take() == '>' ? Kind.ARROW : Kind.DASHES;
    }
    return switch (c) {
      case '{' -> Kind.OPEN_BRACE;
      case '}' -> Kind.CLOSE_BRACE;
      case '[' -> Kind.OPEN_BRACKET;
      case ']' -> Kind.CLOSE_BRACKET;
      case '=' -> Kind.EQUALS;
      case ':' -> Kind.COLON;
      case ',' -> Kind.COMMA;
      case ';' -> Kind.SEMICOLON;
      case '+' -> Kind.PLUS;
      default -> Kind.OTHER;
    };
  }

  private Kind word() throws IOException {
    boolean lookalike = false;
    in.offer(wordRun);
    for (int c = in.peek(); isLetter(c) || isDigit(c); c = in.peek()) {
      lookalike |=
          c >= 0x80 && (Character.isSpaceChar(c) || "\u200B\u201C\u201D\u2192".indexOf(c) >= 0);
      take();
    }
    if (lookalike) {
      in.diagnostics.notice(
          line,
          "a typographic space, quote or arrow is part of a name, as in Graphviz",
          quote(text()));
    }
    return kindOfWord(token, 0, length);
  }

  static Kind kindOfWord(char[] text, int from, int to) {
    for (int i = 0; i < KEYWORDS.size(); i++) {
      String keyword = KEYWORDS.get(i).name();
      // Clearing one bit makes an ASCII letter upper case.
      if (keyword.length() == to - from
          && keyword.charAt(0) == (text[from] & ~0x20)
          && Ascii.equalsIgnoreCase(keyword, CharBuffer.wrap(text, from, to - from))) {
        return KEYWORDS.get(i);
      }
    }
    return Kind.NAME;
  }

  static int asciiWordEnd(char[] text, int from, int to) {
    int end = from;
    while (end < to && text[end] < 0x80 && (isLetter(text[end]) || isDigit(text[end]))) {
      end++;
    }
    return end;
  }

  private boolean startsNumber() throws IOException {
    int at = in.peek() == '-' ? 1 : 0;
    return isDigit(in.peek(in.peek(at) == '.' ? at + 1 : at));
  }

  /** Graphviz has no exponents, but igraph writes them in attribute values. */
  private Kind number(boolean allowExponent) throws IOException {
    boolean hasPoint = take() == '.';
    digits();
    if (!hasPoint && in.peek() == '.') {
      take();
      digits();
    }
    if (allowExponent
        && (in.peek() == 'e' || in.peek() == 'E')
        && isDigit(in.peek(in.peek(1) == '-' || in.peek(1) == '+' ? 2 : 1))) {
      take();
      take();
      digits();
    }
    if (isLetter(in.peek()) || in.peek() == '.' || (in.peek() == '-' && startsNumber())) {
      in.diagnostics.notice(
          line,
          "an unquoted name that starts with a number was split in two, as in Graphviz",
          "after " + quote(text()));
    }
    return Kind.NAME;
  }

  private void digits() throws IOException {
    while (isDigit(in.peek())) {
      take();
    }
  }

  private Kind quoted() throws IOException {
    in.next();
    while (in.peek() != '"') {
      if (in.peek() == SourceText.END) {
        throw in.diagnostics.error(line, "this quoted string is never closed");
      } else if (in.peek() != '\\') {
        in.offer(quotedRun);
      } else if (in.peek(1) == '"') {
        in.next();
        take();
      } else if (!in.skip("\\\n")) {
        take();
        if (in.peek() == '\\') {
          take();
        }
      }
    }
    in.next();
    return Kind.QUOTED;
  }

  private Kind html() throws IOException {
    in.next();
    for (int depth = 0; depth > 0 || in.peek() != '>'; ) {
      if (in.peek() == SourceText.END) {
        throw in.diagnostics.error(line, "this '<' is never closed");
      }
      int c = take();
      depth += c == '<' ? 1 : c == '>' ? -1 : 0;
    }
    in.next();
    return Kind.HTML;
  }

  private int take() throws IOException {
    int c = in.next();
    makeRoom(1);
    token[length++] = (char) c;
    return c;
  }

  private int append(char[] text, int from, int to) {
    makeRoom(to - from);
    System.arraycopy(text, from, token, length, to - from);
    length += to - from;
    return to;
  }

  private void makeRoom(int more) {
    in.checkLength(length + more, line);
    if (length + more > token.length) {
      token = Arrays.copyOf(token, 2 * (length + more));
    }
  }

  static boolean isLetter(int c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || c >= 0x80;
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }
}
