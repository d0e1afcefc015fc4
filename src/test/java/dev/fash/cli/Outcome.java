package dev.fash.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fash.cli.output.Streams;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;

/** What a run of the command left behind. */
record Outcome(int status, String out, String err) {
  /** Runs the command in this JVM. In its standard input, a bar ends a line. */
  static Outcome of(String input, String... args) {
    return of(new ByteArrayInputStream(input.replace('|', '\n').getBytes(UTF_8)), args);
  }

  static Outcome of(InputStream in, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();

    int status = Main.run(new Streams(in, out, err, () -> false), args);
    return new Outcome(status, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** The output of a run that had nothing to complain of. */
  String clean() {
    assertEquals("", err);
    assertEquals(0, status);
    return out;
  }

  void assertRefused(String message) {
    assertEquals(2, status, toString());
    assertEquals("", out);
    assertEquals(1, err.lines().count(), err);
    assertTrue(err.startsWith("fash: ") && err.contains(message), err);
  }
}
