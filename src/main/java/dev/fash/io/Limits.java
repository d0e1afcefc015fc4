package dev.fash.io;

import java.util.Locale;

/** Bounds that keep a small hostile file from taking much time or memory. */
final class Limits {
  static final int NESTING = 1_000;
  static final int TOKEN_LENGTH = 10_000_000;
  static final int EDGES = 50_000_000;
  static final int ATTRIBUTES = 2_000;

  private Limits() {}

  static String exceeded(int limit, String what) {
    return String.format(Locale.ROOT, "over the limit of %,d %s", limit, what);
  }
}
