package dev.fash.cli.arguments;

import static java.util.Objects.requireNonNullElse;

import dev.fash.cli.failure.UsageException;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** The flags and their help. They are declared in code, which starts faster than annotations. */
public final class Syntax {
  private final CommandSpec spec = CommandSpec.create().name("fash");

  public Syntax() {
    spec.usageMessage()
        .customSynopsis("java -jar fash.jar [options] FILE...")
        .description("Finds a few edges of a directed graph whose removal leaves no cycle.", "")
        .sortOptions(false)
        .width(100)
        .longOptionsMaxWidth(26)
        .footer(
            "",
            "In a GLOB, * is any text and ? is one character. Quote it: --keep 'app.*->core'.",
            "Exit status: 0 done; 1 --check found a cycle; 2 bad usage, bad input or no cut.");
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
    addFlagsForTheAnswer();
    addFlagsForReading();
    addFlagsForChecking();
  }

  private void addFlagsForTheAnswer() {
    value("NAME", "search (default), exact, or fash, which ignores weights", "-a", "--algorithm");
    value("FORMAT", "text (default), json, html, edges, order, dot or graphml", "-f", "--format");
    flag("remove vertices instead of edges", "--vertices");
    value("ACTION", "mark (default), remove or reverse the cut in dot and graphml", "--apply");
    value(
        "GROUPS",
        "cut between groups: class, package[:DEPTH], folder[:DEPTH] or regex:PATTERN (default for classes: package)",
        "--group-by");
    flag("say what it costs to keep each cut edge, and what to cut instead", "--alternatives");
    flag("replace the ids that GraphML's schema refuses, such as src/util", "--valid-ids");
    flag("leave nothing out of the text, the JSON and the lists of the HTML", "--all");
    flag("give labels instead of opaque ids in edges and order", "--labels");
    value(
        "FILE", "replace this file atomically; its extension can set the format", "-o", "--output");
    repeated("GLOB->GLOB", "never cut these edges; repeatable", "--keep");
    repeated("GLOB", "with --vertices, never remove these; repeatable", "--keep-vertex");
    repeated("GLOB->GLOB", "treat these edges as absent; repeatable", "--ignore");
    repeated(
        "NAME=GLOB", "never cut edges with this attribute or column; repeatable", "--keep-where");
    repeated("NAME=GLOB", "treat such edges as absent; repeatable", "--ignore-where");
    value("TIME", "improve the cut for this long, such as 500ms, 10s or 2m", "--time-limit");
    value("N", "search N times as long, with repeatable results (default: 1)", "--effort");
    value("N", "the seed of the search (default: 0)", "--seed");
    value("N", "the most threads to use (default: all processors)", "--threads");
  }

  private void addFlagsForReading() {
    value(
        "FORMAT",
        "dot, graphml, edges, adjacency, pairs, matrix, json, gml or classes (default: detected)",
        "--input-format");
    value(
        "S,T[,W]",
        "a table's source, target and weight, by header name or by number from 1",
        "--columns");
    flag("the first row is a header", "--header");
    flag("the first row is data", "--no-header");
    flag("edges run as their arrowheads do, in DOT and from yEd", "--as-drawn");
    flag("edges run as written, whatever their arrowheads", "--as-written");
    flag("a doubt about the input is an error; use it with --check", "--strict");
    value(
        "NAME",
        "the attribute or column of the weights (default: weight); with --vertices, that of the vertices",
        "--weight-attribute");
    flag("give every edge and vertex the weight 1", "--unweighted");
    flag("read an undirected edge from its first vertex to its second", "--assume-directed");
  }

  private void addFlagsForChecking() {
    flag("exit with 1 if there is a cycle", "--check");
    value("FILE", "check, but tolerate the cycles that this file covers", "--baseline");
    flag("write a baseline with which the check sees every new cycle", "--freeze");
    flag("update the baseline in its own version so that the check passes", "--update-baseline");
    flag("on a failure, also show where in the code it arose", "--stack-trace");
    flag("show this help", "-h", "--help");
    flag("show the version", "-V", "--version");
  }

  public ParseResult parse(String... args) {
    try {
      return new CommandLine(spec).parseArgs(args);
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

  public String help() {
    return new CommandLine(spec).getUsageMessage(Ansi.OFF);
  }

  private void flag(String help, String... names) {
    spec.addOption(
        OptionSpec.builder(names).type(boolean.class).arity("0").description(help).build());
  }

  private void value(String label, String help, String... names) {
    spec.addOption(
        OptionSpec.builder(names).type(String.class).paramLabel(label).description(help).build());
  }

  private void repeated(String label, String help, String name) {
    spec.addOption(
        OptionSpec.builder(name, new String[0])
            .type(List.class)
            .auxiliaryTypes(String.class)
            .paramLabel(label)
            .description(help)
            .build());
  }
}
