package dev.fash.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.google.common.collect.Maps;
import dev.fash.testing.Compiled;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Replays what the command of each release answered. In a transcript, a line of arguments is
 * followed by the exit status and the output, which is the file SCRATCH if the arguments name that.
 *
 * <p>The status, the fields, their types and their values must stay, and so must the text of every
 * format that is not for people. The exception is the choice between equally good answers, which
 * {@link Ties} checks instead. A saved SARIF log lacks its messages and the tool's version, which
 * may change.
 */
class ReleasedAnswersTest {
  private static final Path RELEASED = Path.of("src/test/resources/dev/fash/released");

  private static final List<String> VERSIONS = List.of("0.2.0", "0.3.0", "0.4.0");

  static final String WHOLE_TEXT = "text";

  /** What CLASSES stands for in a transcript. PROJECT has each in a module of its own. */
  private static final Map<String, String> CLASSES =
      Map.of(
          "shop.orders.Order",
              """
      public class Order {
        public static int total() { return shop.tax.Tax.rate(); }
        public static int net() { return shop.tax.Tax.rate(); }
      }""",
          "shop.tax.Tax",
              """
      public class Tax {
        public static int rate() { return shop.orders.Order.net(); }
      }""");

  @TempDir Path folder;

  record Answer(String version, List<String> arguments, int status, String output) {
    String line() {
      return String.join(" ", arguments);
    }

    @Override
    public String toString() {
      return version + ": " + line();
    }
  }

  static List<Answer> answers() throws IOException {
    List<Answer> answers = new ArrayList<>();
    for (String version : VERSIONS) {
      answers.addAll(answersOf(version).toList());
    }
    return answers;
  }

  private static Stream<Answer> answersOf(String version) throws IOException {
    String transcript = Files.readString(RELEASED.resolve("command-" + version + ".txt"));
    return Arrays.stream(transcript.split("(?m)^\\$ "))
        .skip(1)
        .map(entry -> entry.split("\n", 3))
        .map(
            parts ->
                new Answer(
                    version,
                    List.of(parts[0].split(" ")),
                    Integer.parseInt(parts[1].replace("exit ", "")),
                    parts[2]));
  }

  @ParameterizedTest
  @MethodSource("answers")
  void theAnswerStays(Answer released) throws IOException {
    Path scratch = folder.resolve("scratch");
    List<String> arguments = new ArrayList<>();
    for (String word : released.arguments()) {
      Path input = RELEASED.resolve("inputs-" + released.version());
      arguments.add(
          switch (word) {
            case "SCRATCH" -> scratch.toString();
            case "CLASSES" -> Compiled.classes(folder, CLASSES).toString();
            case "PROJECT" -> project().toString();
            default ->
                word.matches("\\w+\\.\\w+") && Files.exists(input.resolve(word))
                    ? input.resolve(word).toString()
                    : word;
          });
    }
    Outcome outcome = Outcome.of("", arguments.toArray(String[]::new));
    assertEquals(released.status(), outcome.status(), outcome.err());
    String output = Files.exists(scratch) ? Files.readString(scratch) : outcome.out();
    output = output.replace(folder.resolve("shop").toString(), "PROJECT");
    if (released.output().equals("(text for people)\n")) {
      assertFalse(output.isBlank());
    } else {
      Map<String, String> expected = fieldsOf(released.output());
      Map<String, String> present = fieldsOf(output);
      Ties.allow(released.line(), expected, present);
      // Later releases may add fields.
      present.keySet().retainAll(expected.keySet());
      assertEquals(expected, present);
    }
  }

  @Test
  void everyTieBelongsToAnEntryThatSearches() throws IOException {
    Set<String> ties = new TreeSet<>(Ties.arguments());
    answers().stream()
        .filter(answer -> !answer.arguments().contains("fash"))
        .forEach(answer -> ties.remove(answer.line()));
    assertEquals(Set.of(), ties);
  }

