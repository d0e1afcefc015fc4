package dev.fash.internal.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * Detects a Unicode encoding from the first bytes of a file. The methods take those bytes as a
 * string with one character for each byte, as ISO 8859-1 decodes them.
 */
public final class UnicodeEncodings {
  /** In ASCII text as UTF-16, every other byte is zero. One in this many is evidence enough. */
  private static final int BYTES_PER_ZERO = 20;

  private UnicodeEncodings() {}

  /** The encoding that a byte-order mark declares. It decodes the mark as U+FEFF. */
  public static @Nullable Charset marked(String head) {
    if (head.startsWith("\u00EF\u00BB\u00BF")) {
      return UTF_8;
    } else if (head.startsWith("\u00FF\u00FE\0\0")) {
      return Charset.forName("UTF-32LE");
    } else if (head.startsWith("\0\0\u00FE\u00FF")) {
      return Charset.forName("UTF-32BE");
    } else if (head.startsWith("\u00FF\u00FE")) {
      return UTF_16LE;
    }
    return head.startsWith("\u00FE\u00FF") ? UTF_16BE : null;
  }

  /** The encoding that a byte-order mark, or the zero bytes of ASCII in UTF-16, give away. */
  public static @Nullable Charset evident(String head) {
    Charset marked = marked(head);
    if (marked != null || head.indexOf(0) < 0) {
      return marked;
    }
    int[] zeros = new int[2];
    for (int i = 0; i < head.length(); i++) {
      zeros[i % 2] += head.charAt(i) == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) < Math.max(2, head.length() / BYTES_PER_ZERO)) {
      return null;
    }
    return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
  }
}
