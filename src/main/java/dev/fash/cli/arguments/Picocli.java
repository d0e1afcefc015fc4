package dev.fash.cli.arguments;

import static java.util.Objects.requireNonNullElse;

import dev.fash.cli.failure.UsageException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/**
 * The {@link Syntax} in picocli, which knows every way to write a flag, words the mistakes and lays
 * out the help.
 */
final class Picocli {
  private static final int WIDTH = 100;
  private static final int NAMES_WIDTH = 26;

  private final CommandSpec spec = CommandSpec.create().name("fash");

  Picocli() {
    spec.usageMessage().width(WIDTH).longOptionsMaxWidth(NAMES_WIDTH);
    // A vertex name such as @scope/package must not be taken for a file of arguments.
    spec.parser().expandAtFiles(false).separator("=");
    spec.addPositional(
        PositionalParamSpec.builder()
            .index("*")
            .arity("0..*")
            .type(List.class)
            .auxiliaryTypes(String.class)
            .paramLabel("FILE")
            .hideParamSyntax(true)
            .description(
                "a graph, gzipped or not, or a jar or folder of classes; - is standard input; several are united")
            .build());
    Syntax.GROUPS.forEach(group -> group.flags().forEach(this::add));
  }

  private void add(Flag flag) {
    OptionSpec.Builder option =
        OptionSpec.builder(flag.names().toArray(String[]::new)).description(flag.help());
    if (flag.repeatable()) {
      option.type(List.class).auxiliaryTypes(String.class).paramLabel(flag.label());
    } else if (flag.takesValue()) {
      option.type(String.class).paramLabel(flag.label());
    } else {
      option.type(boolean.class).arity("0");
    }
    spec.addOption(option.build());
  }

  Values parse(String... args) {
    try {
      ParseResult parsed = new CommandLine(spec).parseArgs(args);
      Map<String, List<String>> given = new HashMap<>();
      for (OptionSpec option : parsed.matchedOptions()) {
        given.put(
            option.longestName(),
            option.type() == boolean.class ? List.of() : option.stringValues());
      }
      return new Values(given, parsed.matchedPositionalValue(0, List.<String>of()));
    } catch (CommandLine.UnmatchedArgumentException e) {
      String word = e.getUnmatched().get(0);
      List<String> near = e.getSuggestions();
      throw new UsageException(
          "unknown option '"
              + word
              + (near.isEmpty() ? "'" : "'; did you mean " + String.join(" or ", near) + "?"));
    } catch (ParameterException e) {
      throw new UsageException(requireNonNullElse(e.getMessage(), "bad arguments"));
    }
  }

  String help() {
    CommandLine.Help help =
        new CommandLine.Help(
            new CommandLine(spec).getCommandSpec(), CommandLine.Help.defaultColorScheme(Ansi.OFF));
    StringBuilder text =
        new StringBuilder(
                """
        Usage: java -jar fash.jar [options] FILE...
        Finds a few edges or vertices of a directed graph whose removal leaves no cycle.

        """)
            .append(help.parameterList());
    for (Syntax.Group group : Syntax.GROUPS) {
      List<OptionSpec> options =
          group.flags().stream().map(flag -> spec.findOption(flag.name())).toList();
      text.append('\n')
          .append(group.heading())
          .append(":\n")
          .append(
              help.optionListExcludingGroups(
                  options, help.createDefaultLayout(), null, help.parameterLabelRenderer()));
    }
    return text.toString().replace(System.lineSeparator(), "\n")
        + """

        In a GLOB, * is any text and ? is one character. Quote it: --keep 'app.*->core'.
        Exit status: 0 done; 1 --check found a cycle; 2 bad usage, bad input or no cut.
        """;
  }
}
