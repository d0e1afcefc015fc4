package dev.fash.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LayersCommandTest {
  private static Outcome run(String edges, String flags) {
    return Outcome.of(edges, (flags + " -").split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "db util 1|util web 3; --layer web --layer db -fedges; db util 1",
        "end a|a start|a b; --layer start --layer * --layer end -forder; start|a|b|end",
        "start a|a b|start end; --layer start --layer * --layer end -flevels; start|a|b|end",
        "b a|c a; --layer a --layer b,c -fedges; b a|c a",
        "a b; --layer a --layer * --layer b -forder; a|b",
        "b\\,c a|b a; --layer a --layer b\\\\\\,c -fedges; \"b\\,c\" a",
        "db/x web/y|web/y db/z; --group-by folder --layer db --layer web -fedges; web db",
        "db/x web/y; --group-by folder --layer */y --layer */x -fedges; db web",
        "s.A s.web.B; --group-by package --layer s.* --layer s -fedges; s s.web"
      })
  void theCutObeysTheLayers(String edges, String flags, String expected) {
    assertEquals(
        expected,
        run(edges, flags + " --input-format=edges")
            .clean()
            .strip()
            .replace('\t', ' ')
            .replace('\n', '|'));
  }

  @Test
  void aCheckFailsOnAPathAlone() {
    assertTrue(
        run("web util|util db", "--check --layer web --layer db")
            .clean()
            .startsWith("No cycles, and nothing against the layers"));
    Outcome failed = run("db util|util web|a b|b a", "--check --layer w* --layer db -fjson");
    assertEquals(1, failed.status());
    assertTrue(failed.out().contains("\"passed\": false"), failed.out());
    assertTrue(
        failed
            .out()
            .contains(
                "[[\"db\", \"util\", \"web\"]], \"cyclesOmitted\": 0, \"againstLayers\": [{\"from\": 2, \"to\": 1}]"),
        failed.out());
    assertTrue(
        failed.out().contains("[[\"b\", \"a\"]], \"cyclesOmitted\": 0, \"againstLayers\": [null]"),
        failed.out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "--layer a* --layer *b; 'ab' is in two layers: --layer 'a*' and --layer '*b'",
        "--layer ab --layer x; --layer 'x' matches no vertex",
        "--layer c --layer ab --keep ab->c; leads from layer 2 (ab) up to layer 1 (c): ab -> c",
        "--layer * --layer *; only one --layer can have a bare *",
        "--layer ab,; has an empty one",
        "--layer ab -a fash; --layer does not work with -a fash",
        "--layer ab --vertices; --layer is about edges",
        "--layer ab --group-by folder-tree; --layer needs one group for each vertex"
      },
      quoteCharacter = '`')
  void aMistakeIsRefused(String flags, String message) {
    run("ab c", flags).assertRefused(message);
  }

  @Test
  void oneGlobThatMatchesNothingIsAWarning() {
    assertEquals(
        "fash: warning: 'x' in --layer 'a,x' matches no vertex\n", run("a b", "--layer a,x").err());
  }
}
