package dev.fash.internal.io.source;

import java.util.Locale;

/** Bounds that keep a small hostile file from taking much time or memory. */
public final class Limits {
  public static final int NESTING = 1_000;
  public static final int TOKEN_LENGTH = 10_000_000;
  public static final int EDGES = 50_000_000;
  public static final int ATTRIBUTES = 2_000;

  private Limits() {}

  public static Message exceeded(int limit, String what) {
    return Message.of("over the limit of %s %s", String.format(Locale.ROOT, "%,d", limit), what);
  }
}
