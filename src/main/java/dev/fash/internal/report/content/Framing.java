package dev.fash.internal.report.content;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.UnaryOperator;

/**
 * What the caller of a report adds to the findings.
 *
 * @param title what the report calls the graph, if its form has a title
 * @param full whether to leave nothing out
 * @param howToSeeAll the last line if anything was left out
 * @param voice how its advice names options
 * @param remarks what the reader must know of the input and of the run
 * @param withoutLocalPaths rewrites a remark or a reference for a reader on another machine
 */
public record Framing(
    String title,
    boolean full,
    String howToSeeAll,
    Voice voice,
    List<Remark> remarks,
    UnaryOperator<String> withoutLocalPaths) {
  /** What the reader does to get moves suggested, and to allow steps that make members public. */
  public enum Voice {
    COMMAND("add --moves 10", "add --widen"),
    LIBRARY("use CycleOptions.withMoves(10)", "use CycleOptions.withWiden(true)"),

    /** The reader uses a tool that is built on the library, and that may offer no moves. */
    CALLERS_TOOL("", "use CycleOptions.withWiden(true)");

    final String howToMove;
    final String howToWiden;

    Voice(String howToMove, String howToWiden) {
      this.howToMove = howToMove;
      this.howToWiden = howToWiden;
    }
  }

  /** The label is a word such as "Warning". The text may have anything from the input in it. */
  public record Remark(String label, String text) {
    public static Remark warning(String text) {
      return new Remark("Warning", text);
    }
  }

  /** For a call of the library. */
  public static Framing of(String title, boolean full, String howToSeeAll, List<String> warnings) {
    return new Framing(
        requireNonNull(title, "title"),
        full,
        requireNonNull(howToSeeAll, "howToSeeAll"),
        Voice.CALLERS_TOOL,
        warnings.stream().map(Remark::warning).toList(),
        text -> text);
  }
}
