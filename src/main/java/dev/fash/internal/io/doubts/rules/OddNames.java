package dev.fash.internal.io.doubts.rules;

import static dev.fash.internal.io.source.Diagnostics.quote;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import dev.fash.internal.io.doubts.Doubt;
import dev.fash.internal.io.model.ParsedGraph;
import dev.fash.internal.io.rows.Fields;
import dev.fash.internal.io.source.Message;
import dev.fash.internal.io.source.PlainNames;
import dev.fash.internal.io.source.Remedy;
import dev.fash.internal.io.table.TableLayout;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Doubts a name that seems to be something other than a name, which suggests that a row was split
 * wrongly. The signs are:
 *
 * <ul>
 *   <li>an unquoted {@code NULL} in a table;
 *   <li>an ellipsis at the end of a cell in a printed table, which has cut the name short;
 *   <li>a line of dashes, or networkx's attributes such as <code>{}</code>;
 *   <li>an arrow inside the name;
 *   <li>a list of other vertices, such as {@code b;c}.
 * </ul>
 */
final class OddNames {

  private static final Pattern ARROW = Pattern.compile("->|=>|<-|[\u2190\u2192\u2194]");

  private static final Splitter ITEMS = Splitter.on(CharMatcher.anyOf(",;|&\n")).trimResults();

  private OddNames() {}

  static void check(Evidence evidence) {
    ParsedGraph input = evidence.input();
    if (input.layout.notation().isList() && !input.settings.settles(Doubt.ODD_NAME)) {
      for (int vertex : Roles.suspects(input.names())) {
        check(evidence, input.name(vertex), input.lineOf(vertex), input.account.quoted.get(vertex));
      }
    }
  }

  private static void check(Evidence evidence, String name, int line, boolean quoted) {
    TableLayout table =
        evidence.input().layout instanceof TableLayout layout && !quoted ? layout : null;
    Roles roles = evidence.roles();
    if (table != null && Fields.spellsNull(name)) {
      evidence.doubt(
          Doubt.ODD_NAME,
          line,
          quote(name) + " was read as a name",
          "",
          "if it stands for no value, use %s",
          Remedy.COLUMNS);
    } else if (table != null && table.rows().isPrinted() && name.endsWith("\u2026")) {
      evidence.doubt(
          Doubt.ODD_NAME,
          line,
          "a name seems to be cut short",
          quote(name),
          "export the table as CSV");
    } else if (name.length() > SimilarNames.LONGEST_NAME || PlainNames.has(name)) {
      return;
    } else if (isSyntax(name)) {
      evidence.doubt(
          Doubt.ODD_NAME,
          line,
          "a name looks like a rule or like attributes",
          quote(name),
          "write one edge a row");
    } else if (ARROW.matcher(name).find()
        && (!quoted || ARROW.splitAsStream(name).map(String::strip).anyMatch(roles::isVertex))) {
      evidence.doubt(
          Doubt.ODD_NAME, line, "a name holds an arrow", quote(name), "write all edges alike");
    } else if (isList(name, roles)) {
      evidence.doubt(
          Doubt.ODD_NAME,
          line,
          "a name is a list of other vertices",
          quote(name),
          "write one edge a row%s",
          // Read as an adjacency list, the other columns of a wider table would become targets.
          evidence.input().layout instanceof TableLayout wide
                  && (wide.rows().header().size() > 2 || wide.columns().leastWidth() > 2)
              ? ""
              : Message.of(", or for rows of a vertex and its targets use %s", Remedy.ADJACENCY));
    }
  }

  /** The rule of a table, or networkx's attributes out of their place. */
  private static boolean isSyntax(String name) {
    return (name.startsWith("---") && CharMatcher.is('-').matchesAllOf(name))
        || name.equals("{}")
        || name.startsWith("{'");
  }

  /**
   * Whether a name is a list of other vertices. With a separator such as a comma, it is enough that
   * one item is a vertex. Spaces are common in real names, so with spaces every word must be a
   * vertex.
   */
  private static boolean isList(String name, Roles roles) {
    List<String> items = ITEMS.omitEmptyStrings().splitToList(Spellings.unbracketed(name));
    List<String> words = Splitter.on(CharMatcher.whitespace()).omitEmptyStrings().splitToList(name);
    return items.size() > 1
        ? items.stream()
            .map(Spellings::unbracketed)
            .map(item -> requireNonNullElse(Spellings.withoutLinkType(item), item))
            .anyMatch(roles::isVertex)
        : words.size() > 1 && words.stream().allMatch(roles::isVertex);
  }
}
