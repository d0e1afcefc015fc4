package dev.fash.internal.io.rows;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.collect.Iterables;
import dev.fash.internal.io.doubts.Doubt;
import dev.fash.internal.io.source.Diagnostics;
import dev.fash.internal.io.source.FileName;
import dev.fash.internal.io.source.InputException;
import dev.fash.internal.io.source.Remedy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Recognises the formats that we do not read, and refuses them by name. Almost any text has two
 * words a line, so a Mermaid diagram or a build log would otherwise be read as a list of edges, and
 * give a wrong graph.
 *
 * <p>Most of these formats have a signature: a line that no list of edges has, such as {@code
 * flowchart LR}. TGF, LGL and a Mermaid diagram without its first line have none, and are
 * recognised by the form of their rows. A correct list could have that form by chance, so those
 * three tests are skipped if the caller has named the format.
 */
final class ForeignFormats {
  /** Only this many characters of each line are looked at, since a signature lies at the start. */
  private static final int LONGEST = 500;

  /**
   * A line that gives a format away. If {@code firstLine} is true, it counts only as the first line
   * that is not a comment.
   */
  private record Signature(String name, boolean firstLine, Pattern pattern) {
    Signature(String name, boolean firstLine, String regex) {
      this(name, firstLine, Pattern.compile(regex));
    }
  }

  private static final List<Signature> SIGNATURES =
      List.of(
          new Signature(
              "a Mermaid diagram",
              false,
              "```mermaid|%%\\{init.*|(graph|flowchart) (TB|TD|BT|LR|RL) *(;.*)?|flowchart|(sequence|class|state|er)Diagram(-v2)?"),
          new Signature(
              "a PlantUML diagram",
              false,
              "@start(uml|dot|mindmap|wbs|chen)([ (].*)?|@enduml|```(plantuml|puml)|skinparam \\w+ .+"),
          new Signature(
              "a Pajek network",
              false,
              "(?i)\\*(vertices +\\d+( +\\d+)?|(arcs|edges)(list)?|matrix)"),
          new Signature("a DIMACS file", true, "p +\\p{L}\\S* +\\d+ +\\d+( +\\d+)?"),
          new Signature("a Matrix Market file", false, "%%MatrixMarket.*"),
          new Signature("a list of shapes for Visio", true, "Shape,[^,]++,,.*"),
          new Signature("a GDF file", true, "(?i)nodedef>.*"),
          new Signature("a UCINET file", true, "(?i)dl[ ,]+n *=.*"),
          new Signature(
              "a drawn tree",
              false,
              "(\\[INFO] |[\\s|\u2502]){0,200}+([+\\\\`|]-{1,3}|[\u251C\u2514\u2570][\u2500\u252C]{1,3})>? +[^-\\s|+].*"));

  /** Maven's first and last words, or the start of DOT behind a log's level or time. */
  private static final Pattern LOG =
      Pattern.compile(
          "\\[INFO] (Scanning for projects\\.\\.\\.|BUILD SUCCESS)|[^#%/\"]+ digraph [^{]*\\{");

  private static final Pattern COMMENT = Pattern.compile("|c( .*)?|[#%].*");
  private static final Pattern JSON = Pattern.compile("[\\[{][\\s{]*+\"[^\"]*+\"\\s*+:.*");
  private static final Pattern MERMAID_LINK =
      Pattern.compile(
          "(-->| ---)\\|[^|]*+\\| ?\\w|--> \\|[^|]*+\\||-\\.+->| ==> |\\S -- [^->]++--> ");

  /** An arrow with a direction or a style, a dotted one, or one for inheritance. */
  private static final Pattern PLANTUML_LINK =
      Pattern.compile(
          "\\S ([-.]+(up|down|left|right|[udlr]|\\[#?\\w+])[-.]+>|\\.\\.+\\|?>|<\\|(--|\\.\\.)|--\\|>) \\S");

  private static final Pattern MERMAID_NODE =
      Pattern.compile("([\\w.-]++)(\\[.*]|\\(.*\\)|\\{.*});?");
  private static final Splitter WORDS = Splitter.on(CharMatcher.whitespace()).omitEmptyStrings();

  private final List<String> lines = new ArrayList<>();
  private final Diagnostics diagnostics;

  private ForeignFormats(Sample sample) {
    for (String line : sample.lines) {
      lines.add(Ascii.truncate(Line.trim(line), LONGEST, ""));
    }
    diagnostics = sample.diagnostics;
  }

  static void refuse(Sample sample) {
    ForeignFormats formats = new ForeignFormats(sample);
    formats.refuseSignatures();
    int link =
        sample.settings.columnsStated()
            ? -1
            : Iterables.indexOf(
                formats.lines,
                line ->
                    Line.isRow(line) && !line.contains("\"") && PLANTUML_LINK.matcher(line).find());
    if (link >= 0) {
      throw formats.refusal(link, "a PlantUML diagram");
    }
    // These have no signature, and a sound list could look like one. Naming the format allows it.
    if (!sample.settings.settles(Doubt.OTHER_FORMAT)) {
      formats.refuseMermaidBody();
      formats.refuseTgf();
      formats.refuseLgl();
    }
  }

