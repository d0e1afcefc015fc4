package dev.fash.cli.arguments;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The flags, by task. */
public final class Syntax {
  record Group(String heading, List<Flag> flags) {}

  static final List<Group> GROUPS =
      List.of(
          new Group(
              "Choose what to cut",
              List.of(
                  flag("remove vertices instead of edges", "--vertices"),
                  value(
                      "GROUPS",
                      "cut between groups: class, package[:DEPTH], folder[:DEPTH] or regex:PATTERN (default for classes: package)",
                      "--group-by"),
                  repeated("GLOB->GLOB", "never cut these edges", "--keep"),
                  repeated(
                      "NAME=GLOB", "never cut edges with this attribute or column", "--keep-where"),
                  repeated("GLOB", "with --vertices, never remove these", "--keep-vertex"),
                  repeated("GLOB->GLOB", "treat these edges as absent", "--ignore"),
                  repeated(
                      "NAME=GLOB",
                      "treat edges with this attribute or column as absent",
                      "--ignore-where"))),
          new Group(
              "Write the answer",
              List.of(
                  value(
                      "FORMAT",
                      "text (default), json, html, edges, order, dot or graphml",
                      "-f",
                      "--format"),
                  value(
                      "FILE",
                      "replace this file atomically; its extension can set the format",
                      "-o",
                      "--output"),
                  flag(
                      "leave nothing out of the text, the JSON and the lists of the HTML", "--all"),
                  flag(
                      "say what it costs to keep each cut edge, and what to cut instead",
                      "--alternatives"),
                  value(
                      "ACTION",
                      "mark (default), remove or reverse the cut in dot and graphml",
                      "--apply"),
                  flag("give labels instead of opaque ids in edges and order", "--labels"),
                  flag(
                      "replace the ids that GraphML's schema refuses, such as src/util",
                      "--valid-ids"))),
          new Group(
              "Guard a build",
              List.of(
                  flag("exit with 1 if there is a cycle", "--check"),
                  flag("a doubt about the input is an error; use it with --check", "--strict"),
                  value(
                      "FILE", "check, but tolerate the cycles that this file covers", "--baseline"),
                  flag("write a baseline with which the check sees every new cycle", "--freeze"),
                  flag(
                      "update the baseline in its own version so that the check passes",
                      "--update-baseline"))),
          new Group(
              "Read the input",
              List.of(
                  value(
                      "FORMAT",
                      "dot, graphml, edges, adjacency, pairs, matrix, json, gml or classes (default: detected)",
                      "--input-format"),
                  value(
                      "S,T[,W]",
                      "a table's source, target and weight, by header name or by number from 1",
                      "--columns"),
                  flag("the first row is a header", "--header"),
                  flag("the first row is data", "--no-header"),
                  value(
                      "NAME",
                      "the attribute or column of the weights (default: weight); with --vertices, that of the vertices",
                      "--weight-attribute"),
                  flag("give every edge and vertex the weight 1", "--unweighted"),
                  flag("edges run as their arrowheads do, in DOT and from yEd", "--as-drawn"),
                  flag("edges run as written, whatever their arrowheads", "--as-written"),
                  flag(
                      "read an undirected edge from its first vertex to its second",
                      "--assume-directed"))),
          new Group(
              "Trade time for a lighter cut",
              List.of(
                  value(
                      "NAME",
                      "search (default), exact, or fash, which ignores weights",
                      "-a",
                      "--algorithm"),
                  value(
                      "TIME",
                      "improve the cut for this long, such as 500ms, 10s or 2m",
                      "--time-limit"),
                  value(
                      "N",
                      "search N times as long, with repeatable results (default: 1)",
                      "--effort"),
                  value("N", "the seed of the search (default: 0)", "--seed"),
                  value("N", "the most threads to use (default: all processors)", "--threads"))),
          new Group(
              "Get help",
              List.of(
                  flag("show this help", "-h", "--help"),
                  flag("show the version", "-V", "--version"),
                  flag("on a failure, also show where in the code it arose", "--stack-trace"))));

  private Syntax() {}

  /**
   * Loading picocli takes a quarter of a short run, so it gets only what is not plainly in order.
   */
  public static Values parse(String... args) {
    Values plain = parsePlain(args);
    return plain != null ? plain : new Picocli().parse(args);
  }

  public static String help() {
    return new Picocli().help();
  }

  /**
   * Null unless each argument is a whole flag, its value or a file, and no value is like a flag.
   */
  static @Nullable Values parsePlain(String... args) {
    Map<String, List<String>> given = new HashMap<>();
    List<String> files = new ArrayList<>();
    for (int i = 0; i < args.length; i++) {
      if (isPlain(args[i]) || args[i].equals("-")) {
        files.add(args[i]);
        continue;
      }
      Flag flag = named(args[i]);
      if (flag == null || (given.containsKey(flag.name()) && !flag.repeatable())) {
        return null;
      }
      given.putIfAbsent(flag.name(), new ArrayList<>());
      if (flag.takesValue()) {
        if (++i == args.length || !isPlain(args[i])) {
          return null;
        }
        requireNonNull(given.get(flag.name())).add(args[i]);
      }
    }
    return new Values(given, files);
  }

  private static boolean isPlain(String arg) {
    return !arg.isEmpty() && !arg.startsWith("-");
  }

  private static @Nullable Flag named(String name) {
    for (Group group : GROUPS) {
      for (Flag flag : group.flags()) {
        if (flag.names().contains(name)) {
          return flag;
        }
      }
    }
    return null;
  }

  private static Flag flag(String help, String... names) {
    return value("", help, names);
  }

  private static Flag value(String label, String help, String... names) {
    return new Flag(label, false, help, List.of(names));
  }

  private static Flag repeated(String label, String help, String name) {
    return new Flag(label, true, help + "; repeatable", List.of(name));
  }
}
