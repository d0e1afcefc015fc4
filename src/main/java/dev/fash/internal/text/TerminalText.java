package dev.fash.internal.text;

/** Shows text from a file so that it can neither steer a terminal nor pose as other output. */
public final class TerminalText {
  private TerminalText() {}

  /**
   * Replaces each unsafe character by its escape in Java source, such as {@code \n}. Backslashes
   * stay as they are, so the result is for reading and not for parsing.
   */
  public static String escape(String text) {
    if (isPrintableAscii(text)) {
      return text;
    }
    StringBuilder shown = new StringBuilder(text.length());
    text.codePoints().forEach(c -> append(c, shown));
    return shown.toString();
  }

  /** Whether it is a control character, a line separator, a direction mark or broken Unicode. */
  public static boolean isUnsafe(int codePoint) {
    return switch (codePoint) {
      case 0x061C, 0x200E, 0x200F, 0xFEFF, 0xFFFE, 0xFFFF -> true;
      default ->
          Character.isISOControl(codePoint)
              || (codePoint >= 0x2028 && codePoint <= 0x202E)
              || (codePoint >= 0x2066 && codePoint <= 0x2069)
              || (codePoint >= Character.MIN_SURROGATE && codePoint <= Character.MAX_SURROGATE);
    };
  }

  /** Whether text is plainly safe, which is quick to tell. */
  public static boolean isPrintableAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < ' ' || text.charAt(i) > '~') {
        return false;
      }
    }
    return true;
  }

  private static void append(int c, StringBuilder shown) {
    switch (c) {
      case '\n' -> shown.append("\\n");
      case '\r' -> shown.append("\\r");
      case '\t' -> shown.append("\\t");
      default -> {
        if (isUnsafe(c)) {
          shown.append(String.format("\\u%04X", c));
        } else {
          shown.appendCodePoint(c);
        }
      }
    }
  }
}
