package dev.fash.cli.failure;

import com.google.common.base.Ascii;
import dev.fash.internal.io.source.Remedy;

/** The flag that does what a library option does. */
public final class Flags {
  private Flags() {}

  /** Rewords a reader's message for a user of the command. */
  public static String inPlaceOfOptions(String message) {
    return Remedy.respell(message, Flags::of);
  }

  public static String of(Remedy remedy) {
    return switch (remedy) {
      case ASSUME_DIRECTED -> "--assume-directed";
      case UNWEIGHTED -> "--unweighted";
      case WEIGHT_ATTRIBUTE -> "--weight-attribute";
      case WEIGHT_LABEL -> "--weight-attribute label";
      case COLUMNS -> "--columns SOURCE,TARGET";
      case HEADER -> "--header";
      case NO_HEADER -> "--no-header";
      case AS_DRAWN -> "--as-drawn";
      case AS_WRITTEN -> "--as-written";
      case FORMAT -> "--input-format FORMAT";
      case EDGES, ADJACENCY, PAIRS, JSON, MATRIX ->
          "--input-format " + Ascii.toLowerCase(remedy.name());
    };
  }
}
