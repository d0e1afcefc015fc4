package dev.fash.internal.report.moves;

import dev.fash.internal.text.TerminalText;

/** A move that the caller wanted to try cannot be made. The message is worded for users. */
public final class ImpossibleMoveException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  ImpossibleMoveException(String group, String why) {
    super("the move to '" + TerminalText.escape(group) + "' cannot be tried: " + why);
  }
}
