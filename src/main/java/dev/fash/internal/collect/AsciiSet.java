package dev.fash.internal.collect;

import java.util.Arrays;

/** A set of ASCII characters, quick enough to test every name of a large graph against. */
public final class AsciiSet {
  private final boolean[] members = new boolean[128];

  /** As between the brackets of a regular expression, such as {@code a-z_-}, without escapes. */
  public AsciiSet(String ranges) {
    for (int i = 0; i < ranges.length(); i++) {
      char first = ranges.charAt(i);
      i += i + 2 < ranges.length() && ranges.charAt(i + 1) == '-' ? 2 : 0;
      Arrays.fill(members, first, ranges.charAt(i) + 1, true);
    }
  }

  public boolean has(char c) {
    return c < members.length && members[c];
  }

  public boolean hasAll(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!has(text.charAt(i))) {
        return false;
      }
    }
    return true;
  }

  /** The end of the run of members that begins at {@code from}. */
  public int endOfRun(char[] text, int from, int to) {
    int at = from;
    while (at < to && text[at] < members.length && members[text[at]]) {
      at++;
    }
    return at;
  }
}
