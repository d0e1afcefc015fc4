package dev.fash.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.fash.io.GraphFiles;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Each input is read, doubted or refused. In these tables, a tilde ends a line. */
class OutcomesOfInputTest {
  private static Outcome run(String input, String flags, String... more) {
    List<String> arguments = new ArrayList<>(List.of(more));
    arguments.addAll(flags == null ? List.of() : List.of(flags.split(" ")));
    arguments.add("-");
    byte[] bytes = input.replace('~', '\n').replace('»', '\t').getBytes(UTF_8);
    return Outcome.of(new ByteArrayInputStream(bytes), arguments.toArray(String[]::new));
  }

  /** The lone vertices and the edges, under --strict. */
  private static String graphOf(String input, String flags) throws IOException {
    Outcome outcome = run(input, flags, "--strict", "-a", "fash", "-f", "dot");
    assertEquals(0, outcome.status(), outcome.err());
    var graph = GraphFiles.read(new StringReader(outcome.out())).getGraph();
    return Stream.concat(
            graph.vertexSet().stream().filter(vertex -> graph.degreeOf(vertex) == 0),
            graph.edgeSet().stream()
                .map(
                    edge ->
                        graph.getEdgeSource(edge)
                            + ">"
                            + graph.getEdgeTarget(edge)
                            + (graph.getEdgeWeight(edge) == 1
                                ? ""
                                : ":" + graph.getEdgeWeight(edge))))
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "read.tsv", delimiter = '\t', quoteCharacter = '§', numLinesToSkip = 1)
  void isReadWithoutDoubt(String flags, String graph, String input) throws IOException {
    assertEquals(graph == null ? "" : graph, graphOf(input, flags));
  }

  @ParameterizedTest
  @CsvFileSource(
      resources = "doubted.tsv",
      delimiter = '\t',
      quoteCharacter = '§',
      numLinesToSkip = 1)
  void isDoubtedUntilTheAdviceIsTaken(String flags, String suspicion, String settling, String input)
      throws IOException {
    Outcome outcome = run(input, flags);
    assertEquals(0, outcome.status(), outcome.err());
    assertTrue(
        outcome.err().contains("warning: <stdin>:") && outcome.err().contains(suspicion),
        outcome.err());
    // Naming the format is no longer advised where it only confirms, but it still does.
    assertTrue(
        settling.startsWith("--input-format") || outcome.err().contains(settling.split(" ")[0]),
        outcome.err());
    String allowed =
        Pattern.compile("--allow [a-z-]+")
            .matcher(outcome.err())
            .results()
            .map(MatchResult::group)
            .collect(Collectors.joining(" "));
    graphOf(input, flags == null ? allowed : flags + " " + allowed);
    run(input, flags, "--strict", "--check").assertRefused("<stdin>:");
    graphOf(input, flags == null ? settling : flags + " " + settling);
  }

  @ParameterizedTest
  @CsvFileSource(
      resources = "refused.tsv",
      delimiter = '\t',
      quoteCharacter = '§',
      numLinesToSkip = 1)
  void isRefusedWithoutHarmfulAdvice(String flags, String cause, String input) {
    Outcome outcome = run(input, flags, "--check");
    outcome.assertRefused(cause);
    assertTrue(outcome.err().startsWith("fash: <stdin>:"), outcome.err());
    assertFalse(outcome.err().contains("--unweighted"), outcome.err());
  }
}
