package dev.fash.internal.io.source;

import dev.fash.internal.collect.AsciiSet;

/**
 * Names in which no reader sees anything but a name: ASCII letters, digits and a few marks, with a
 * letter or digit at the start. Most large files have no others, and those are read and written
 * without the general rules.
 */
public final class PlainNames {
  private static final AsciiSet START = new AsciiSet("0-9A-Za-z_");
  private static final AsciiSet INNER = new AsciiSet("0-9A-Za-z_$./-");

  private PlainNames() {}

  /**
   * The end of the plain name that begins at {@code from}, which is {@code from} if there is none.
   */
  public static int end(char[] text, int from, int to) {
    return from < to && START.has(text[from]) ? INNER.endOfRun(text, from + 1, to) : from;
  }

  public static boolean has(String name) {
    return !name.isEmpty() && START.has(name.charAt(0)) && INNER.hasAll(name);
  }
}
