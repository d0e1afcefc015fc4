package dev.fash.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Inputs of the kinds that people bring to other tools. The verdicts are model-labelled. */
class ReportedInputsTest {
  private static final Path FOLDER = Path.of("src/test/resources/dev/fash/io/reported");

  @ParameterizedTest(name = "{0} {1}")
  @CsvFileSource(resources = "/dev/fash/io/reported.tsv", delimiter = '\t', numLinesToSkip = 1)
  void isReadDoubtedOrRefused(
      String name, String flags, String verdict, String vertices, String edges, String minimum) {
    String file = FOLDER.resolve(name).toString();
    String arguments = (flags == null ? "" : flags + " ") + "-fjson " + file;
    Outcome plain = Outcome.of("", arguments.split(" "));
    Outcome strict = Outcome.of("", ("--strict " + arguments).split(" "));
    if (verdict.startsWith("refuse:")) {
      new Outcome(plain.status(), plain.out(), plain.err().replace(file, ""))
          .assertRefused(verdict.substring("refuse:".length()));
      assertFalse(plain.err().contains("--unweighted"), plain.err());
    } else if (verdict.equals("doubt") && strict.status() != 0) {
      assertEquals(0, plain.status(), plain.err());
      assertTrue(plain.err().contains("warning: " + file + ":"), plain.err());
      strict.assertRefused(" --");
    } else {
      assertEquals(0, strict.status(), strict.err());
      assertEquals(
          List.of(vertices, edges, minimum),
          Stream.of("vertices", "edges", "weight")
              .map(field -> field(strict.out(), field))
              .toList());
    }
  }

  private static String field(String json, String name) {
    Matcher field = Pattern.compile("\"" + name + "\": ([^,]*),").matcher(json);
    assertTrue(field.find(), json);
    return field.group(1);
  }

  @Test
  void labelsNameWhatCmakeNumbers() {
    String file = FOLDER.resolve("cmake.dot").toString();
    assertTrue(Outcome.of("", "-forder", file).clean().contains("node0\n"));
    assertFalse(Outcome.of("", "-forder", "--labels", file).clean().contains("\nnode"));
    assertFalse(Outcome.of("", "-fedges", "--labels", file).clean().contains("node"));
  }

  @Test
  void aBaselineWarnsWhereEveryNameHasAnAddress(@TempDir Path folder) throws IOException {
    Path baseline = folder.resolve("b");
    String first = FOLDER.resolve("ninja-run1.dot").toString();
    Outcome outcome = Outcome.of("", "--baseline", baseline.toString(), "--update-baseline", first);
    assertTrue(outcome.err().contains("warning: 1 entry has a memory address"), outcome.err());
    assertTrue(Files.readString(baseline).contains("# has a memory address"));
    assertEquals(0, Outcome.of("", "--baseline", baseline.toString(), first).status());
    String second = FOLDER.resolve("ninja-run2.dot").toString();
    assertEquals(0, Outcome.of("", "--check", "--ignore", "link*->kiln", second).status());
  }

  /** The one edge that is on both cycles would be fewer entries, but has an address. */
  @Test
  void aBaselinePrefersStableNames(@TempDir Path folder) {
    String baseline = folder.resolve("b").toString();
    String graph =
        "digraph { \"0x%1$s10\" [label=link]; \"0x%1$s20\" [label=link]; \"0x%1$s10\" -> app -> {a b} -> \"0x%1$s10\" }";
    String created =
        Outcome.of(graph.formatted("55e8aa"), "--baseline", baseline, "--update-baseline", "-")
            .clean();
    assertTrue(created.endsWith("with 2 entries.\n"), created);
    Outcome.of(graph.formatted("7fc3b1"), "--baseline", baseline, "-").clean();
  }
}