  private void refuseSignatures() {
    int first = Iterables.indexOf(lines, line -> !COMMENT.matcher(line).matches());
    if (first >= 0 && JSON.matcher(lines.get(first)).matches()) {
      throw diagnostics.error(
          first + 1,
          "this is JSON, but was to be read as rows; name it *.json, or use %s",
          Remedy.JSON);
    }
    // Signatures come early in a file, and trying them on all lines would slow every list down.
    for (int i = 0; i < Math.min(lines.size(), Math.max(first, 0) + Sample.MOST_ROWS); i++) {
      if (LOG.matcher(lines.get(i)).matches()) {
        throw diagnostics.error(
            i + 1,
            "this is a log, which is not read; have the tool write only its graph to a file, as"
                + " Maven's dependency:tree does with -DoutputType=dot -DoutputFile=FILE");
      }
      for (Signature signature : SIGNATURES) {
        if ((i == first || !signature.firstLine())
            && signature.pattern().matcher(lines.get(i)).matches()) {
          throw refusal(i, signature.name());
        }
      }
    }
  }

  /**
   * Refuses Mermaid without its first line. The signs are a styled link, or {@code a[Label] --> b}
   * in a file that elsewhere calls the same vertex just {@code a}.
   */
  private void refuseMermaidBody() {
    Set<String> bare = new HashSet<>();
    Map<String, Integer> shaped = new LinkedHashMap<>();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      if (!Line.isRow(line)
          || line.startsWith("\"")
          || !(line.contains("->") || line.contains("=>") || line.contains("---"))) {
        continue;
      } else if (!line.contains("\t")
          && !PrintedColumns.isRule(line)
          && MERMAID_LINK.matcher(line).find()) {
        throw refusal(i, "a Mermaid diagram");
      }
      for (String node :
          line.contains("-->")
              ? Splitter.on("-->").trimResults().splitToList(line)
              : List.<String>of()) {
        Matcher shape = MERMAID_NODE.matcher(node);
        if (shape.matches()) {
          shaped.putIfAbsent(shape.group(1), i);
        } else {
          bare.add(CharMatcher.is(';').trimTrailingFrom(node));
        }
      }
    }
    shaped.forEach(
        (id, i) -> {
          if (bare.contains(id)) {
            throw refusal(i, "a Mermaid diagram");
          }
        });
  }

  /**
   * Refuses TGF, which has rows of an id and a label, then a line with just '#', and then rows of
   * two of those ids.
   */
  private void refuseTgf() {
    int mark = lines.indexOf("#");
    if (mark < 0) {
      return;
    }
    List<List<String>> nodes = wordsOfRows(0, mark);
    List<List<String>> edges = wordsOfRows(mark + 1, lines.size());
    Set<String> ids = nodes.stream().map(row -> row.get(0)).collect(Collectors.toSet());
    if (ids.size() == nodes.size()
        && !edges.isEmpty()
        && nodes.stream()
            .noneMatch(
                row ->
                    row.size() == 2 && !row.get(1).equals(row.get(0)) && ids.contains(row.get(1)))
        && edges.stream().allMatch(row -> row.size() >= 2 && ids.containsAll(row.subList(0, 2)))) {
      throw refusal(mark, "a TGF file");
    }
  }

  /**
   * Refuses LGL, which has lines of "# source", each followed by rows of one target and perhaps its
   * weight.
   */
  private void refuseLgl() {
    Set<String> sources = new HashSet<>();
    Set<String> targets = new HashSet<>();
    String source = null;
    boolean anyForeignRow = false;
    boolean allBare = true;
    for (String line : lines) {
      List<String> words = WORDS.splitToList(line);
      if (words.size() == 2 && words.get(0).equals("#")) {
        source = words.get(1);
        sources.add(source);
      } else if (!words.isEmpty()) {
        if (source == null
            || words.size() > 2
            || (words.size() == 2 && !Fields.isNumber(words.get(1)))) {
          return;
        }
        targets.add(words.get(0));
        // A list with a comment above each vertex's edges has that vertex first in each row.
        anyForeignRow |= !words.get(0).equals(source);
        allBare &= words.size() == 1 && CharMatcher.anyOf(",;|>\u2192").matchesNoneOf(line);
      }
    }
    boolean named = FileName.of(diagnostics.sourceName()).extension().equals(".lgl");
    if (anyForeignRow && (named || allBare || !Collections.disjoint(sources, targets))) {
      throw refusal(Iterables.indexOf(lines, line -> !line.isEmpty()), "an LGL file");
    }
  }

  private List<List<String>> wordsOfRows(int from, int to) {
    return lines.subList(from, to).stream()
        .filter(Line::isRow)
        .map(WORDS::splitToList)
        .filter(row -> !row.isEmpty())
        .toList();
  }

  private InputException refusal(int index, String what) {
    return diagnostics.error(
        index + 1,
        "this is %s, which is not read; convert it to DOT, GraphML, GML, JSON, a table of"
            + " edges, or rows such as a -> b",
        what);
  }
}
