package dev.fash.internal.io.source;

import java.util.Locale;

/**
 * What the name of a file says about its content.
 *
 * @param extension in lower case and with its dot, before any {@code .gz}; or the empty string
 * @param gzip whether the name promises compression
 */
public record FileName(String extension, boolean gzip) {
  public static FileName of(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    String plain = lower.endsWith(".gz") ? lower.substring(0, lower.lastIndexOf('.')) : lower;
    return new FileName(
        plain.contains(".") ? plain.substring(plain.lastIndexOf('.')) : "",
        lower.endsWith(".gz") || lower.endsWith(".graphmlz"));
  }
}
