package dev.fash.internal.io.source;

import java.util.Locale;

/** Bounds that keep a small hostile file from taking much time or memory. */
public final class Limits {
  public static final int NESTING = 1_000;
  public static final int TOKEN_LENGTH = 10_000_000;
  public static final int EDGES = 50_000_000;
  public static final int ATTRIBUTES = 2_000;

  /** The largest real class files have about a tenth of this. */
  public static final int CLASS_BYTES = 16_000_000;

  public static final int UNPACKED_BYTES = 1_000_000_000;
  public static final int ARCHIVES = 5_000;
  public static final int ARCHIVE_NESTING = 8;

  private Limits() {}

  public static Message exceeded(int limit, String what) {
    return Message.of("over the limit of %s %s", String.format(Locale.ROOT, "%,d", limit), what);
  }
}
