package dev.fash.cli.arguments;

import dev.fash.cli.output.Format;
import dev.fash.cli.subject.Grouping;
import dev.fash.io.InputFormat;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Every flag of the command, in the order of the help. {@link Request} says what each does. */
public enum Flag {
  VERTICES("--vertices", "remove vertices instead of edges"),
  GROUP_BY(
      "--group-by GROUPS",
      "cut between groups: " + Grouping.CHOICES + " (default for classes: package)"),
  ONLY("--only GLOB...", "only these vertices, by id, label or group"),
  KEEP("--keep GLOB->GLOB...", "never cut these edges"),
  KEEP_WHERE("--keep-where NAME=GLOB...", "never cut edges with this attribute or column"),
  KEEP_VERTEX("--keep-vertex GLOB...", "with --vertices, never remove these"),
  IGNORE("--ignore GLOB->GLOB...", "treat these edges as absent"),
  IGNORE_WHERE(
      "--ignore-where NAME=GLOB...", "treat edges with this attribute or column as absent"),

  IGNORE_LOOPS("--ignore-loops", "treat self-loops as absent"),

  LAYER(
      "--layer GLOB[,GLOB...]...",
      "the next layer, from the top: nothing may lead up to an earlier one; a bare * is all the rest"),
  PREFER_ORDER(
      "--prefer-order FILE",
      "start from this order, as -f order writes it, and leave it only for a lighter cut"),
  FORMAT("-f --format FORMAT", Values.listWithDefault(Format.values())),
  OUTPUT("-o --output FILE", "replace this file atomically; its extension can set the format"),
  ALL("--all", "leave nothing out of text, json, sarif and the lists of other reports"),
  ALTERNATIVES(
      "--alternatives", "say what it costs to keep each cut edge, and what to cut instead"),
  MOVES("--moves N", "suggest moving at most N members to other groups, or to new ones"),
  PIN("--pin GLOB...", "with --moves, never move these"),
  WIDEN("--widen", "with --moves, also steps for which a few members must become public"),
  TRY_MOVE(
      "--try-move GLOB=GROUP...",
      "say what moving these members to this group would leave, and what it would break"),
  APPLY("--apply ACTION", "mark (default), remove or reverse the cut in dot, graphml and table"),
  LABELS("--labels", "give labels instead of opaque ids in edges, order and levels"),
  VALID_IDS("--valid-ids", "replace the ids that GraphML's schema refuses, such as src/util"),

  CHECK("--check", "exit with 1 if there is a cycle, or a path against the layers"),
  STRICT("--strict", "a doubt about the input is an error; use it with --check"),
  ALLOW("--allow DOUBT...", "accept one kind of doubt, by the name that its message gives"),
  BASELINE("--baseline FILE", "check, but tolerate the cycles that this file covers"),
  RATCHET(
      "--ratchet", "write a baseline with which the check fails exactly when more has to be cut"),
  FREEZE("--freeze", "write a baseline with which the check fails on every new cycle"),
  UPDATE_BASELINE(
      "--update-baseline", "update the baseline in its own version so that the check passes"),
  NO_UNNEEDED("--no-unneeded", "with --baseline, exit with 1 if it has entries that can go"),
  MAX_WEIGHT(
      "--max-weight W", "exit with 1 unless the whole graph has a cut of at most this weight"),

  INPUT_FORMAT(
      "--input-format FORMAT",
      Values.list(Values.namesOf(InputFormat.values())) + " (default: detected)"),
  TESTS("--tests", "read a project's test classes too"),
  COLUMNS(
      "--columns S,T[,W]",
      "a table's source, target and weight, by header name or by number from 1"),
  HEADER("--header", "the first row is a header"),
  NO_HEADER("--no-header", "the first row is data"),
  WEIGHT_ATTRIBUTE(
      "--weight-attribute NAME",
      "the attribute or column of the weights (default: weight);"
          + " with --vertices, that of the vertices"),
  VERTEX_WEIGHTS(
      "--vertex-weights FILE", "with --vertices, a table of a vertex and its weight in each row"),
  UNWEIGHTED("--unweighted", "give every edge and vertex the weight 1"),
  AS_DRAWN("--as-drawn", "edges run as their arrowheads do, in DOT and from yEd"),
  AS_WRITTEN("--as-written", "edges run as written, whatever their arrowheads"),
  ASSUME_DIRECTED(
      "--assume-directed", "read an undirected edge from its first vertex to its second"),

  ALGORITHM("-a --algorithm NAME", "search (default), exact, or fash, which ignores weights"),
  TIME_LIMIT("--time-limit TIME", "improve the cut for this long, such as 500ms, 10s or 2m"),
  EFFORT("--effort N", "search N times as long; 0 is quickest (default: 1)"),
  SEED("--seed N", "the seed of the search (default: 0)"),
  THREADS("--threads N", "the most threads to use (default: all processors)"),

  HELP("-h --help", "show this help"),
  VERSION("-V --version", "show the version"),
  STACK_TRACE("--stack-trace", "on a failure, also show where in the code it arose");

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  final List<String> names;

  /** What the help calls its value, or the empty string if it takes none. */
  final String label;

  final boolean repeatable;
  final String help;

  /** The synopsis has the names and then any value, with dots after it if the flag can repeat. */
  Flag(String synopsis, String help) {
    repeatable = synopsis.endsWith("...");
    List<String> words =
        List.of(synopsis.substring(0, synopsis.length() - (repeatable ? 3 : 0)).split(" "));
    String last = words.get(words.size() - 1);
    label = last.startsWith("-") ? "" : last;
    names = words.subList(0, words.size() - (label.isEmpty() ? 0 : 1));
    this.help = repeatable ? help + "; repeatable" : help;
  }

  /** The heading of the help that begins at this flag, or the empty string. */
  String heading() {
    return switch (this) {
      case VERTICES -> "Choose what to cut";
      case FORMAT -> "Write the answer";
      case CHECK -> "Guard a build";
      case INPUT_FORMAT -> "Read the input";
      case ALGORITHM -> "Trade time for a lighter cut";
      case HELP -> "Get help";
      default -> "";
    };
  }

  /** What the format of the output must be able to do for this flag, or null if any will do. */
  private Format.@Nullable Ability needs() {
    return switch (this) {
      case VERTICES -> Format.Ability.VERTICES;
      case ALL -> Format.Ability.LIMITS;
      case ALTERNATIVES, MOVES, TRY_MOVE -> Format.Ability.REPORT;
      case APPLY -> Format.Ability.GRAPH;
      case LABELS -> Format.Ability.LABELS;
      case VALID_IDS -> Format.Ability.VALID_IDS;
      case RATCHET, FREEZE, UPDATE_BASELINE -> Format.Ability.CHANGES;
      default -> null;
    };
  }

  /** Whether it only decides how a check is judged or shown, and so is no part of an update. */
  boolean isOnlyForChecks() {
    return switch (this) {
      case FORMAT, OUTPUT, CHECK, NO_UNNEEDED, MAX_WEIGHT, TIME_LIMIT, PREFER_ORDER -> true;
      default -> needs() != null;
    };
  }

  boolean worksWith(Format format) {
    Format.Ability needed = needs();
    return needed == null || format.can(needed);
  }

  /** The long name. */
  @Override
  public String toString() {
    return names.get(names.size() - 1);
  }
}
