package dev.fash.internal.report.text;

import dev.fash.internal.text.Phrases;
import dev.fash.internal.text.TerminalText;
import java.util.List;
import java.util.function.Function;

/** Shortens the lists and names of one report unless it is a full one, and remembers if it has. */
final class Brevity {
  private static final int LONGEST_NAME = 200;
  private static final int MOST_REFERENCES = 2;
  private static final int MOST_SUMMED = 3;

  final boolean full;
  boolean shortened;

  Brevity(boolean full) {
    this.full = full;
  }

  /** The words for up to {@code most} items, and a count of the rest. */
  <T> List<String> firstOf(List<T> items, int most, Function<T, String> words) {
    // A count in place of a single item would save nothing.
    boolean all = full || items.size() <= most + 1;
    shortened |= !all;
    return Phrases.firstOf(items, all ? items.size() : most, words);
  }

  String printable(String text) {
    String name = TerminalText.escape(text);
    String shown = full ? name : Phrases.withoutMiddle(name, LONGEST_NAME);
    shortened |= !shown.equals(name);
    return Phrases.quotedIfBlank(shown);
  }

  /** The lines under an edge between two groups: its sums, and some of its references. */
  <E> String references(Evidence<E> evidence, List<E> references, String source, String target) {
    List<E> shown = full ? references : evidence.examples(references, MOST_REFERENCES);
    shortened |= shown.size() < references.size();
    StringBuilder text = new StringBuilder();
    for (String sum :
        evidence.sums(
            references, source, target, full ? Integer.MAX_VALUE : MOST_SUMMED, this::printable)) {
      text.append("      ").append(sum).append('\n');
    }
    for (E reference : shown) {
      text.append("      - ").append(printable(evidence.describe(reference))).append('\n');
    }
    return text.toString();
  }
}
