package dev.fash.cli.subject;

import dev.fash.internal.collect.IntList;

/**
 * A pattern for whole names: {@code *} is any text, {@code ?} one character, and a backslash makes
 * the next character plain. Spaces around it do not count. Unlike a regular expression, it never
 * takes longer than the product of the two lengths.
 */
public final class Glob {
  private static final int ANY_TEXT = -1;
  private static final int ANY_CHARACTER = -2;

  private final int[] symbols;

  public Glob(String pattern) {
    int[] written = pattern.stripLeading().codePoints().toArray();
    IntList read = new IntList();
    int length = 0;
    for (int i = 0; i < written.length; i++) {
      int c = written[i];
      if (c == '\\' && i + 1 < written.length) {
        read.add(written[++i]);
      } else {
        read.add(c == '*' ? ANY_TEXT : c == '?' ? ANY_CHARACTER : c);
      }
      length = Character.isWhitespace(c) ? length : read.size();
    }
    read.truncate(length);
    symbols = read.toArray();
  }

  public boolean matches(String name) {
    int next = 0;
    int at = 0;
    // Only the last star ever has to give way.
    int afterStar = -1;
    int starEnd = 0;
    while (at < name.length()) {
      int c = name.codePointAt(at);
      if (next < symbols.length && symbols[next] == ANY_TEXT) {
        afterStar = ++next;
        starEnd = at;
      } else if (next < symbols.length && (symbols[next] == c || symbols[next] == ANY_CHARACTER)) {
        next++;
        at += Character.charCount(c);
      } else if (afterStar >= 0) {
        next = afterStar;
        starEnd = name.offsetByCodePoints(starEnd, 1);
        at = starEnd;
      } else {
        return false;
      }
    }
    while (next < symbols.length && symbols[next] == ANY_TEXT) {
      next++;
    }
    return next == symbols.length;
  }
}
