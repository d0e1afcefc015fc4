package dev.fash.internal.io.classes;

import dev.fash.internal.io.source.Diagnostics;
import dev.fash.internal.io.source.Doubt;
import dev.fash.internal.io.source.Remedy;

/** Tells of code that was not read. */
final class LeftOut {
  private LeftOut() {}

  /** It may be the user's own, so this is a doubt unless the user has said what is. */
  static void doubt(Diagnostics diagnostics, String statement, String path) {
    if (diagnostics.isSettled(Doubt.LEFT_OUT)) {
      diagnostics.notice(0, statement, path);
    } else {
      diagnostics.doubt(
          Doubt.LEFT_OUT,
          0,
          statement,
          path,
          "give what is missing as an input too, or say which classes are yours with %s",
          Remedy.ONLY);
    }
  }
}
