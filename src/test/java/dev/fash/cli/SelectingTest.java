package dev.fash.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Several files, and edges picked by their attributes. */
class SelectingTest {
  private static final String KEYS = "source,target,nullable|crew,ship,NO|ship,crew,YES|ship,port,";

  @TempDir Path folder;

  @Test
  void edgesAreIgnoredOrKeptByAColumn() {
    assertEquals(1, Outcome.of(KEYS, "--check", "-").status());
    assertTrue(
        Outcome.of(KEYS, "--check", "--ignore-where", "Nullable=Y*", "-")
            .clean()
            .contains("1 edge is ignored"));
    assertEquals(
        "crew\tship\n", Outcome.of(KEYS, "--keep-where", "nullable=YES", "-fedges", "-").clean());
    assertEquals(
        "b\ta\t2\n", Outcome.of("a b 1|b a 2", "--keep-where", "weight=1", "-fedges", "-").clean());
    Outcome.of("a pd b|b pp a", "--columns", "1,3", "--ignore-where", "2=pp", "--check", "-")
        .clean();
  }

  @Test
  void anAbsentAttributeMatchesOnlyTheEmptyGlobAndAMisspeltNameNothing() {
    assertTrue(
        Outcome.of(KEYS, "--ignore-where", "nullable=*", "-")
            .clean()
            .contains("2 edges are ignored"));
    assertTrue(
        Outcome.of(KEYS, "--ignore-where", "nullable=", "-").clean().contains("1 edge is ignored"));
    for (String pattern : List.of("nulable=*", "nulable=")) {
      Outcome outcome = Outcome.of(KEYS, "--check", "--ignore-where", pattern, "-");
      assertEquals(1, outcome.status());
      assertTrue(outcome.err().contains("matches no edge"));
    }
  }

  @Test
  void aCycleAcrossFilesOfThreeFormatsIsFound() throws IOException {
    String dot = Files.writeString(folder.resolve("a.dot"), "digraph { a -> b }").toString();
    String json = Files.writeString(folder.resolve("b.json"), "{\"b\": [\"c\"]}").toString();
    assertEquals(0, Outcome.of("", "--check", "--strict", dot, json).status());
    assertEquals("c\ta\n", Outcome.of("c a", "-fedges", "--strict", dot, json, "-").clean());
    Outcome.of("", "-o", dot, dot, json).assertRefused("overwrite one input");
    Outcome.of("", dot, "no-such.csv").assertRefused("cannot read no-such.csv");
  }

  @Test
  void numbersInLabelsGetAHint() {
    String dot = "digraph { a -> b [label=2]; b -> a [label=40] }";
    assertTrue(Outcome.of(dot, "--strict", "-").err().contains("use --weight-attribute label"));
    Outcome.of(dot, "--weight-attribute", "label", "-").clean();
    Outcome.of(dot, "--unweighted", "-").clean();
  }
}
