package dev.fash.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "x.dot.gz, digraph",
    "X.GV, digraph",
    "x.graphmlz, <?xml",
    "x.json.gz, {",
    "x.html, <!DOCTYPE html>",
    "x.csv, 'b,a'",
    "x.csv.gz, 'b,a'",
    "x.tsv, 'b\ta'",
    "x.edgelist, 'b\ta'",
    "x.txt.gz, Cut 1 edge"
  })
  void theExtensionSetsFormatAndCompression(String name, String start) throws IOException {
    Path file = folder.resolve(name);
    Outcome.of("a b|b a", "-o", file.toString(), "-").clean();
    try (InputStream raw = Files.newInputStream(file);
        InputStream in = name.endsWith("z") ? new GZIPInputStream(raw) : raw) {
      assertTrue(new String(in.readAllBytes(), UTF_8).startsWith(start));
    }
  }

  @Test
  void theNameOfAFormatThatIsNotWrittenIsRefused() {
    Outcome.of("a b", "-o", folder.resolve("x.gml").toString(), "-").assertRefused("not written");
  }

  @ParameterizedTest
  @CsvSource({
    "g.csv, 'a,b', dot",
    "g.txt, a b, graphml",
    "g.dot, digraph {a->b}, graphml",
    "g.csv, 'a,b', edges"
  })
  void theInputIsNotReplacedByAnotherFormat(String name, String text, String format)
      throws IOException {
    Path file = Files.writeString(folder.resolve(name), text);
    Outcome.of("", "-f", format, "-o", file.toString(), file.toString())
        .assertRefused("would overwrite the input");
    assertEquals(text, Files.readString(file));
  }

  @Test
  void theInputIsReplacedInItsOwnFormatWhateverItsName() throws IOException {
    Path file = Files.writeString(folder.resolve("g.txt"), "digraph {a->b->a}");
    Outcome.of("", "-fdot", "--apply=remove", "-o", file.toString(), file.toString()).clean();
    assertEquals(0, Outcome.of("", "--check", file.toString()).status());
  }

  @Test
  void anOrderInASpreadsheetHasNoFormula() throws IOException {
    Path file = folder.resolve("order.csv");
    Outcome.of("digraph {\"=1\" -> \"a,b\"}", "-forder", "-o", file.toString(), "-").clean();
    assertEquals("\"\\u003D1\"\n\"a,b\"\n", Files.readString(file));
  }

  @Test
  void validIdsAreForGraphMl() {
    assertTrue(
        Outcome.of("a/b c", "-fgraphml", "--valid-ids", "-").clean().contains("<node id=\"n0\">"));
    Outcome.of("a/b c", "--valid-ids", "-").assertRefused("needs -f graphml");
  }
}
