package dev.fash.internal.io.gml;

import static dev.fash.internal.io.source.Diagnostics.quote;

import com.google.errorprone.annotations.FormatMethod;
import dev.fash.internal.io.model.Attributes;
import dev.fash.internal.io.model.Labels;
import dev.fash.internal.io.model.WeightReader;
import dev.fash.internal.io.source.InputException;
import dev.fash.internal.io.source.Limits;
import dev.fash.internal.io.source.SourceText;
import java.io.IOException;
import java.util.regex.Pattern;
import org.jgrapht.nio.Attribute;
import org.jgrapht.nio.AttributeType;
import org.jgrapht.nio.DefaultAttribute;
import org.jspecify.annotations.Nullable;

/**
 * Splits GML into keys, values and brackets, as its specification and networkx have them.
 *
 * <p>A string may have the character entities of HTML, and a backslash in it is an ordinary
 * character. The exception is a file from JGraphT, where a quote after a backslash ends the string
 * only at the end of a line.
 */
final class GmlLexer {
  private static final Pattern KEY = Pattern.compile("[A-Za-z_][\\w.]*+");
  static final Pattern INTEGER = Pattern.compile("[+-]?\\d{1,18}");

  private final SourceText text;
  private boolean escapedQuotes;
  private int depth;
  private int line = 1;

  GmlLexer(SourceText text) {
    this.text = text;
  }

  /** The line of the last token. */
  int line() {
    return line;
  }

  /** The next key of the current list, or null at its end, which is consumed. */
  @Nullable String key() throws IOException {
    int c = peek();
    if (c == SourceText.END && depth > 0) {
      throw error("the file ends before a '[' is closed");
    } else if (c == SourceText.END) {
      return null;
    } else if (c == ']' && depth > 0) {
      text.next();
      depth--;
      return null;
    }
    String key = word();
    if (!KEY.matcher(key).matches()) {
      throw error(
          "expected a key of GML, found %s", quote(key.isEmpty() ? Character.toString(c) : key));
    }
    return key;
  }

  /** The value of the last key, or null if that is a list, which is entered. */
  @Nullable Attribute value() throws IOException {
    int c = peek();
    if (c == '[') {
      text.next();
      if (++depth > Limits.NESTING) {
        throw error("%s", Limits.exceeded(Limits.NESTING, "levels of nesting"));
      }
      return null;
    } else if (c == '"') {
      return Attributes.text(Labels.withoutEntities(string()));
    }
    String word = word();
    if (word.isEmpty()) {
      throw error("a key has no value");
    }
    AttributeType type =
        INTEGER.matcher(word).matches()
            ? AttributeType.LONG
            : WeightReader.parse(word) != null ? AttributeType.DOUBLE : AttributeType.STRING;
    return new DefaultAttribute<>(word, type);
  }

  /** Consumes the rest of the current list. */
  void skipList() throws IOException {
    for (int outside = depth - 1; depth > outside; ) {
      if (key() != null) {
        value();
      }
    }
  }

  @FormatMethod
  InputException error(String cause, Object... arguments) {
    return text.diagnostics.error(line, cause, arguments);
  }

  /** Says that JGraphT wrote the file, which may have a backslash before a quote in a string. */
  void allowEscapedQuotes() {
    escapedQuotes = true;
  }

  /** A backslash is an ordinary character: a quote inside a string is written as an entity. */
  private String string() throws IOException {
    StringBuilder string = new StringBuilder();
    text.next();
    for (int c = text.next(); c != '"' || isEscaped(string); c = text.next()) {
      if (c == SourceText.END) {
        throw error("this quoted string is never closed");
      }
      text.checkLength(string.append((char) c).length(), line);
    }
    return string.toString();
  }

  /**
   * Whether the quote that was just read is part of a string. JGraphT does not say whether it has
   * escaped its strings, but it ends the line after each, as in {@code label "C:\"}.
   */
  private boolean isEscaped(StringBuilder string) throws IOException {
    return escapedQuotes
        && !string.isEmpty()
        && string.charAt(string.length() - 1) == '\\'
        && text.peek() != '\n';
  }

  private String word() throws IOException {
    StringBuilder word = new StringBuilder();
    while (text.peek() != SourceText.END
        && !isBlank(text.peek())
        && "[]\"".indexOf(text.peek()) < 0) {
      text.checkLength(word.append((char) text.next()).length(), line);
    }
    return word.toString();
  }

  /** Skips blanks and comments. */
  private int peek() throws IOException {
    while (isBlank(text.peek()) || text.peek() == '#') {
      if (text.next() == '#') {
        text.nextLine();
      }
    }
    line = text.line();
    return text.peek();
  }

  private static boolean isBlank(int c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == SourceText.BYTE_ORDER_MARK;
  }
}