  /** A built Maven project with its sources, and with one test class that uses both modules. */
  private Path project() throws IOException {
    Path root = Files.createDirectory(folder.resolve("shop"));
    Files.createFile(root.resolve("pom.xml"));
    Map<String, String> twoUsesInALine =
        Maps.transformValues(
            CLASSES,
            text -> text.replace("Order.net()", "Order.net() + shop.orders.Order.total()"));
    Path compiled = Compiled.classes(folder, twoUsesInALine);
    for (String name : CLASSES.keySet()) {
      Path module = Files.createDirectory(root.resolve(name.split("\\.")[1]));
      String path = name.replace('.', '/');
      Files.createFile(module.resolve("pom.xml"));
      write(module.resolve("src/main/java/" + path + ".java"), new byte[0]);
      write(
          module.resolve("target/classes/" + path + ".class"),
          Files.readAllBytes(compiled.resolve(path + ".class")));
    }
    write(
        root.resolve("orders/target/test-classes/shop/test/Both.class"),
        Compiled.using("shop/test/Both", "shop/orders/Order", "shop/tax/Tax"));
    return root;
  }

  private static void write(Path file, byte[] bytes) throws IOException {
    Files.createDirectories(file.getParent());
    Files.write(file, bytes);
  }

  /**
   * Gives each value of JSON by its path, as in {@code /order/0 = VALUE_STRING web}, and the length
   * of each list. Output in another format is the one field {@link #WHOLE_TEXT}.
   */
  static Map<String, String> fieldsOf(String text) throws IOException {
    Map<String, String> fields = new TreeMap<>();
    if (!text.startsWith("{")) {
      fields.put(WHOLE_TEXT, text);
      return fields;
    }
    try (JsonParser json = new JsonFactory().createParser(text)) {
      int items = 0;
      for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
        String path = json.getParsingContext().pathAsPointer().toString();
        if (token.isScalarValue()) {
          fields.put(path, token + " " + json.getText());
        } else if (token == JsonToken.END_ARRAY) {
          fields.put(path, items + " items");
        } else if (token == JsonToken.END_OBJECT) {
          fields.put(path, "an object");
        }
        items = json.getParsingContext().getEntryCount();
      }
    }
    return fields;
  }

  @Test
  void theTranscriptsHaveEveryReleasedFlag() throws IOException {
    Set<String> flags = new TreeSet<>();
    for (String version : VERSIONS) {
      String help = Files.readString(RELEASED.resolve("help-" + version + ".txt"));
      Pattern.compile("(?<= )--?[a-zA-Z][a-z-]*")
          .matcher(help.replace("java -jar", ""))
          .results()
          .forEach(flag -> flags.add(flag.group()));
    }
    assertTrue(flags.size() > 40, flags.toString());
    answers().forEach(answer -> answer.arguments().forEach(flags::remove));
    assertEquals(Set.of(), flags);
  }

  @Test
  void aBaselineOfVersionTwoOpensWholeAndIsWrittenAlike() throws IOException {
    String names = RELEASED.resolve("names.dot").toString();
    Path released = RELEASED.resolve("names-0.2.0.baseline");
    String report = Outcome.of("", "--baseline", released.toString(), names).clean();
    assertTrue(report.contains("among 14 frozen edges") && !report.contains("can go"), report);

    Path copy = Files.copy(released, folder.resolve("copy"));
    for (Path file : List.of(copy, folder.resolve("new"))) {
      Outcome.of("", "--baseline", file.toString(), "--freeze", names).clean();
      assertArrayEquals(Files.readAllBytes(released), Files.readAllBytes(file));
    }
  }

  @Test
  void aBaselineOfVersionThreeOpensWhole() throws IOException {
    String names = RELEASED.resolve("names.dot").toString();
    Path released = RELEASED.resolve("names-0.4.0.baseline");
    Map<String, String> answer =
        fieldsOf(Outcome.of("", "-f", "json", "--baseline", released.toString(), names).clean());
    // An entry that was misread would be unneeded, and another pair would replace it.
    assertEquals(
        List.of("VALUE_NUMBER_INT 8", "0 items", "0 items"),
        Stream.of("/debt/allowed", "/debt/replacements", "/unneededEntries")
            .map(answer::get)
            .toList());

    Path copy = Files.copy(released, folder.resolve("copy"));
    Outcome.of("", "--baseline", copy.toString(), "--ratchet", names).clean();
    assertArrayEquals(Files.readAllBytes(released), Files.readAllBytes(copy));
  }
}
