package dev.fash.cli;

import dev.fash.internal.io.source.Remedy;

/** The flag that does what a library option does. */
final class Flags {
  private Flags() {}

  /** Rewords a reader's message for a user of the command. */
  static String inPlaceOfOptions(String message) {
    return Remedy.respell(message, Flags::of);
  }

  static String of(Remedy remedy) {
    return switch (remedy) {
      case ASSUME_DIRECTED -> "--assume-directed";
      case UNWEIGHTED -> "--unweighted";
      case WEIGHT_ATTRIBUTE -> "--weight-attribute";
      case EDGES -> "--input-format edges";
    };
  }
}
