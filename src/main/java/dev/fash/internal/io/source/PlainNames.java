package dev.fash.internal.io.source;

/**
 * Names in which no reader sees anything but a name: ASCII letters, digits and a few marks, with a
 * letter or digit at the start. Most large files have no others, and those are read and written
 * without the general rules.
 */
public final class PlainNames {
  private static final byte INNER = 1;
  private static final byte START = 2;
  private static final byte[] KINDS = new byte[128];

  static {
    for (char c = 0; c < KINDS.length; c++) {
      KINDS[c] =
          Character.isLetterOrDigit(c) || c == '_' ? START : "$./-".indexOf(c) >= 0 ? INNER : 0;
    }
  }

  private PlainNames() {}

  /**
   * The end of the plain name that begins at {@code from}, which is {@code from} if there is none.
   */
  public static int end(char[] text, int from, int to) {
    int at = from;
    if (at < to && kindOf(text[at]) == START) {
      do {
        at++;
      } while (at < to && kindOf(text[at]) != 0);
    }
    return at;
  }

  public static boolean has(String name) {
    boolean plain = !name.isEmpty() && kindOf(name.charAt(0)) == START;
    for (int i = 1; plain && i < name.length(); i++) {
      plain = kindOf(name.charAt(i)) != 0;
    }
    return plain;
  }

  private static int kindOf(char c) {
    return c < KINDS.length ? KINDS[c] : 0;
  }
}
