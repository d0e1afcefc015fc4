package dev.fash.internal.io.source;

import dev.fash.internal.text.TerminalText;
import java.util.HexFormat;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Carries the characters that a format cannot hold, or that would steer a terminal, as the Unicode
 * escapes of Java source. A file that uses them says so with {@link #MARKER}; in any other file
 * such a sequence is ordinary text.
 */
public final class Escapes {
  public static final String MARKER = "fash_escaped";

  private static final Pattern ESCAPE = Pattern.compile("\\\\u([0-9A-F]{4})");

  private Escapes() {}

  /** Tabs, line feeds and direction marks belong in labels, and both DOT and XML hold them. */
  public static boolean isUnsafeInDocument(int c) {
    return switch (c) {
      case '\t', '\n', 0x061C, 0x200E, 0x200F -> false;
      default -> TerminalText.isUnsafe(c);
    };
  }

  public static String encode(String text, IntPredicate unsafe) {
    StringBuilder out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      if (unsafe.test(c)
          || (c == '\\' && ESCAPE.matcher(text).region(i, text.length()).lookingAt())) {
        out.append("\\u").append(HexFormat.of().withUpperCase().toHexDigits((char) c));
      } else {
        out.appendCodePoint(c);
      }
      i += Character.charCount(c);
    }
    return out.toString();
  }

  public static String decode(String text) {
    if (text.indexOf('\\') < 0) {
      return text;
    }
    return ESCAPE
        .matcher(text)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    Character.toString(Integer.parseInt(escape.group(1), 16))));
  }
}
