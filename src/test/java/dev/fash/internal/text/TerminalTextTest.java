package dev.fash.internal.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class TerminalTextTest {
  @Test
  void escapesWhatCouldSteerATerminal() {
    assertEquals(
        "a\\n\\u001B[2J\\u009B\\u202E\\uD800",
        TerminalText.escape("a\n\u001b[2J\u009b\u202e\ud800"));
  }

  @Test
  void leavesTextAlone() {
    String text = "C:\\Z\u00fcrich \u05d0 \ud83d\udc69\u200d\ud83d\udd27";
    assertEquals(text, TerminalText.escape(text));
  }
}
